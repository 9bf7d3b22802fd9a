package nerode.submission.intake;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nerode.notation.DescriptionReader;

/** Names as they are compared: without case, accents and punctuation. */
public final class Names {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern GAP = Pattern.compile("[\\h\\v]+");
    private static final Pattern ENDING = Pattern.compile("(?<=.)\\.\\p{Alpha}\\p{Alnum}{0,7}$");

    private Names() {}

    /** In lower case, with umlauts spelled out as ILIAS and many users do, and other accents dropped. */
    public static String fold(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return MARKS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
    }

    public static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(fold(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The letters and digits alone. */
    public static String squeeze(String text) {
        return String.join("", words(text));
    }

    /** A cell that holds a name: composed, and without the odd spaces and invisible marks around it. */
    public static String tidy(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && DescriptionReader.isBlank(cell.substring(start, start + 1))) {
            start++;
        }
        while (start < end && DescriptionReader.isBlank(cell.substring(end - 1, end))) {
            end--;
        }
        return Normalizer.normalize(cell.substring(start, end), Normalizer.Form.NFC);
    }

    /** With one plain space for each gap, be it a tab, a line break or a no-break space. */
    public static String singleSpaced(String name) {
        return name.isEmpty() ? name : GAP.matcher(name).replaceAll(" ");
    }

    /** A file's name without its ending. */
    public static String stem(String file) {
        return ENDING.matcher(file).replaceFirst("");
    }

    public static boolean hasEnding(String file, String... endings) {
        String lower = file.toLowerCase(Locale.ROOT);
        return Arrays.stream(endings).anyMatch(lower::endsWith);
    }
}
