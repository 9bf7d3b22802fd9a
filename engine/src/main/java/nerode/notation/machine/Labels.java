package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Pda;
import nerode.core.Word;
import nerode.notation.regex.SymbolClass;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Reads what people write on an arrow: words and lists of them, or moves such as {@code a, Z → AZ}. */
public final class Labels {
    private final Machine machine;
    private final Context context;
    private boolean capitalE;

    public Labels(Machine machine, Context context) {
        this.machine = machine;
        this.context = context;
    }

    /** Adds the edges or moves that one label stands for. */
    public void add(int from, Span label, int to) {
        if (!isMove(label)) {
            for (Word word : words(label)) {
                machine.edge(from, word, to, label);
            }
            return;
        }
        for (Span move : moves(label)) {
            int sign = pushSign(move);
            Span left = Fields.arrowLength(move, sign) > 0 ? Fields.beforeArrow(move, sign) : move.before(sign);
            move(from, left, to, Fields.afterArrow(move, sign));
        }
    }

    /** Several moves on one line stand between bars or semicolons. */
    private List<Span> moves(Span label) {
        for (String separator : List.of("|", ";")) {
            List<Span> moves = Fields.split(label, separator);
            moves.removeIf(Span::isEmpty);
            if (moves.size() > 1 && moves.stream().allMatch(this::isMove)) {
                return moves;
            }
        }
        return List.of(label);
    }

    /** For drawing tools in which ε is hard to type. */
    public void takeCapitalEAsEmptyWord() {
        capitalE = true;
        context.note("notation.note.capital-e");
    }

    private Word stackWord(Span text) {
        return capitalE && text.is("E") ? Word.EMPTY : machine.stack().typed(text);
    }

    /** Adds the moves for {@code read, pop}, where several words may be listed to read. */
    void move(int from, Span readAndPop, int to, Span push) {
        int comma = Fields.findLast(readAndPop, ",");
        Span read = readAndPop.before(comma);
        Word popped = stackWord(readAndPop.after(comma + 1));
        Word pushed = stackWord(push);
        for (Word word : read.isEmpty() ? List.of(Word.EMPTY) : words(read)) {
            machine.move(new Pda.Move(from, word, popped, to, pushed), readAndPop);
        }
    }

    boolean isMove(Span label) {
        return pushSign(label) > 0;
    }

    /** The place of the arrow, slash or semicolon between pop and push, or -1. */
    private int pushSign(Span label) {
        int comma = Fields.find(label, 0, ",");
        if (comma < 0) {
            return -1;
        }
        int arrow = Fields.arrow(label, comma);
        if (arrow > 0 && !context.spells(label.slice(arrow, arrow + Fields.arrowLength(label, arrow)))) {
            return arrow;
        }
        int sign = Fields.find(label, comma, "/;");
        boolean listed = sign > 0
                && (context.has(label.at(sign)) || context.isOpen())
                && label.at(label.skipSpacesBack(sign - 1)) == ',';
        return listed || (sign > 0 && context.spells(label)) ? -1 : sign;
    }

    /** The words of a label such as {@code a, b}, {@code ab|ε}, {@code [0-9]} or {@code Σ}. */
    public List<Word> words(Span label) {
        if (label.length() == 1 && !label.isAny(0, "ελΛΣ")) {
            return List.of(capitalE && label.is("E") ? Word.EMPTY : context.word(label));
        }
        if (label.isEmpty()) {
            throw label.fault(0, "notation.machine.no-label");
        }
        Span list = isWrapped(label, '{', '}') ? label.inner() : label;
        if (isWrapped(list, '[', ']') && list.count('[') == 1) {
            return singles(SymbolClass.read(list.inner(), context));
        }
        List<Word> words = new ArrayList<>();
        for (Span item : Fields.split(list, separators(list))) {
            if (item.isEmpty()) {
                throw label.fault("notation.machine.gap-in-list");
            }
            words.addAll(item(item));
            Limits.check(words.size(), label);
        }
        return words;
    }

    private String separators(Span list) {
        StringBuilder separators = new StringBuilder();
        for (char c : ",|+∪;\n".toCharArray()) {
            boolean listed = context.isOpen() && c != ',' && list.containsAny(",");
            if (!context.has(c) && !listed) {
                separators.append(c);
            }
        }
        return separators.toString();
    }

    private boolean isWrapped(Span text, char open, char close) {
        return text.length() > 2 && text.isWrappedIn(open, close) && !context.has(open);
    }

    private List<Word> item(Span item) {
        if (item.is("Σ") && !context.has('Σ')) {
            return singles(SymbolClass.all(context.alphabet()));
        }
        if (isWrapped(item, '[', ']') || (item.length() == 3 && item.at(1) == '-' && !context.has('-'))) {
            return singles(SymbolClass.read(item.at(0) == '[' ? item.inner() : item, context));
        }
        int sign = item.length() > 1 ? Fields.find(item, Fields.skipQuoted(item, 0), "*/") : -1;
        if (sign > 0 && !context.has(item.at(sign))) {
            throw item.fault(item.at(sign) == '*' ? "notation.machine.regex-label" : "notation.machine.output-label");
        }
        Word word = context.word(item);
        if (word.length() > 1 && item.containsAny(" \t") && !context.alphabet().hasLongSymbols()) {
            context.note("notation.note.spaced-label", item.excerpt());
        }
        return List.of(word);
    }

    private static List<Word> singles(List<Integer> symbols) {
        List<Word> words = new ArrayList<>();
        for (int symbol : symbols) {
            words.add(Word.of(symbol));
        }
        return words;
    }
}
