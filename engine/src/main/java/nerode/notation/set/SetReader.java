package nerode.notation.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.core.InputException;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Lexer;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.sets.member.Bounds;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.SetDescription;

/** Reads a set, or a union of sets, and tells set notation from a regex. */
public final class SetReader {
    /** The most characters of a set. */
    public static final int LONGEST = 2000;

    /** In letters. Before a colon, so long a word is a heading such as "start". */
    private static final int SHORTEST_HEADING = 3;

    /** Word variables that need no note. Any other may be a symbol that the alphabet lacks. */
    private static final String USUAL_WORDS = "pqrstuvwxyzαβγ";

    /** How far a text is a set. */
    public enum Likeness {
        /** It is none, or a regex that might as well be one. */
        NONE,
        /** It is a set unless it can be read as something else. */
        POSSIBLE,
        /** It has a variable with a condition, in an exponent or reversed, and is nothing else. It may have a fault. */
        EVIDENT
    }

    private final Span written;
    private final Tokens text;
    private final Context context;
    private final List<SetDescription.Clause> clauses = new ArrayList<>();
    private boolean evident;
    private boolean plain = true;

    private SetReader(Span written, Context context) {
        if (written.length() > LONGEST) {
            throw written.fault(LONGEST, "set.too-long", LONGEST);
        }
        this.written = written;
        this.text = Lexer.read(written, Lexer.Mode.SET, context);
        this.context = context;
    }

    public static SetDescription read(Span written, Context context) {
        return new SetReader(written, context).union();
    }

    public static Likeness likeness(Span written, Context context) {
        return new SetReader(written.slice(0, Math.min(written.length(), LONGEST)), context.trial()).likeness();
    }

    private Likeness likeness() {
        boolean braced = withoutLabel().is(0, '{');
        boolean headed = text.wordEnd(0) >= SHORTEST_HEADING && text.is(text.wordEnd(0), ':');
        if (!braced && (headed || text.contains("\n") || text.arrow() >= 0)) {
            return Likeness.NONE;
        }
        try {
            union();
        } catch (InputException e) {
            // Without a task, {x|y=z} is a regex of five symbols.
            boolean spaced = IntStream.range(1, text.size()).anyMatch(text::isSpaced);
            return !evident ? Likeness.NONE : braced && spaced ? Likeness.EVIDENT : Likeness.POSSIBLE;
        }
        // With an alphabet, no set with a variable can be read as a regex, unless that has a label.
        if (evident && (braced || context.isOpen())) {
            return Likeness.EVIDENT;
        }
        return evident || plain ? Likeness.POSSIBLE : Likeness.NONE;
    }

    private SetDescription union() {
        if (text.isEmpty()) {
            throw written.fault(0, "notation.empty");
        }
        Tokens body = withoutLabel();
        boolean fullStop = body.is(body.size() - 2, '}') && body.is(body.size() - 1, '.');
        body = fullStop ? body.upTo(body.size() - 1) : body;
        int start = 0;
        do {
            start = operand(body, start);
        } while (start >= 0);
        if (context.alphabet().size() == 0 && !context.isOpen()) {
            throw text.fault(0, "set.no-alphabet");
        }
        return new SetDescription(
                context.alphabet(), clauses, written.toString().strip());
    }

    /** Without {@code L =} or {@code L(G) :=} before a brace. */
    private Tokens withoutLabel() {
        int name = text.at(0).isCapital() ? text.wordEnd(0) : 0;
        int sign = text.is(name, '(') ? text.skip(name) : name;
        sign += text.is(sign, ':') && text.is(sign + 1, '=') ? 1 : 0;
        int next = text.is(sign + 1, '\n') ? sign + 2 : sign + 1;
        return name > 0 && text.isAny(sign, "=≔") && text.is(next, '{') ? text.from(next) : text;
    }

    /** Reads the operand of a union that starts here, and returns where the next one does, or -1. */
    private int operand(Tokens body, int start) {
        Cursor around = new Cursor(body, context);
        around.moveTo(start);
        int open = around.index();
        int end = around.sees("{") ? body.groupEnd(open) : open;
        if (end < 0) {
            // A fault within comes first, and shows whether this is a set.
            members(body.from(open + 1));
            throw body.fault(open, "set.unclosed");
        }
        around.moveTo(end);
        boolean braced = end > open
                && (around.atEnd() || around.sees("∪") || body.slice(open, end).contains("|:^"));
        if (!braced) {
            plain = false;
            if (!body.from(open).isOnly("∅")) {
                members(body.from(open));
            }
            return -1;
        }
        if (end > open + 2) {
            members(body.slice(open, end).inner());
        }
        if (!around.atEnd() && !around.sees("∪")) {
            throw around.expected("union");
        }
        return around.atEnd() ? -1 : around.index() + 1;
    }

    /** What stands between the braces. Patterns with commas between them share the condition. */
    private void members(Tokens inner) {
        Cursor at = new Cursor(inner, context);
        at.moveTo(0);
        try {
            PhraseParser phrases = new PhraseParser(at);
            List<Phrase> patterns = new ArrayList<>();
            List<Condition> conditions = new ArrayList<>();
            do {
                patterns.add(phrases.leftSide(conditions));
            } while (at.takes(","));
            plain &= conditions.isEmpty();
            Set<String> onLeft = Set.copyOf(at.variables.keySet());
            at.evident |= !onLeft.isEmpty() && speaksOn(inner.from(at.index()));
            if (patterns.size() == 1 && at.takes(Keyword.IN)) {
                conditions.add(phrases.member(patterns.get(0), true));
            }
            if (at.takes(Keyword.SUCH_THAT)) {
                plain &= !onLeft.isEmpty();
                conditions.add(new ConditionParser(at, phrases).list());
            }
            if (!at.atEnd()) {
                throw at.expected(conditions.isEmpty() ? "bar" : "end");
            }
            patterns.forEach(pattern -> clauses.add(new SetDescription.Clause(pattern, Condition.all(conditions))));
            check(patterns, Condition.all(conditions), at, onLeft);
        } finally {
            evident |= at.evident;
            at.collectSymbols();
        }
    }

    /** Whether a condition follows a pattern, and not the next alternative of a regex. */
    private static boolean speaksOn(Tokens rest) {
        boolean keyword = IntStream.range(1, rest.size())
                .filter(i -> rest.isSpaced(i) && rest.is(i, Token.Kind.LETTER))
                .anyMatch(i -> Arrays.stream(Keyword.values()).anyMatch(word -> word.end(rest, i) > 0));
        boolean follows =
                Keyword.SUCH_THAT.end(rest, 0) > 0 && (keyword || rest.contains("=<>≤≥≠≡∈∉#") || rest.is(1, '|'));
        return follows || Keyword.IN.end(rest, 0) > 0;
    }

    private void check(List<Phrase> patterns, Condition condition, Cursor at, Set<String> onLeft) {
        Phrase all = patterns.stream().reduce(Phrase.EMPTY, Phrase::then);
        String loose =
                Bounds.unbounded(new SetDescription.Clause(all, condition)).orElse("");
        boolean quantified = IntStream.range(0, at.text.size()).anyMatch(i -> Keyword.FOR_SOME.end(at.text, i) > 0);
        at.variables.forEach((name, use) -> {
            if (name.equals(loose)) {
                throw at.text.fault(use.index(), "set.unbounded", name);
            }
            if (use.isWord() && !at.text.isAny(use.index(), USUAL_WORDS)) {
                context.note("set.note.word-variable", name);
            } else if (!onLeft.contains(name) && !quantified) {
                context.note("set.note.for-some", name);
            }
        });
    }
}
