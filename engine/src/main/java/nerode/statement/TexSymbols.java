package nerode.statement;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nerode.statement.Atom.Kind;

/** The commands and characters that stand for one sign. In each table a sign is followed by its commands. */
final class TexSymbols {
    private static final String LETTERS = """
            α alpha, β beta, γ gamma, δ delta, ϵ epsilon, ε varepsilon, ζ zeta, η eta, θ theta, ϑ vartheta, ι iota,
            κ kappa, λ lambda, μ mu, ν nu, ξ xi, π pi, ρ rho, ϱ varrho, σ sigma, τ tau, υ upsilon, ϕ phi, φ varphi,
            χ chi, ψ psi, ω omega, ℓ ell""";

    private static final String UPRIGHT = """
            Γ Gamma, Δ Delta, Θ Theta, Λ Lambda, Ξ Xi, Π Pi, Σ Sigma, Υ Upsilon, Φ Phi, Ψ Psi, Ω Omega,
            ∅ emptyset varnothing, ∞ infty, ℵ aleph, ∀ forall, ∃ exists, ∄ nexists, ¬ neg lnot, ⊥ bot, ⊤ top,
            □ square Box, ◇ Diamond, ␣ textvisiblespace, ′ prime, … dots ldots dotsc dotso, ⋯ cdots dotsb, ⋮ vdots,
            ⋱ ddots, ∖ backslash, # #, $ $, % %, & &, _ _, ¢ cent, ♯ sharp, † dagger, ℕ N, ℤ Z""";

    private static final String BINARY = """
            +, −, ∗ ast, ± pm, × times, ÷ div, ⋅ cdot, ∘ circ, ∙ bullet, ⋆ star, ∪ cup, ∩ cap, ∖ setminus smallsetminus,
            ⊎ uplus, ⊔ sqcup, ⊓ sqcap, ∧ land wedge, ∨ lor vee, ⊕ oplus, ⊗ otimes, ⊙ odot, △ triangle bigtriangleup,
            ⋄ diamond, ▷ triangleright rhd, ◁ triangleleft lhd, ⧢ shuffle, mod bmod mod""";

    private static final String RELATIONS = """
            =, < lt, > gt, :, ≠ ne neq, ≤ le leq, ≥ ge geq, ⩽ leqslant, ⩾ geqslant, ≪ ll, ≫ gg, ≡ equiv, ∼ sim, ≁ nsim,
            ≃ simeq, ≈ approx, ≅ cong, ≔ coloneqq, ≺ prec, ≻ succ, ⪯ preceq, ⪰ succeq, ∈ in, ∉ notin, ∋ ni,
            ⊂ subset, ⊃ supset, ⊆ subseteq, ⊇ supseteq, ⊊ subsetneq, ⊋ supsetneq, ⊈ nsubseteq, ⊑ sqsubseteq,
            ⊏ sqsubset, ∣ mid, ∤ nmid, ∥ parallel, ⊢ vdash, ⊣ dashv, ⊨ models vDash, → to rightarrow,
            ← gets leftarrow, ↔ leftrightarrow, ⇒ Rightarrow, ⇐ Leftarrow, ⇔ Leftrightarrow, ⟶ longrightarrow,
            ⟵ longleftarrow, ⟹ Longrightarrow implies, ⟸ Longleftarrow impliedby, ⟺ Longleftrightarrow iff,
            ↦ mapsto, ↪ hookrightarrow, ⇝ leadsto rightsquigarrow, ↑ uparrow, ↓ downarrow""";

    private static final String OPENING = "(, [ lbrack, { { lbrace, ⟨ langle, ⌊ lfloor, ⌈ lceil";
    private static final String CLOSING = "), ] rbrack, } } rbrace, ⟩ rangle, ⌋ rfloor, ⌉ rceil, !, ?";
    private static final String BARS = "| vert lvert rvert, ‖ | Vert lVert rVert, /, .";
    private static final String LARGE = "∑ sum, ∏ prod, ⋃ bigcup, ⋂ bigcap, ⋁ bigvee, ⋀ bigwedge";
    private static final String FUNCTIONS = "min max log ln lg exp gcd lim sup inf deg det dim";

    /** In eighteenths of an em. */
    private static final Map<String, Integer> SPACES =
            Map.of("\\,", 3, "\\:", 4, "\\;", 5, "\\ ", 6, "~", 6, "\\enspace", 9, "\\quad", 18, "\\qquad", 36);

    private static final Map<String, Symbol> SYMBOLS = symbols();

    /** A sign, and how it is set. */
    record Symbol(String sign, Atom atom) {}

    private TexSymbols() {}

    static Optional<Symbol> of(String token) {
        return Optional.ofNullable(SYMBOLS.get(token));
    }

    static Atom upright(Kind kind, String text) {
        return Atom.leaf(kind, "mi", " mathvariant=\"normal\"", text);
    }

    private static Map<String, Symbol> symbols() {
        Map<String, Symbol> all = new HashMap<>();
        add(all, LETTERS, sign -> Atom.leaf(Kind.ORDINARY, "mi", "", sign));
        add(all, UPRIGHT, sign -> upright(Kind.ORDINARY, sign));
        add(all, BINARY, sign -> Atom.operator(Kind.BINARY, sign));
        add(all, RELATIONS, sign -> Atom.operator(Kind.RELATION, sign));
        add(all, OPENING, sign -> Atom.operator(Kind.OPENING, sign));
        add(all, CLOSING, sign -> Atom.operator(Kind.CLOSING, sign));
        add(all, BARS, sign -> Atom.operator(Kind.ORDINARY, sign));
        add(all, LARGE, sign -> Atom.operator(Kind.LARGE, sign));
        for (String name : FUNCTIONS.split(" ", -1)) {
            all.put("\\" + name, new Symbol(name, upright(Kind.FUNCTION, name)));
        }
        Map.of(",", ",", ";", ";", "\\colon", ":")
                .forEach((token, sign) -> all.put(token, new Symbol(sign, Atom.operator(Kind.PUNCTUATION, sign))));
        SPACES.forEach((token, width) -> all.put(token, new Symbol(" ", Atom.space(width))));
        all.put("-", new Symbol("-", Atom.operator(Kind.BINARY, "−")));
        all.put("*", new Symbol("*", Atom.operator(Kind.BINARY, "∗")));
        return all;
    }

    private static void add(Map<String, Symbol> all, String table, Function<String, Atom> setting) {
        for (String entry : table.split(",\\s+", -1)) {
            String[] words = entry.split(" ", -1);
            Symbol symbol = new Symbol(words[0], setting.apply(words[0]));
            all.put(words[0], symbol);
            for (int i = 1; i < words.length; i++) {
                all.put("\\" + words[i], symbol);
            }
        }
    }
}
