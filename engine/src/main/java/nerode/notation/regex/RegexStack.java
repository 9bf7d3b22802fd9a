package nerode.notation.regex;

import java.util.Arrays;
import java.util.List;
import nerode.notation.source.Span;
import nerode.regular.Regex;

/** Builds a regex from left to right. Open brackets are numbers on a stack, so their depth costs no recursion. */
final class RegexStack {
    private final Span text;
    private Regex[] operands = new Regex[16];
    private int size;
    private int[] depths = new int[16];
    /** For each open bracket: its place, and where the enclosing alternatives and factors start. */
    private int[] frames = new int[12];

    private int open;
    private int alternatives;
    private int factors;

    RegexStack(Span text) {
        this.text = text;
    }

    boolean hasOperand() {
        return size > factors;
    }

    int openBrackets() {
        return open;
    }

    /** The place of the innermost open bracket, or -1. */
    int bracket() {
        return open == 0 ? -1 : frames[3 * open - 3];
    }

    /** Whether nothing can have been matched before this point. */
    boolean isAtStart() {
        return !hasOperand() && (open == 0 || (open == 1 && frames[2] == alternatives));
    }

    void push(Regex operand, int depth, int place) {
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

    void repeat(int min, int max, int place) {
        if (!hasOperand()) {
            throw text.fault(place, "notation.regex.nothing-before", text.at(place));
        }
        size--;
        push(new Regex.Repeat(operands[size], min, max), depths[size] + 1, place);
    }

    void endAlternative(int place) {
        join(factors, false, place);
        factors = size;
    }

    void open(int place) {
        if (3 * open == frames.length) {
            frames = Arrays.copyOf(frames, 3 * Math.min(2 * open, text.length()));
        }
        frames[3 * open] = place;
        frames[3 * open + 1] = alternatives;
        frames[3 * open + 2] = factors;
        open++;
        alternatives = size;
        factors = alternatives;
    }

    void close(int place) {
        endAlternative(place);
        join(alternatives, true, place);
        open--;
        alternatives = frames[3 * open + 1];
        factors = frames[3 * open + 2];
    }

    Regex finish() {
        if (open > 0) {
            throw text.fault(bracket(), "notation.unclosed", text.at(bracket()));
        }
        endAlternative(text.length());
        join(0, true, text.length());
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
