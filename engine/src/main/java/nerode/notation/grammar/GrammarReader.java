package nerode.notation.grammar;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import nerode.core.Description;
import nerode.core.Index;
import nerode.core.InputException;
import nerode.core.Word;
import nerode.notation.grammar.Alternatives.Alternative;
import nerode.notation.outline.Outline;
import nerode.notation.source.Context;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;
import org.jspecify.annotations.Nullable;

/** Reads a grammar from text. */
public final class GrammarReader {
    /** Names that say "start symbol", wherever their rules stand. The last ones are new starts for an S. */
    private static final List<String> START_NAMES = List.of("s", "start", "s0", "s_0", "s'");

    private final Context context;
    private final Ebnf ebnf;
    private final Nonterminals nonterminals;
    private final GrammarBuilding grammar;

    private GrammarReader(Ebnf ebnf, Nonterminals nonterminals, Context context) {
        this.context = context;
        this.ebnf = ebnf;
        this.nonterminals = nonterminals;
        this.grammar = new GrammarBuilding(context);
    }

    /** Whether a text has rules with arrows. */
    public static boolean hasArrows(Outline outline) {
        return RuleLines.hasArrows(outline);
    }

    /** Whether a text without arrows has equations that are rules, and no regex with a label or definitions. */
    public static boolean hasEquations(
            Tokens text, Outline outline, Description.@Nullable Kind asked, Context context) {
        List<RuleLines.Rule> rules;
        try {
            rules = new RuleLines(outline, new Context(context.options())).rules();
        } catch (InputException e) {
            return false;
        }
        boolean ebnf = RuleLines.hasQuotation(text) && text.contains("{[") && text.isFree(text.size() - 1, ";.");
        boolean marked = (ebnf || text.isFree(0, "<")) && asked != Description.Kind.REGEX;
        return !rules.isEmpty() && (asked == Description.Kind.GRAMMAR || marked || hasRecursion(rules));
    }

    /** Whether a name recurs, is used above its own line, or has two lines. */
    private static boolean hasRecursion(List<RuleLines.Rule> rules) {
        NameMatcher names = new NameMatcher(rules.stream()
                .filter(rule -> !Words.spells(rule.left()) && !rule.left().isOnly("LU"))
                .map(rule -> rule.left().name())
                .toList());
        Set<String> defined = new HashSet<>();
        for (RuleLines.Rule rule : rules) {
            if (rule.lines().stream().anyMatch(line -> usesOtherThan(defined, names, line))
                    || !defined.add(rule.left().name())) {
                return true;
            }
        }
        return false;
    }

    private static boolean usesOtherThan(Set<String> defined, NameMatcher names, Tokens line) {
        int size = line.contains("=") ? 0 : line.size();
        for (int i = 0; i < size; i = Math.max(i + 1, names.end(line, i))) {
            if (names.end(line, i) > i
                    && !defined.contains(line.slice(i, names.end(line, i)).name())) {
                return true;
            }
        }
        return false;
    }

    public static Description read(Tokens text, Outline outline, Context context) {
        RuleLines lines = new RuleLines(outline, context);
        Ebnf ebnf = new Ebnf(lines.rules(), context);
        List<Alternative> alternatives = Alternatives.of(lines.rules(), ebnf, context);
        if (alternatives.isEmpty()) {
            throw text.fault(0, "notation.grammar.no-rules");
        }
        LeftSides leftSides = new LeftSides(alternatives, context);
        Tokens first = alternatives.get(0).left();
        if (leftSides.isSeveral(first) && lines.start() == null) {
            throw first.fault("notation.grammar.several-start");
        }
        GrammarReader reader = new GrammarReader(ebnf, leftSides.nonterminals(), context);
        reader.add(alternatives, leftSides);
        int start = reader.start(lines);
        return reader.grammar.build(reader.nonterminals.names().values(), start);
    }

    private void add(List<Alternative> alternatives, LeftSides leftSides) {
        Tokens previous = null;
        Word left = Word.EMPTY;
        for (Alternative rule : alternatives) {
            if (rule.left() != previous) {
                previous = rule.left();
                left = leftSides.isSeveral(previous)
                        ? nonterminals.form(previous)
                        : Word.of(~nonterminals.names().add(Nonterminals.nameOf(previous)));
            }
            grammar.add(left, right(rule), rule.left());
        }
    }

    /** The right side, or null for ∅. */
    private @Nullable Word right(Alternative rule) {
        Tokens right = rule.right();
        if (right.isEmpty()) {
            context.note("notation.note.empty-alternative", rule.left().excerpt());
        }
        boolean braces = right.size() == 2 && right.isGroup("{") && !right.isOpen();
        if ((right.isOnly("∅") || braces) && !Words.spells(right)) {
            context.note("notation.note.empty-set-alternative", rule.left().excerpt());
            return null;
        }
        if (standsForEmpty(right)) {
            context.note("notation.note.read-as-empty", right.excerpt());
            return Word.EMPTY;
        }
        for (int i = 0; i < right.size(); i = Math.max(i + 1, nonterminals.nameEnd(right, i))) {
            if (nonterminals.nameEnd(right, i) == i && ebnf.isOperator(right, i)) {
                return ebnf.read(right, nonterminals, grammar);
            }
        }
        return nonterminals.form(right);
    }

    /** An E with no rule may also be a nonterminal whose rules were forgotten. */
    private boolean standsForEmpty(Tokens right) {
        boolean capital = right.isOnly("E") && !right.isSymbol(0) && !nonterminals.isDeclared("E");
        return capital ? !context.doubt("capital E") : nonterminals.standsForEmpty(right);
    }

    private int start(RuleLines lines) {
        Index<String> names = nonterminals.names();
        Tokens named = lines.start();
        if (named != null) {
            if (!nonterminals.isDeclared(nonterminals.named(named))) {
                throw named.fault("notation.grammar.unknown-start");
            }
            return names.find(nonterminals.named(named));
        }
        List<Tokens> parts = lines.tupleParts();
        for (int i = parts.size() - 1; i > 1; i--) {
            if (nonterminals.isDeclared(nonterminals.named(parts.get(i)))) {
                return names.find(nonterminals.named(parts.get(i)));
            }
        }
        int other = otherStart();
        // A first left side that no other rule uses can only be the start. So can a later S that none uses.
        boolean evident = other > 0 && rank(0) < 0 && rank(other) >= 0 && !grammar.isUsed(other);
        if (other > 0 && grammar.isUsed(0) && (evident || context.doubt("start"))) {
            context.note("notation.note.start-not-first", names.get(other), names.get(0));
            return other;
        }
        if (other > 0 && !grammar.isUsed(other)) {
            context.note("notation.note.start-is-first", names.get(0), names.get(other));
        }
        return 0;
    }

    /** A later left side that a reader might well take for the start: by its name, or as the only one that none uses. */
    private int otherStart() {
        Index<String> names = nonterminals.names();
        int firstRank = rank(0);
        int best = 0;
        int root = 0;
        for (int n = 1; n < names.size() && nonterminals.isDeclared(names.get(n)); n++) {
            boolean unused = !grammar.isUsed(n);
            if (rank(n) > Math.max(firstRank, best > 0 ? rank(best) : -1)
                    && (unused || names.get(n).equals("S"))) {
                best = n;
            }
            root = !unused ? root : root == 0 ? n : -1;
        }
        return best > 0 || firstRank >= 0 || !grammar.isUsed(0) ? best : root;
    }

    private int rank(int nonterminal) {
        return rank(nonterminals.names().get(nonterminal));
    }

    /** How strongly a name says "start symbol", or -1 for not at all. */
    static int rank(String name) {
        return START_NAMES.indexOf(name.toLowerCase(Locale.ROOT));
    }
}
