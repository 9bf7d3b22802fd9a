package nerode.statement;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.UserFiles;

/**
 * A picture from a task's folder. Its type is told from its content, so a statement cannot publish a file that is no
 * picture. Pages show it only in an {@code img} element, where browsers run no script of an SVG file.
 */
public final class Picture {
    /** Every student's page of a report holds a copy. */
    private static final int MAX_BYTES = 2 << 20;

    private static final int HEAD_BYTES = 4096;
    private static final Pattern ADDRESS = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]*:|//).*");

    /** How each type begins, with a character for each byte. */
    private static final List<Map.Entry<String, Pattern>> TYPES = List.of(
            Map.entry("image/png", Pattern.compile("\\x89PNG")),
            Map.entry("image/jpeg", Pattern.compile("\\xFF\\xD8\\xFF")),
            Map.entry("image/gif", Pattern.compile("GIF8[79]a")),
            Map.entry("image/webp", Pattern.compile("(?s)RIFF....WEBP")),
            Map.entry("image/svg+xml", Pattern.compile("(?s)(\\xEF\\xBB\\xBF)?\\s*+(<[?!].*?)?<(\\w+:)?svg[\\s>]")));

    private final String type;
    private final byte[] content;

    private Picture(String type, byte[] content) {
        this.type = type;
        this.content = content;
    }

    /** @throws InputException with the reason why it is not shown */
    static Picture read(Path taskFile, String name) {
        byte[] content = UserFiles.read(locate(taskFile, name), MAX_BYTES);
        if (content.length > MAX_BYTES) {
            throw new InputException(Message.of("statement.picture.too-large", MAX_BYTES >> 20));
        }
        String head = new String(content, 0, Math.min(content.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return TYPES.stream()
                .filter(type -> type.getValue().matcher(head).lookingAt())
                .findFirst()
                .map(type -> new Picture(type.getKey(), content))
                .orElseThrow(() -> new InputException(Message.of("statement.picture.type")));
    }

    /** Real paths are compared, so a symbolic link leads out of the folder no more than {@code ..} does. */
    private static Path locate(Path taskFile, String name) {
        Path folder = Objects.requireNonNull(taskFile.toAbsolutePath().getParent());
        InputException outside = new InputException(Message.of("statement.picture.outside"));
        if (ADDRESS.matcher(name).matches()) {
            throw outside;
        }
        try {
            Path typed = folder.resolve(name.replace('\\', '/'));
            Path file = (Files.exists(typed) ? typed : folder.resolve(unescaped(name))).toRealPath();
            if (!file.startsWith(folder.toRealPath())) {
                throw outside;
            }
            if (!Files.isRegularFile(file)) {
                throw new InputException(Message.of("statement.picture.type"));
            }
            return file;
        } catch (IOException e) {
            throw UserFiles.fault(folder, e);
        } catch (InvalidPathException e) {
            throw new InputException(Message.of("file.missing"));
        }
    }

    /** Editors write a space in a name as {@code %20}. */
    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }

    /** The media type. */
    public String type() {
        return type;
    }

    public byte[] content() {
        return content.clone();
    }

    String dataUrl() {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }
}
