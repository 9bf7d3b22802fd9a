package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;

/** Cuts right sides at their bars, and tells a bar before an empty alternative from one that only lays out. */
final class Alternatives {
    /** One left side with one alternative. */
    record Alternative(Tokens left, Tokens right) {}

    private final Ebnf ebnf;
    private final Context context;
    private final List<Alternative> all = new ArrayList<>();
    private boolean spellsEmptyWord;
    private boolean spacedBars;
    private boolean doubledBars;
    private boolean framed;
    private long leftTokens;

    private Alternatives(List<RuleLines.Rule> rules, Ebnf ebnf, Context context) {
        this.ebnf = ebnf;
        this.context = context;
        framed = rules.size() > 1;
        for (RuleLines.Rule rule : rules) {
            for (Tokens line : rule.lines()) {
                framed &= line.is(0, '|') || line.is(line.size() - 1, '|');
                for (int i = 0; i < line.size(); i++) {
                    doubledBars |= line.is(i, '|') && line.is(i - 1, '|') && line.isGlued(i);
                    spellsEmptyWord |= line.is(i, Token.Kind.EMPTY_WORD);
                    spacedBars |= line.is(i, '|') && line.isSpaced(i) && line.isSpaced(i + 1);
                }
            }
        }
    }

    static List<Alternative> of(List<RuleLines.Rule> rules, Ebnf ebnf, Context context) {
        Alternatives alternatives = new Alternatives(rules, ebnf, context);
        rules.forEach(alternatives::add);
        return alternatives.all;
    }

    private void add(RuleLines.Rule rule) {
        List<Tokens> lines = rule.lines();
        for (int row = 0; row < lines.size(); row++) {
            List<Tokens> pieces = split(lines.get(row));
            for (int i = 0; i < pieces.size(); i++) {
                if (!pieces.get(i).isEmpty() || isEmptyAlternative(lines, row, i, pieces.size() - 1)) {
                    add(rule.left(), pieces.get(i));
                }
            }
        }
    }

    /** Whether the gap that is a line's piece number {@code i} stands for the empty word. */
    private boolean isEmptyAlternative(List<Tokens> lines, int row, int i, int last) {
        boolean goesOn = i == last && row + 1 < lines.size();
        if ((i == 0 && row > 0) || (goesOn && (last > 0 || !lines.get(row + 1).is(0, '|')))) {
            return false;
        }
        return !((goesOn || mayLayOut(i, last, lines.size())) && isLayout());
    }

    /** Bars may be doubled, or frame every line. */
    private boolean mayLayOut(int i, int last, int lines) {
        boolean betweenBars = i > 0 && i < last;
        return betweenBars ? doubledBars : (last > 0 && (framed || lines > 1));
    }

    /** Whoever writes ε elsewhere means nothing by a gap. */
    private boolean isLayout() {
        boolean layout = context.doubt("layout") != spellsEmptyWord;
        if (layout) {
            context.note("notation.note.layout-bar");
        }
        return layout;
    }

    private void add(Tokens left, Tokens right) {
        leftTokens += left.size();
        Limits.checkWork(leftTokens, left.place(0));
        Limits.add(all, new Alternative(left, right), right.place(0));
    }

    private List<Tokens> split(Tokens line) {
        List<Tokens> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < line.size(); i = next(line, i)) {
            int end = i < from ? i : separatorEnd(line, i);
            if (end > i) {
                Limits.add(pieces, line.slice(from, i), line.place(i));
                from = end;
            }
        }
        pieces.add(line.from(from));
        return pieces;
    }

    /** Nothing in a group or in a name such as {@code <p,A,q>} parts alternatives. */
    private int next(Tokens line, int i) {
        return Math.max(Nonterminals.bracketEnd(line, i), ebnf.isOperator(line, i) ? line.skip(i) : i + 1);
    }

    /** The index behind the bar here, or behind what stands for one; or the same index. */
    private int separatorEnd(Tokens line, int i) {
        boolean word = line.isFree(i, "o")
                && line.isSpaced(i)
                && List.of("or", "oder", "ou").contains(line.word(i));
        boolean sign = line.isFree(i, "/∪")
                || (line.is(i, ',') && !line.isOpen() && !line.isSymbol(i) && !ebnf.isOperator(line, i));
        if (word || sign) {
            int end = word ? line.wordEnd(i) : i + 1;
            context.note("notation.note.read-as-union", line.slice(i, end).name());
            return end;
        }
        return line.is(i, '|') && !isSymbolBar(line, i) ? i + 1 : i;
    }

    /** Where a bar is a symbol, its author may set the bars between alternatives off by spaces. */
    private boolean isSymbolBar(Tokens line, int i) {
        boolean tight = line.isSymbol(i) && spacedBars && line.isGlued(i) && line.isGlued(i + 1);
        return tight && context.doubt("notation.note.operator-as-symbol", '|');
    }
}
