package nerode.submission.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.UserFiles;

/** Lists a folder. Links are not followed: one in a student's repository could lead to the model solutions. */
public final class FolderEntries {
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Path> skipped = new HashSet<>();

    private FolderEntries() {}

    public static List<Entry> of(Path folder, List<Path> skipped) throws IOException {
        FolderEntries listing = new FolderEntries();
        for (Path path : skipped) {
            if (Files.exists(path)) {
                listing.skipped.add(path.toRealPath());
            }
        }
        listing.list(folder.toRealPath(), List.of());
        return listing.entries;
    }

    private void list(Path folder, List<String> above) throws IOException {
        List<Path> children;
        try (Stream<Path> listed = Files.list(folder)) {
            children = listed.sorted().toList();
        }
        for (Path child : children) {
            String name = Normalizer.normalize(child.getFileName().toString(), Normalizer.Form.NFC);
            if (!Entry.isClutter(name) && !skipped.contains(child)) {
                List<String> path =
                        Stream.concat(above.stream(), Stream.of(name)).toList();
                try {
                    add(child, path);
                } catch (IOException e) {
                    refuse(
                            path,
                            Files.isDirectory(child),
                            UserFiles.fault(child, e).reason());
                }
            }
        }
    }

    private void add(Path file, List<String> path) throws IOException {
        if (entries.size() >= UploadLimits.ENTRIES) {
            throw new InputException(Message.of("upload.limit.entries", UploadLimits.ENTRIES));
        }
        BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (about.isRegularFile()) {
            entries.add(new Entry(path, false, about.size(), () -> Files.newInputStream(file), null));
        } else if (!about.isDirectory()) {
            refuse(path, Files.isDirectory(file), Message.of("upload.link"));
        } else if (path.size() >= UploadLimits.FOLDER_DEPTH) {
            refuse(path, true, Message.of("upload.limit.path", UploadLimits.FOLDER_DEPTH, UploadLimits.NAME_LENGTH));
        } else {
            entries.add(new Entry(path, true, 0, InputStream::nullInputStream, null));
            list(file, path);
        }
    }

    private void refuse(List<String> path, boolean folder, Message why) {
        entries.add(new Entry(path, folder, 0, InputStream::nullInputStream, why));
    }
}
