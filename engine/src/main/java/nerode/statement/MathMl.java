package nerode.statement;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.statement.Atom.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Turns the LaTeX of problem sheets into MathML Core, by recursive descent. It sets a formula whole or not at all. The
 * Java libraries for this are unmaintained, or draw pictures under the GPL.
 */
final class MathMl {
    private static final int DEEPEST = 40;
    private static final String NEW_ROW = "\\\\";
    private static final Set<String> ROW_ENDS = Set.of(TexTokens.END, "}", "&", NEW_ROW, "\\right", "\\end");
    private static final Set<String> RESERVED = Set.of("}", "&", "^", "_", "%", "$");

    /** These only fine-tune what the browser does well enough. */
    private static final Pattern IGNORED =
            Pattern.compile("\\\\([bB]igg?[lrm]?|middle|!|(no)?limits|(display|text)style|hline|allowbreak)");

    private static final Pattern AFTER_SPACE = Pattern.compile("(?<= )(?=[^ ])");

    private static final Map<String, String> ACCENTS =
            Map.of("\\hat", "^", "\\widehat", "^", "\\tilde", "~", "\\widetilde", "~", "\\vec", "→", "\\dot", "˙");

    /** A class of the style sheet draws these, since few fonts can stretch a bar. */
    private static final Map<String, String> BARS =
            Map.of("\\overline", "overline", "\\bar", "overline", "\\underline", "underline");

    private static final Map<String, String> ARROWS =
            Map.of("\\xrightarrow", "→", "\\xleftarrow", "←", "\\xRightarrow", "⇒");

    /** For each environment, the brackets around it and the class that aligns its columns. */
    private static final Map<String, Environment> ENVIRONMENTS = Map.of(
            "cases", new Environment("{", "", "left"),
            "aligned", new Environment("", "", "aligned"),
            "align", new Environment("", "", "aligned"),
            "gathered", new Environment("", "", "centred"),
            "array", new Environment("", "", "left"),
            "matrix", new Environment("", "", "centred"),
            "pmatrix", new Environment("(", ")", "centred"),
            "bmatrix", new Environment("[", "]", "centred"));

    private record Environment(String opening, String closing, String alignment) {}

    private final TexTokens tokens;
    private MathFont font = MathFont.USUAL;
    private int depth;
    private boolean inScript;

    private MathMl(String tex) {
        tokens = new TexTokens(tex);
    }

    /**
     * Browsers never break a {@code math} element, so there is one for each stretch up to a relation or a wide space.
     *
     * @throws InputException for what it does not know
     */
    static String of(String tex, boolean displayed) {
        MathMl formula = new MathMl(tex);
        List<Atom> atoms = formula.atoms();
        formula.tokens.expectEnd();
        List<String> pieces = new ArrayList<>();
        List<Atom> piece = new ArrayList<>();
        for (int i = 0; i < atoms.size(); i++) {
            piece.add(Atom.spaced(atoms, i));
            if (i == atoms.size() - 1 || mayBreak(atoms.get(i), atoms.get(i + 1))) {
                pieces.add(Atom.of(Kind.ORDINARY, "math", displayed ? " displaystyle=\"true\"" : "", piece)
                        .xml());
                piece.clear();
            }
        }
        return String.join("<wbr>", pieces);
    }

    private static boolean mayBreak(Atom before, Atom after) {
        boolean wideSpace = before.kind() == Kind.SPACE && after.kind() != Kind.CLOSING;
        boolean text = before.xml().startsWith("<mtext") && before.xml().endsWith("\u00A0</mtext>");
        return wideSpace || text || (before.kind() == Kind.RELATION && after.kind() != Kind.RELATION);
    }

    private List<Atom> atoms() {
        List<Atom> atoms = new ArrayList<>();
        while (!ROW_ENDS.contains(tokens.peek())) {
            if (IGNORED.matcher(tokens.peek()).matches()) {
                tokens.next();
            } else if (MathFont.ofText(tokens.peek()).isPresent()) {
                atoms.addAll(words(MathFont.ofText(tokens.next()).orElseThrow()));
                atoms.add(scripts(atoms.remove(atoms.size() - 1)));
            } else {
                boolean bare = Set.of("^", "_", "'").contains(tokens.peek());
                atoms.add(scripts(bare ? Atom.EMPTY : atom()));
            }
        }
        return atoms;
    }

    /** As in TeX, a script has no space around its operators. */
    private Atom row() {
        List<Atom> atoms = atoms();
        return Atom.row(IntStream.range(0, atoms.size())
                .mapToObj(i -> inScript ? atoms.get(i) : Atom.spaced(atoms, i))
                .toList());
    }

    private Atom scripts(Atom base) {
        Atom below = null;
        List<Atom> above = new ArrayList<>();
        boolean raised = false;
        while (true) {
            if (tokens.take("'")) {
                above.add(Atom.operator(Kind.ORDINARY, "′"));
            } else if (!raised && tokens.take("^")) {
                raised = true;
                above.add(script());
            } else if (below == null && tokens.take("_")) {
                below = script();
            } else if (!tokens.take("\\limits")) {
                return scripted(base, below, above.isEmpty() ? null : Atom.row(above), base.kind() == Kind.LARGE);
            }
        }
    }

    private static Atom scripted(Atom base, @Nullable Atom below, @Nullable Atom above, boolean stacked) {
        if (below != null && above != null) {
            return Atom.of(base.kind(), stacked ? "munderover" : "msubsup", "", List.of(base, below, above));
        }
        if (below != null) {
            return Atom.of(base.kind(), stacked ? "munder" : "msub", "", List.of(base, below));
        }
        return above == null ? base : Atom.of(base.kind(), stacked ? "mover" : "msup", "", List.of(base, above));
    }

    private Atom script() {
        boolean outer = inScript;
        inScript = true;
        Atom script = atom();
        inScript = outer;
        return script;
    }

    private Atom atom() {
        if (++depth > DEEPEST) {
            throw new InputException(Message.of("statement.tex.deep", DEEPEST));
        }
        Atom atom = atom(tokens.next());
        depth--;
        return atom;
    }

    private Atom atom(String token) {
        if (token.equals("{")) {
            Atom group = row();
            tokens.expect("}");
            return group;
        }
        if (RESERVED.contains(token)) {
            throw new InputException(Message.of("statement.tex.misplaced", token));
        }
        return TexSymbols.of(token)
                .map(TexSymbols.Symbol::atom)
                .or(() -> MathFont.ofFormula(token).map(this::inFont))
                .or(() -> MathFont.ofText(token).map(textFont -> Atom.row(words(textFont))))
                .or(() -> decorated(token))
                .orElseGet(() -> token.startsWith("\\") ? command(token) : font.character(token));
    }

    private Atom inFont(MathFont inner) {
        MathFont outer = font;
        font = inner;
        Atom atom = atom();
        font = outer;
        return atom;
    }

    /** An atom for each word, so that a line may break between them, and for each formula within the text. */
    private List<Atom> words(MathFont textFont) {
        List<Atom> atoms = new ArrayList<>();
        List<String> rest = tokens.verbatim();
        while (true) {
            int dollar = rest.indexOf("$");
            for (String word : AFTER_SPACE.split(text(dollar < 0 ? rest : rest.subList(0, dollar)), -1)) {
                atoms.add(textFont.text(word));
            }
            if (dollar < 0) {
                return atoms;
            }
            rest = rest.subList(dollar + 1, rest.size());
            int end = rest.indexOf("$");
            if (end < 0) {
                throw new InputException(Message.of("statement.tex.missing", "$"));
            }
            MathMl inner = new MathMl(String.join("", rest.subList(0, end)));
            atoms.add(inner.row());
            inner.tokens.expectEnd();
            rest = rest.subList(end + 1, rest.size());
        }
    }

    private String name() {
        return text(tokens.verbatim());
    }

    private static String text(List<String> typed) {
        StringBuilder text = new StringBuilder();
        for (String token : typed) {
            if (token.startsWith("\\")) {
                text.append(TexSymbols.of(token)
                        .orElseThrow(() -> TexTokens.unknown(token))
                        .sign());
            } else if (!token.equals("{") && !token.equals("}")) {
                text.append(token.isBlank() || token.equals("~") ? " " : token);
            }
        }
        return text.toString();
    }

    private Optional<Atom> decorated(String token) {
        if (ACCENTS.containsKey(token)) {
            Atom accent = Atom.operator(Kind.ORDINARY, ACCENTS.get(token));
            return Optional.of(Atom.of(Kind.ORDINARY, "mover", " accent=\"true\"", List.of(atom(), accent)));
        }
        if (BARS.containsKey(token)) {
            return Optional.of(Atom.of(Kind.ORDINARY, "mrow", " class=\"" + BARS.get(token) + "\"", List.of(atom())));
        }
        if (tokens.peek().equals("[") && (ARROWS.containsKey(token) || token.equals("\\sqrt"))) {
            throw TexTokens.unknown(token + "[…]");
        }
        return Optional.ofNullable(ARROWS.get(token))
                .map(arrow -> Atom.of(Kind.RELATION, "mover", "", List.of(Atom.stretchy(arrow), script())));
    }

    private Atom command(String name) {
        return switch (name) {
            case "\\frac", "\\dfrac", "\\tfrac" -> Atom.of(Kind.ORDINARY, "mfrac", "", List.of(atom(), atom()));
            case "\\binom" ->
                fenced("(", Atom.of(Kind.ORDINARY, "mfrac", " linethickness=\"0\"", List.of(atom(), atom())), ")");
            case "\\sqrt" -> Atom.of(Kind.ORDINARY, "msqrt", "", List.of(atom()));
            case "\\operatorname" -> TexSymbols.upright(Kind.FUNCTION, name());
            case "\\mathbin" -> new Atom(Kind.BINARY, atom().xml());
            case "\\mathrel" -> new Atom(Kind.RELATION, atom().xml());
            case "\\pmod" -> modulus();
            case "\\not" -> negated();
            case "\\overset", "\\stackrel" -> stacked("mover");
            case "\\underset" -> stacked("munder");
            case "\\underbrace" -> Atom.of(Kind.LARGE, "munder", "", List.of(atom(), Atom.stretchy("⏟")));
            case "\\left" -> leftToRight();
            case "\\begin" -> environment();
            default -> throw TexTokens.unknown(name);
        };
    }

    private Atom modulus() {
        Atom close = Atom.operator(Kind.CLOSING, ")");
        return Atom.row(List.of(MathFont.ROMAN.text(" (mod "), atom(), close));
    }

    private Atom negated() {
        String token = tokens.next();
        TexSymbols.Symbol symbol = TexSymbols.of(token).orElseThrow(() -> TexTokens.unknown("\\not" + token));
        String struck = Normalizer.normalize(symbol.sign() + "\u0338", Normalizer.Form.NFC);
        return Atom.operator(symbol.atom().kind(), struck);
    }

    private Atom stacked(String tag) {
        Atom label = script();
        return Atom.of(Kind.RELATION, tag, "", List.of(atom(), label));
    }

    private Atom leftToRight() {
        String opening = delimiter();
        Atom inner = row();
        tokens.expect("\\right");
        return fenced(opening, inner, delimiter());
    }

    private String delimiter() {
        String token = tokens.next();
        return token.equals(".")
                ? ""
                : TexSymbols.of(token)
                        .orElseThrow(() -> TexTokens.unknown(token))
                        .sign();
    }

    private static Atom fenced(String opening, Atom inner, String closing) {
        return Atom.row(List.of(Atom.stretchy(opening), inner, Atom.stretchy(closing)));
    }

    private Atom environment() {
        String name = name();
        Environment environment = ENVIRONMENTS.get(name.replace("*", ""));
        if (environment == null) {
            throw TexTokens.unknown("\\begin{" + name + "}");
        }
        if (name.equals("array")) {
            tokens.verbatim();
        }
        List<Atom> rows = new ArrayList<>();
        do {
            if (!rows.isEmpty() && tokens.peek().equals("[")) {
                throw TexTokens.unknown(NEW_ROW + "[…]");
            }
            List<Atom> cells = new ArrayList<>();
            do {
                cells.add(Atom.of(Kind.ORDINARY, "mtd", "", List.of(row())));
            } while (tokens.take("&"));
            rows.add(Atom.of(Kind.ORDINARY, "mtr", "", cells));
        } while (tokens.take(NEW_ROW) && !tokens.peek().equals("\\end"));
        if (!tokens.take("\\end") || !name().equals(name)) {
            throw new InputException(Message.of("statement.tex.missing", "\\end{" + name + "}"));
        }
        Atom table = Atom.of(Kind.ORDINARY, "mtable", " class=\"" + environment.alignment() + "\"", rows);
        return fenced(environment.opening(), table, environment.closing());
    }
}
