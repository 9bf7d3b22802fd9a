package nerode.notation.token;

import java.text.Normalizer;
import java.util.List;

/** The plain spellings of characters pasted from word processors and PDFs. */
final class LookAlikes {
    /**
     * In each row, the first character is what the others stand for. A PDF may give a sign's place in its font: TeX's
     * fonts have them among the control characters, and Word's Symbol font from F000 on.
     */
    private static final List<String> ROWS = List.of(
            "*∗⋆✱✲✳★☆⁎\uF02A\u0003",
            "|∣│┃ǀ¦⏐❘║\uF07C",
            "-‐‑‒–—―−─",
            "→⟶⇒⟹➔➜➝➞➙➡↦⟼⭢⇾⇨\uD83E\uDC6A\uD83E\uDC62\uD83E\uDC52\uF0E0\uF0AE\uF0E8",
            "∅Øø⌀ΦφϕɸФ\uF0C6",
            "εϵɛƐєԑℇЄꜪꜫ\uF065\u000F",
            "∈∊",
            "λ\uF06C\u0015",
            "Σ∑Ʃ\uF053\u0006",
            "δẟ∂\uF064\u000E",
            "·⋅•∙‧・\uF0B7",
            "∘◦○",
            "∪⋃∨ᴜ\uF0C8",
            "<⟨〈‹\u2329",
            ">⟩〉›\u232A",
            "\"“”„‟″",
            "'‘’‚′´ʼ",
            "^ˆ∧",
            "≤⩽≦",
            "≥⩾≧",
            "……",
            "\n\u000B\f\u0085\u2028\u2029");

    private static final String OTHER_SCRIPTS = "асеорхуАВСЕНКМОРТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
    private static final String LATIN = "aceopxyABCEHKMOPTXABEZHIKMNOPTYXo";
    private static final int LONGEST_LIGATURE = 3;

    private LookAlikes() {}

    /**
     * What a character stands for: itself, others, or nothing.
     *
     * @param noSymbol whether it is certain to be no symbol, so that even a letter may stand for another
     */
    static String plain(int c, boolean noSymbol) {
        String self = Character.toString(c);
        for (String row : ROWS) {
            if (row.contains(self)) {
                return row.substring(0, 1);
            }
        }
        if (noSymbol && "€έℰƛ".indexOf(c) >= 0) {
            return "ε";
        }
        int letter = OTHER_SCRIPTS.indexOf(c);
        if (letter >= 0) {
            return noSymbol ? LATIN.substring(letter, letter + 1) : self;
        }
        if (Character.isSpaceChar(c)) {
            return " ";
        }
        if (isInvisible(c)) {
            return "";
        }
        String folded = Normalizer.normalize(self, Normalizer.Form.NFKC);
        boolean raisedLetter = Character.getType(c) == Character.MODIFIER_LETTER;
        if (folded.equals(self) || folded.length() > LONGEST_LIGATURE || raisedLetter) {
            return self;
        }
        return folded.length() == 1 ? plain(folded.charAt(0), noSymbol) : folded;
    }

    /** The plain form of a raised character. */
    static char lowered(char raised) {
        return raised == '⁻'
                ? '-'
                : Normalizer.normalize(String.valueOf(raised), Normalizer.Form.NFKC)
                        .charAt(0);
    }

    /** Of the control characters, only those that editors leave behind: any other may be a sign that was lost. */
    private static boolean isInvisible(int c) {
        boolean variationSelector = c >= 0xFE00 && c <= 0xFE0F;
        return Character.getType(c) == Character.FORMAT || "\0\b\u001A\u007F".indexOf(c) >= 0 || variationSelector;
    }
}
