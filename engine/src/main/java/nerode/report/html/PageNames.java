package nerode.report.html;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.submission.intake.Student;

/** Gives the students of one report file names that are safe, and distinct, on Linux, macOS and Windows. */
public final class PageNames {
    /** At four bytes each, and decomposed by macOS, a name still fits the usual 255 bytes. */
    private static final int MAX_CODE_POINTS = 50;

    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _.,@+()'-]|^[. -]|[. ]$|\\.(?=\\.)");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\p{N}|lpt\\p{N}) *(\\..*)?");

    private final Set<String> taken = new HashSet<>();

    /**
     * The key with {@code .html}, as far as it is safe and still free. Call it once for each student, in the report's
     * order. The name may hold spaces and letters beyond ASCII, so a link to it needs percent-encoding.
     */
    public String next(Student student) {
        String stem = safe(student.key());
        String name = stem;
        for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)); n++) {
            name = stem + "~" + n;
        }
        return name + ".html";
    }

    /** One part of a path. */
    public static String safe(String text) {
        int[] kept = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .limit(MAX_CODE_POINTS)
                .toArray();
        String name = UNSAFE.matcher(new String(kept, 0, kept.length)).replaceAll("_");
        return name.isEmpty() || DEVICE.matcher(name).matches() ? "_" + name : name;
    }
}
