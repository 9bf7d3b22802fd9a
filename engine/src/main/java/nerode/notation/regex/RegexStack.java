package nerode.notation.regex;

import java.util.Arrays;
import java.util.List;
import nerode.notation.token.Tokens;
import nerode.regular.Regex;

/** Builds a regex from left to right. Open brackets are numbers on a stack, so their depth costs no recursion. */
public final class RegexStack {
    private final Tokens text;
    private Regex[] operands = new Regex[16];
    private int size;
    private int[] depths = new int[16];
    /** For each open bracket: its place, and where the enclosing alternatives and factors start. */
    private int[] frames = new int[12];

    private int open;
    private int alternatives;
    private int factors;

    public RegexStack(Tokens text) {
        this.text = text;
    }

    public boolean hasOperand() {
        return size > factors;
    }

    public int openBrackets() {
        return open;
    }

    /** The place of the innermost open bracket, or -1. */
    public int bracket() {
        return open == 0 ? -1 : frames[3 * open - 3];
    }

    /** Whether nothing can have been matched before this point. */
    public boolean isAtStart() {
        return !hasOperand() && (open == 0 || (open == 1 && frames[2] == alternatives));
    }

    public void push(Regex operand, int depth, int place) {
        if (depth > Regex.MAX_DEPTH) {
            throw text.fault(place, "notation.regex.too-deep", Regex.MAX_DEPTH);
        }
        if (size == depths.length) {
            depths = Arrays.copyOf(depths, 2 * size);
            operands = Arrays.copyOf(operands, 2 * size);
        }
        depths[size] = depth;
        operands[size++] = operand;
    }

    public void repeat(int min, int max, int place) {
        if (!hasOperand()) {
            throw text.fault(
                    place, "notation.regex.nothing-before", text.at(place).text());
        }
        size--;
        push(new Regex.Repeat(operands[size], min, max), depths[size] + 1, place);
    }

    public void endAlternative(int place) {
        join(factors, false, place);
        factors = size;
    }

    public void open(int place) {
        if (3 * open == frames.length) {
            frames = Arrays.copyOf(frames, 3 * Math.min(2 * open, text.size()));
        }
        frames[3 * open] = place;
        frames[3 * open + 1] = alternatives;
        frames[3 * open + 2] = factors;
        open++;
        alternatives = size;
        factors = alternatives;
    }

    public void close(int place) {
        char closer = text.at(place).sign();
        if (!text.is(bracket(), closer == ')' ? '(' : closer == ']' ? '[' : '{')) {
            throw text.fault(place, "notation.unopened", text.at(place).text());
        }
        endAlternative(place);
        join(alternatives, true, place);
        open--;
        alternatives = frames[3 * open + 1];
        factors = frames[3 * open + 2];
    }

    /** The depth of what {@link #finish} returned. */
    int depth() {
        return depths[0];
    }

    public Regex finish() {
        if (open > 0) {
            throw text.fault(bracket(), "notation.unclosed", text.at(bracket()).text());
        }
        endAlternative(text.size());
        join(0, true, text.size());
        return operands[0];
    }

    private void join(int from, boolean union, int place) {
        if (size - from == 1) {
            return;
        }
        int depth = 0;
        for (int i = from; i < size; i++) {
            depth = Math.max(depth, depths[i]);
        }
        List<Regex> parts = size - from == 2
                ? List.of(operands[from], operands[from + 1])
                : List.of(Arrays.copyOfRange(operands, from, size));
        size = from;
        push(union ? Regex.union(parts) : Regex.concat(parts), depth + 1, place);
    }
}
