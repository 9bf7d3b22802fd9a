package nerode.notation.token;

import java.text.Normalizer;
import java.util.List;
import nerode.notation.source.Context;
import org.jspecify.annotations.Nullable;

/** The plain spellings of characters pasted from word processors and PDFs, and of LaTeX's commands. */
final class LookAlikes {
    /**
     * In each row, the first character is what the others stand for. A PDF may give a sign's place in its font: TeX's
     * fonts have them among the control characters, and Word's Symbol font from F000 on.
     */
    private static final List<String> ROWS = List.of(
            "*∗⋆✱✲✳★☆⁎\uF02A\u0003",
            "|∣│┃ǀ¦⏐❘\uF07C",
            "-‐‑‒–—―−─",
            "→⟶⇒⟹➔➜➝➞➙➡↦⟼⭢⇾⇨\uD83E\uDC6A\uD83E\uDC62\uD83E\uDC52\uF0E0\uF0AE\uF0E8",
            "∅Øø⌀ΦφϕɸФ\uF0C6",
            "εϵɛƐєԑℇ∈∊ЄꜪꜫ\uF065\u000F",
            "λ\uF06C\u0015",
            "Σ∑Ʃ\uF053\u0006",
            "δẟ∂\uF064\u000E",
            "·⋅•∙‧・",
            "∘◦○",
            "∪⋃∨ᴜ\uF0C8",
            "<⟨〈‹\u2329",
            ">⟩〉›\u232A",
            "\"“”„‟«»″",
            "'‘’‚′´ʼ",
            "^ˆ∧",
            "\n\r\u000B\f\u0085\u2028\u2029");

    private static final String OTHER_SCRIPTS = "асеорхуАВСЕНКМОРТХΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
    private static final String LATIN = "aceopxyABCEHKMOPTXABEZHIKMNOPTYXo";

    private LookAlikes() {}

    /** What a character stands for: itself, others, or nothing. */
    static String plain(int c, Context context) {
        String self = Character.toString(c);
        for (String row : ROWS) {
            if (row.contains(self)) {
                return meaning(row.substring(0, 1), self, context);
            }
        }
        if ("€έℰƛ".indexOf(c) >= 0 && !context.isOpen()) {
            return meaning("ε", self, context);
        }
        int letter = OTHER_SCRIPTS.indexOf(c);
        if (letter >= 0) {
            return context.isOpen() ? self : LATIN.substring(letter, letter + 1);
        }
        if (Character.isSpaceChar(c)) {
            return " ";
        }
        if (isInvisible(c)) {
            return "";
        }
        String folded = Normalizer.normalize(self, Normalizer.Form.NFKC);
        if (folded.equals(self) || folded.length() > 3 || Character.getType(c) == Character.MODIFIER_LETTER) {
            return self;
        }
        return folded.length() == 1 ? plain(folded.charAt(0), context) : folded;
    }

    /** Of the control characters, only those that editors leave behind: any other may be a sign that was lost. */
    private static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT
                || "\0\b\u001A\u007F".indexOf(c) >= 0
                || (c >= 0xFE00 && c <= 0xFE0F);
    }

    /** A sign for the empty word or set must not turn into a symbol of the alphabet. */
    private static String meaning(String sign, String self, Context context) {
        if (sign.equals("ε") && context.has('ε')) {
            return context.has('λ') ? "\"\"" : "λ";
        }
        return sign.equals("∅") && context.has('∅') ? self : sign;
    }

    /** What a LaTeX command stands for, or null. */
    static @Nullable String command(String name, Context context) {
        return switch (name) {
            case "epsilon", "varepsilon", "eps", "lambda", "Lambda" -> meaning("ε", "", context);
            case "emptyset", "varnothing", "empty", "phi", "Phi" -> context.has('∅') ? "{}" : "∅";
            case "cup", "union", "vee", "lor" -> "∪";
            case "mid", "vert", "textbar" -> "|";
            case "to", "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow", "mapsto", "implies" -> "→";
            case "ast", "star" -> "*";
            case "cdot", "circ" -> "·";
            case "Sigma" -> "Σ";
            case "Gamma" -> "Γ";
            case "delta" -> "δ";
            case "Delta" -> "Δ";
            case "bot", "perp" -> "⊥";
            case "vdash" -> "⊢";
            case "ni" -> "∋";
            case "notin" -> "∉";
            // As ∈ itself, which is far more often meant as ε.
            case "in" -> meaning("ε", "", context);
            case "langle", "textless" -> "<";
            case "rangle", "textgreater" -> ">";
            case "lbrace" -> "{";
            case "rbrace" -> "}";
            case "slash" -> "/";
            case "prime" -> "'";
            case "coloneqq" -> ":=";
            case "Coloneqq" -> "::=";
            case "quad", "qquad" -> " ";
            case "newline", "par", "item" -> "\n";
            case "left",
                    "right",
                    "big",
                    "Big",
                    "bigl",
                    "bigr",
                    "Bigl",
                    "Bigr",
                    "hline",
                    "toprule",
                    "midrule",
                    "bottomrule",
                    "centering",
                    "noindent",
                    "displaystyle",
                    "tt",
                    "rm",
                    "bf",
                    "it",
                    "small",
                    "footnotesize",
                    "scriptsize",
                    "tiny" -> "";
            default -> null;
        };
    }

    /** Whether a LaTeX command only sets its argument in another type. */
    static boolean isStyle(String name) {
        return switch (name) {
            case "text",
                    "texttt",
                    "textrm",
                    "textbf",
                    "textit",
                    "textsf",
                    "mathtt",
                    "mathrm",
                    "mathbf",
                    "mathit",
                    "mathsf",
                    "mathcal",
                    "mbox",
                    "emph",
                    "underline",
                    "ensuremath",
                    "shortstack",
                    "operatorname" -> true;
            default -> false;
        };
    }
}
