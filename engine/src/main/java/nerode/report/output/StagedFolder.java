package nerode.report.output;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.TextDecoder;

/**
 * An output folder whose files are replaced together, once all are written. It deletes only files that it wrote in an
 * earlier run, which it keeps a list of.
 */
public final class StagedFolder implements ReportFiles, Closeable {
    private static final String STAGING = ".nerode-staging-";
    private static final Pattern STAGING_OF_PROCESS = Pattern.compile(Pattern.quote(STAGING) + "([0-9]{1,18})-.*");

    /** Lists the files in subfolders: the pages of students, whose names change from run to run. */
    private static final String LIST = ".nerode-pages";

    private static final Pattern LISTED = Pattern.compile("[a-z]+/[^/\\\\:.\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*");

    private final Path folder;
    private final Path staging;
    private final SortedSet<String> written = new TreeSet<>();

    public StagedFolder(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(Message.of("export.not-a-folder")).in(folder);
        }
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        removeAbandoned(folder);
        staging = Files.createTempDirectory(
                folder, STAGING + ProcessHandle.current().pid() + "-");
    }

    /** A run that was killed could not clean up. */
    private static void removeAbandoned(Path folder) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, STAGING + "*")) {
            for (Path other : found) {
                Matcher name = STAGING_OF_PROCESS.matcher(other.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    delete(other);
                }
            }
        }
    }

    @Override
    public OutputStream create(String path) throws IOException {
        Path file = staged("new", path);
        written.add(path);
        return new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), 1 << 16);
    }

    private Path staged(String age, String path) throws IOException {
        if (Path.of(path).isAbsolute() || Path.of(path).normalize().startsWith("..")) {
            throw new IllegalArgumentException(path);
        }
        Path file = staging.resolve(age).resolve(path);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return file;
    }

    /** The paths of this run's files. */
    public SortedSet<String> files() {
        return Collections.unmodifiableSortedSet(written);
    }

    /** Puts the new files in place. If that fails, the old ones are put back. */
    public void commit() throws IOException {
        SortedSet<String> pages = new TreeSet<>(written);
        pages.removeIf(path -> !path.contains("/"));
        List<String> gone = pages.isEmpty() ? List.of() : earlierPages();
        if (!pages.isEmpty()) {
            try (Writer list = createText(LIST)) {
                list.write(String.join("\n", pages) + "\n");
            }
        }
        Deque<Map.Entry<Path, Path>> moves = new ArrayDeque<>();
        try {
            // First, because where letter case is ignored an old page may bear a new page's name.
            for (String path : gone) {
                if (!written.contains(path) && Files.isRegularFile(folder.resolve(path))) {
                    move(folder.resolve(path), staged("old", path), moves);
                }
            }
            for (String path : written) {
                replace(path, moves);
            }
        } catch (IOException | InputException e) {
            for (Map.Entry<Path, Path> move : moves) {
                Files.move(move.getValue(), move.getKey());
            }
            throw e;
        } finally {
            written.remove(LIST);
        }
    }

    private void replace(String path, Deque<Map.Entry<Path, Path>> moves) throws IOException {
        Path target = folder.resolve(path);
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(Message.of("file.is-folder")).in(target);
        }
        Path parent = target.getParent();
        if (path.contains("/") && parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            move(target, staged("old", path), moves);
        }
        move(staged("new", path), target, moves);
    }

    private static void move(Path from, Path to, Deque<Map.Entry<Path, Path>> moves) throws IOException {
        Files.move(from, to);
        moves.push(Map.entry(from, to));
    }

    private List<String> earlierPages() throws IOException {
        Path list = folder.resolve(LIST);
        return Files.isRegularFile(list)
                ? TextDecoder.decode(Files.readAllBytes(list))
                        .lines()
                        .filter(LISTED.asMatchPredicate())
                        .toList()
                : List.of();
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() throws IOException {
        delete(staging);
    }

    private static void delete(Path tree) throws IOException {
        try (Stream<Path> paths = Files.walk(tree)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
