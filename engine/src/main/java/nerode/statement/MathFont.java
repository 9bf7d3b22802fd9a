package nerode.statement;

import java.util.Map;
import java.util.Optional;
import nerode.core.Keywords;
import nerode.statement.Atom.Kind;

/** The fonts of letters and digits. MathML Core has none but upright, so each is a CSS class or a block of Unicode. */
enum MathFont {
    USUAL,
    ROMAN,
    ITALIC,
    BOLD,
    SANS,
    TYPEWRITER,
    BLACKBOARD,
    SCRIPT;

    private static final Map<String, MathFont> IN_FORMULAS = Map.of(
            "\\mathrm", ROMAN,
            "\\mathit", ITALIC,
            "\\mathbf", BOLD,
            "\\boldsymbol", BOLD,
            "\\mathsf", SANS,
            "\\mathtt", TYPEWRITER,
            "\\mathbb", BLACKBOARD,
            "\\mathcal", SCRIPT,
            "\\mathscr", SCRIPT);

    private static final Map<String, MathFont> IN_TEXT = Map.of(
            "\\text", ROMAN,
            "\\textrm", ROMAN,
            "\\textnormal", ROMAN,
            "\\mbox", ROMAN,
            "\\textit", ITALIC,
            "\\emph", ITALIC,
            "\\textbf", BOLD,
            "\\textsf", SANS,
            "\\texttt", TYPEWRITER);

    /** Some letters were in Unicode before the blocks for mathematics, which have gaps in their places. */
    private static final String BLACKBOARD_CAPITALS = "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ";

    private static final String SCRIPT_CAPITALS = "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵";

    static Optional<MathFont> ofFormula(String command) {
        return Optional.ofNullable(IN_FORMULAS.get(command));
    }

    static Optional<MathFont> ofText(String command) {
        return Optional.ofNullable(IN_TEXT.get(command));
    }

    Atom character(String token) {
        if (this == BLACKBOARD || this == SCRIPT) {
            if (!token.matches("[A-Z]")) {
                throw TexTokens.unknown((this == SCRIPT ? "\\mathcal{" : "\\mathbb{") + token + "}");
            }
            String capitals = this == SCRIPT ? SCRIPT_CAPITALS : BLACKBOARD_CAPITALS;
            int letter = capitals.codePointAt(capitals.offsetByCodePoints(0, token.charAt(0) - 'A'));
            return TexSymbols.upright(Kind.ORDINARY, Character.toString(letter));
        }
        if (Character.isDigit(token.charAt(0))) {
            return Atom.leaf(Kind.ORDINARY, "mn", style(), token);
        }
        return Atom.leaf(Kind.ORDINARY, "mi", this == USUAL ? "" : " mathvariant=\"normal\"" + style(), token);
    }

    /** Browsers drop the space at the ends of an element, unless it is a no-break space. */
    Atom text(String text) {
        return Atom.leaf(Kind.ORDINARY, "mtext", style(), text.replace(' ', '\u00A0'));
    }

    private String style() {
        return this == USUAL || this == ROMAN ? "" : " class=\"" + Keywords.of(this) + "\"";
    }
}
