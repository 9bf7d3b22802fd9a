package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Pda;
import nerode.core.Description;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Spellings;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Turns the arrows of an automaton into its edges or moves. It sees them all first, since {@code a, ε, a} is a list of
 * words or a move according to the others.
 */
public final class Labels {
    private record Arrow(int from, Label label, int to) {}

    private final Machine machine;
    private final Context context;
    private final List<Arrow> arrows = new ArrayList<>();
    private long size;

    public Labels(Machine machine, Context context) {
        this.machine = machine;
        this.context = context;
    }

    public void add(int from, Label label, int to) {
        size += label.read().size() + sizeOf(label.pop()) + sizeOf(label.push());
        Limits.checkWork(size, label.read().place(0));
        Limits.add(arrows, new Arrow(from, label, to), label.read().place(0));
    }

    private static int sizeOf(@Nullable Tokens part) {
        return part == null ? 0 : part.size();
    }

    /** Adds everything to the machine, with what the stack starts with if a heading says so. */
    public void finish(@Nullable Tokens initialStack) {
        if (initialStack == null && !machine.isPushdown() && !hasMoves()) {
            for (Arrow arrow : arrows) {
                for (Word word : EdgeWords.of(arrow.label().read(), context)) {
                    machine.edge(
                            arrow.from(), word, arrow.to(), arrow.label().read().place(0));
                }
            }
            return;
        }
        List<Arrow> moves = new ArrayList<>();
        for (Arrow arrow : arrows) {
            movesOf(arrow.label())
                    .forEach(move -> Limits.add(
                            moves,
                            new Arrow(arrow.from(), move, arrow.to()),
                            move.read().place(0)));
        }
        StackWords stack = new StackWords(moves.stream().map(Arrow::label).toList(), machine.stack(), context);
        if (initialStack != null) {
            machine.startStackWith(stack.initial(initialStack));
        }
        for (Arrow move : moves) {
            Word pop = stack.word(move.label().pop());
            Word push = stack.word(move.label().push());
            Tokens label = move.label().read();
            // In a table a dash means no move, but within a move it can only mean no symbol.
            for (Word read : EdgeWords.of(label.size() == 1 && label.isFree(0, "-") ? label.upTo(0) : label, context)) {
                machine.move(
                        new Pda.Move(move.from(), read, pop, move.to(), push),
                        move.label().read().place(0));
            }
        }
        stack.objectToProse();
        machine.settleBottom();
    }

    private boolean hasMoves() {
        boolean triples = !arrows.isEmpty();
        for (Arrow arrow : arrows) {
            Tokens text = arrow.label().read();
            if (arrow.label().push() != null || (text.size() > 2 && !isList(text) && isMove(text))) {
                return true;
            }
            triples = triples && text.contains(",;") && LabelPart.TRIPLES.all(text, LabelPart.NEXT_MOVE) != null;
        }
        return triples && triplesAreMoves();
    }

    /** Every label may be a list of three words. A list would not repeat a word, and seldom has the empty one. */
    private boolean triplesAreMoves() {
        boolean repeats = false;
        boolean emptyWord = false;
        for (Arrow arrow : arrows) {
            List<Tokens> items = arrow.label().read().items(",;");
            repeats |= items.stream().map(Tokens::name).distinct().count() < items.size();
            emptyWord |= items.stream().anyMatch(item -> item.is(0, Token.Kind.EMPTY_WORD));
        }
        boolean likely =
                context.options().asked() == Description.Kind.PDA || (repeats && emptyWord && arrows.size() > 1);
        if (!(likely || repeats || emptyWord)) {
            return false;
        }
        boolean moves = context.doubt("triples") != likely;
        context.note(
                moves ? "notation.note.triple-move" : "notation.note.triple-list",
                arrows.get(0).label().read().excerpt());
        return moves;
    }

    /** Whether every token belongs to a list of words, with nothing between them that only a move has. */
    private static boolean isList(Tokens label) {
        IntList ends = new IntList();
        LabelPart.READ.addEnds(label, 0, ends);
        int sign = label.find("/;", 0);
        boolean moveSign = sign > 0
                && !label.isSymbol(sign)
                && (label.contains(",") || label.find("/", sign + 1) > 0)
                && !(label.isOpen() && label.is(sign - 1, ','));
        return !ends.isEmpty() && ends.get(ends.size() - 1) == label.size() && !moveSign;
    }

    /** A list with a foreign symbol is no triple, unless what it pushes looks like a stack's word. */
    private static boolean isMove(Tokens label) {
        if (LabelPart.MOVES.all(label.opened(), LabelPart.NEXT_MOVE) != null) {
            return true;
        }
        List<Spellings.Match> triples = LabelPart.TRIPLES.all(label, LabelPart.NEXT_MOVE);
        return triples != null
                && triples.stream()
                        .map(Label::of)
                        .anyMatch(move -> isStackWord(move.pop()) || isStackWord(move.push()));
    }

    private static boolean isStackWord(@Nullable Tokens word) {
        return word != null && !word.isSymbol(0) && (word.at(0).isCapital() || word.isAny(0, "$#⊥z"));
    }

    private static List<Label> movesOf(Label label) {
        if (label.push() != null) {
            return List.of(label);
        }
        for (Tokens text : List.of(label.read(), label.read().opened())) {
            for (Spellings spellings : List.of(LabelPart.MOVES, LabelPart.TRIPLES)) {
                List<Spellings.Match> moves = spellings.all(text, LabelPart.NEXT_MOVE);
                if (moves != null && !moves.isEmpty()) {
                    return moves.stream().map(Label::of).toList();
                }
            }
        }
        throw label.read().fault("notation.machine.not-a-move");
    }
}
