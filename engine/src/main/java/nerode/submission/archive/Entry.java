package nerode.submission.archive;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.core.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * A file or a folder in an upload, not yet read.
 *
 * @param size as the upload states it, which may be a lie
 * @param refusal why it must not be read
 */
public record Entry(
        List<String> path,
        boolean isFolder,
        long size,
        Opener opener,
        @Nullable Message refusal) {
    private static final Set<String> CLUTTER =
            Set.of("__macosx", "thumbs.db", "desktop.ini", "ehthumbs.db", "icon\r", "$recycle.bin", "__pycache__");
    private static final Pattern HIDDEN_CLUTTER = Pattern.compile(
            "\\._.*|~\\$.*|\\.~lock\\..*|\\..*\\.sw[op]|.*:zone\\.identifier|\\.(ds_store|git|gitignore|gitkeep|keep"
                    + "|gitattributes|github|svn|hg|idea|vscode|directory|localized|ipynb_checkpoints|trash.*"
                    + "|spotlight-v100|fseventsd|nerode-.*)",
            Pattern.DOTALL);

    /** Opens the content, anew at each call. */
    @FunctionalInterface
    public interface Opener extends TextDecoder.Bytes {}

    /** What systems and editors leave behind, and nobody hands in. */
    static boolean isClutter(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return CLUTTER.contains(lower) || HIDDEN_CLUTTER.matcher(lower).matches();
    }

    public String name() {
        return path.get(path.size() - 1);
    }

    /** The parts of the path from this one on. */
    public List<String> from(int depth) {
        return path.subList(depth, path.size());
    }

    public static Message source(List<String> path) {
        return Message.of("upload.file", Message.excerpt(String.join("/", path)));
    }
}
