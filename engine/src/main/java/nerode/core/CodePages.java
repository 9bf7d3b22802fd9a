package nerode.core;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Guesses the code page of a text that is not Unicode: the one in which most of its characters are ordinary.
 *
 * <p>Detectors for running text go by the frequencies of letters. They fail on what a class hands in, which is ASCII
 * but for a few names, arrows and epsilons.
 */
public final class CodePages {
    /** What is assumed where nothing speaks for another page. */
    public static final String WESTERN = "windows-1252";

    /** A code page, and the share of the characters beyond ASCII that are ordinary in it. */
    public record Guess(Charset charset, double share) {}

    /** The letters in everyday use have the two-byte codes from {@code first} to {@code last}. */
    private record TwoBytePage(String name, int first, int last, boolean lowSecondBytes, boolean kana) {}

    /** Of pages that fit equally the earlier wins, so one whose everyday codes lie within another's comes first. */
    private static final List<TwoBytePage> TWO_BYTE_PAGES = List.of(
            new TwoBytePage("windows-31j", 0x889F, 0x9872, true, true),
            new TwoBytePage("x-windows-949", 0xB0A1, 0xC8FE, false, false),
            new TwoBytePage("GB18030", 0xB0A1, 0xD7F9, false, false),
            new TwoBytePage("x-windows-950", 0xA440, 0xC67E, true, false),
            new TwoBytePage("EUC-JP", 0xB0A1, 0xCFD3, false, true));

    private static final List<String> CYRILLIC_PAGES = List.of("windows-1251", "KOI8-R", "IBM866");

    private static final int FIRST_HIGH_SECOND_BYTE = 0xA1;
    private static final int LONGEST_WORD = 60;
    private static final double LEAST_SHARE = 0.5;

    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern WORD = Pattern.compile("\\p{L}++");
    private static final Pattern USUAL_CASE = Pattern.compile("\\p{Lu}?+\\p{Ll}*+|\\p{Lu}++");
    private static final Pattern CYRILLIC_WORD = Pattern.compile("[А-яЁёІіЇїЄєЎўҐґ]{2,}+");
    /** Accented letters stand among plain ones, and seldom three in a row. */
    private static final Pattern WESTERN_WORD = Pattern.compile("(?!.*\\P{ASCII}{3})(?:.*[A-Za-z].*|.)");

    private static final Pattern WESTERN_SIGN =
            Pattern.compile("(?<!\\P{ASCII})[–—‘’“”„…•€×÷[¡-¿&&\\P{L}]](?!\\P{ASCII})|(?<![^\\p{ASCII}\\xA0])\\xA0");
    private static final String TWO_BYTE_SIGNS = "→⇒εδλΣΓ∪∩∈≠≤≥×·　、。・ー，：；（）｜＊＋“”";

    private CodePages() {}

    /**
     * The page that users mean by a name. Windows's pages add characters to the standard ones and go by their names, and
     * Java takes some of Windows's numbers for IBM's.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Charset named(String name) {
        return Charset.forName(
                switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
                    case "shiftjis", "sjis", "cp932" -> "windows-31j";
                    case "euckr", "cp949" -> "x-windows-949";
                    case "gb2312", "gbk", "cp936" -> "GB18030";
                    case "big5", "cp950" -> "x-windows-950";
                    default -> name;
                });
    }

    /** Windows-1252 unless another page fits better. */
    public static Guess guess(byte[] sample) {
        Charset western = Charset.forName(WESTERN);
        Guess best = rate(sample, western, text -> inWords(text, WESTERN_WORD) + count(WESTERN_SIGN, text));
        List<Guess> others = new ArrayList<>();
        for (TwoBytePage page : TWO_BYTE_PAGES) {
            available(page.name()).forEach(charset -> others.add(rate(sample, charset, text -> everyday(text, page))));
        }
        for (String name : CYRILLIC_PAGES) {
            available(name).forEach(charset -> others.add(rate(sample, charset, text -> inWords(text, CYRILLIC_WORD))));
        }
        for (Guess other : others) {
            best = other.share() > Math.max(best.share(), LEAST_SHARE) ? other : best;
        }
        return best;
    }

    /** A trimmed Java runtime may lack a page. */
    private static List<Charset> available(String name) {
        return Charset.isSupported(name) ? List.of(Charset.forName(name)) : List.of();
    }

    private static Guess rate(byte[] sample, Charset charset, ToLongFunction<String> ordinary) {
        String text = new String(sample, charset);
        return new Guess(charset, ordinary.applyAsLong(text) / (double) Math.max(1, count(BEYOND_ASCII, text)));
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }

    /** The letters beyond ASCII in words of this shape. Such a word touches no other character beyond ASCII. */
    private static long inWords(String text, Pattern shape) {
        return WORD.matcher(text)
                .results()
                .filter(word -> !isOddSign(text, word.start() - 1) && !isOddSign(text, word.end()))
                .map(MatchResult::group)
                .filter(word -> word.length() <= LONGEST_WORD
                        && USUAL_CASE.matcher(word).matches()
                        && shape.matcher(word).matches())
                .mapToLong(word -> count(BEYOND_ASCII, word))
                .sum();
    }

    private static boolean isOddSign(String text, int index) {
        return index >= 0
                && index < text.length()
                && text.charAt(index) > Byte.MAX_VALUE
                && "\u00A0’“”„«»".indexOf(text.charAt(index)) < 0;
    }

    private static long everyday(String text, TwoBytePage page) {
        Charset charset = Charset.forName(page.name());
        return IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) > Byte.MAX_VALUE)
                .filter(i -> TWO_BYTE_SIGNS.indexOf(text.charAt(i)) >= 0
                        || (isEveryday(text.charAt(i), page, charset) && !isAmongLatinLetters(text, i)))
                .count();
    }

    private static boolean isEveryday(char letter, TwoBytePage page, Charset charset) {
        byte[] bytes = String.valueOf(letter).getBytes(charset);
        if (bytes.length != 2) {
            return false;
        }
        int code = ByteBuffer.wrap(bytes).getChar();
        boolean kana = letter >= 'ぁ' && letter <= 'ヶ';
        return kana
                ? page.kana()
                : code >= page.first()
                        && code <= page.last()
                        && (page.lowSecondBytes() || Byte.toUnsignedInt(bytes[1]) >= FIRST_HIGH_SECOND_BYTE);
    }

    /** As when an accented letter and the plain one after it are taken for one character. */
    private static boolean isAmongLatinLetters(String text, int index) {
        String around = text.substring(Math.max(0, index - 1), Math.min(text.length(), index + 2));
        return count(BEYOND_ASCII, around) == 1
                && around.chars().anyMatch(c -> c <= Byte.MAX_VALUE && Character.isLetter(c));
    }
}
