package nerode.notation.token;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the commands of LaTeX, and the entities of HTML that share their names, do to a line of text. */
final class LatexCommands {
    /** What a command does with its arguments in braces. */
    enum Effect {
        /** It takes none, and changes nothing. */
        NONE(
                "left right middle big Big bigl bigr Bigl Bigr bigg Bigg hline toprule midrule bottomrule centering noindent"
                        + " displaystyle textstyle tt rm bf it sf small footnotesize scriptsize tiny large Large normalsize"
                        + " nonumber notag smallskip medskip bigskip hfill indent ttfamily bfseries"),
        /** It sets its argument in another type. */
        STYLE("text texttt textrm textit textsf textnormal mathtt mathrm mathit mathsf mathcal mathscr mathbb mbox emph"
                + " ensuremath shortstack substack makecell operatorname mathrel mathbin mathord"),
        STRESS("textbf mathbf boldsymbol bm underline boxed fbox"),
        /** Its argument only lays out. */
        LAYOUT("hspace vspace cline label tag phantom hphantom color"),
        /** Its arguments but the last only lay out. */
        CELL("multicolumn multirow textcolor"),
        /** Its argument labels an arrow. */
        ARROW("xrightarrow xRightarrow"),
        /** Its first argument stands over its second, which is an arrow. */
        OVER("overset stackrel");

        private final String names;

        Effect(String names) {
            this.names = " " + names + " ";
        }
    }

    /** In each row, a sign and the commands that print it. */
    private static final String SIGNS = """
            ε epsilon varepsilon eps lambda Lambda
            ∅ emptyset varnothing empty phi Phi varphi O
            ∪ cup union vee lor
            | mid vert textbar lvert rvert
            → to rightarrow longrightarrow Rightarrow Longrightarrow mapsto implies rarr textrightarrow
            ← leftarrow gets larr
            ↔ leftrightarrow
            * ast star textasteriskcentered
            · cdot circ bullet
            … dots ldots cdots
            < langle textless lt
            > rangle textgreater gt
            { lbrace
            } rbrace
            [ lbrack
            ] rbrack
            / slash
            \\ backslash textbackslash
            ' prime textquotesingle
            " textquotedbl quot
            $ textdollar
            & amp
            : colon
            ≔ coloneqq Coloneqq
            Σ Sigma
            σ sigma
            Γ Gamma
            δ delta
            Δ Delta
            ⊥ bot perp
            ⊢ vdash
            ∈ in
            ∉ notin
            ∋ ni
            ≤ le leq leqslant
            ≥ ge geq geqslant
            ≠ ne neq
            ≡ equiv
            ∧ land wedge
            ¬ neg lnot
            ∀ forall
            ∃ exists
            × times
            ✓ checkmark
            """;

    private static final Map<String, Character> SIGN_BY_NAME = signs();

    private LatexCommands() {}

    private static Map<String, Character> signs() {
        Map<String, Character> signs = new HashMap<>();
        for (String row : SIGNS.lines().toList()) {
            for (String name : row.substring(2).split(" ", -1)) {
                signs.put(name, row.charAt(0));
            }
        }
        List.of("quad", "qquad", "enspace", "space", "nbsp").forEach(name -> signs.put(name, ' '));
        List.of("newline", "par", "item", "cr", "linebreak").forEach(name -> signs.put(name, '\n'));
        return signs;
    }

    static @Nullable Character sign(String name) {
        return SIGN_BY_NAME.get(name);
    }

    static @Nullable Effect effect(String name) {
        for (Effect effect : Effect.values()) {
            if (effect.names.contains(" " + name + " ")) {
                return effect;
            }
        }
        return null;
    }
}
