package nerode.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The templates in {@code src/main/jte}, which the build compiles into this package, and the files they embed. */
final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Templates.class.getClassLoader(), Templates.class.getPackageName());

    static final String ANSWER_CSS = resource("answer.css");
    static final String STATEMENT_CSS = resource("statement.css");
    static final String PAGE_CSS = resource("page.css");
    static final String OVERVIEW_CSS = resource("overview.css");
    static final String OVERVIEW_SCRIPT = resource("overview.js");

    private Templates() {}

    static String render(String template, Object model) {
        StringOutput out = new StringOutput();
        ENGINE.render(template, model, out);
        return out.toString();
    }

    /** A page may load nothing but the pictures that stand in it, and run no script but the overview's own. */
    static String policy() {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(OVERVIEW_SCRIPT.getBytes(StandardCharsets.UTF_8));
            return "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                    + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            // A browser hashes a script with LF line ends, whatever the checkout made of them.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
