package nerode.notation.jflap;

import java.util.List;
import nerode.contextfree.Pda;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.machine.EdgeWords;
import nerode.notation.machine.Machine;
import nerode.notation.regex.RegexParser;
import nerode.notation.regex.SymbolClass;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Lexer;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;
import nerode.notation.xml.Xml;
import nerode.regular.Automaton;
import nerode.regular.RegularExpression;
import nerode.regular.State;
import nerode.regular.Thompson;

/**
 * Reads JFLAP's labels as JFLAP does wherever that stays inside the alphabet. Elsewhere it reads what was plainly
 * meant, and notes what JFLAP would do.
 */
final class JflapLabels {
    private final Machine machine;
    private final Context context;

    private final Budget budget = Budget.of(100L * Limits.MAX_PARTS);

    JflapLabels(Machine machine, Context context) {
        this.machine = machine;
        this.context = context;
    }

    private void edge(int from, Span label, int to) {
        List<Word> range = range(label);
        if (!range.isEmpty()) {
            range.forEach(word -> machine.edge(from, word, to, label));
            return;
        }
        Tokens meant = Lexer.read(label, Lexer.Mode.LABEL, context);
        boolean regex = meant.size() > 1 && meant.contains("*(") && !(context.isOpen() && !meant.contains("*+|"));
        if (regex && !context.spells(label) && !listsSymbols(meant)) {
            context.note("notation.note.jflap-regex-label", label.excerpt());
            expand(from, RegexParser.ofJflap(meant, context), to, label);
            return;
        }
        for (Word word : words(label)) {
            machine.edge(from, word, to, label);
        }
    }

    private static boolean listsSymbols(Tokens label) {
        return label.contains(",") && label.split(",").stream().allMatch(item -> item.size() == 1);
    }

    private void move(int from, Span read, Span pop, int to, Span push) {
        Word popped = stackWord(pop);
        Word pushed = stackWord(push);
        for (Word word : words(read)) {
            machine.move(new Pda.Move(from, word, popped, to, pushed), read);
        }
    }

    /** JFLAP takes the first and third character behind any "[" for the ends of a range, and ignores the rest. */
    private List<Word> range(Span label) {
        int open = label.indexOf("[", 0);
        if (open < 0
                || label.at(open + 1) > label.at(open + 3)
                || open + 3 >= label.length()
                || context.spells(label)) {
            return List.of();
        }
        boolean regular = label.length() == 5 && label.isWrappedIn('[', ']') && label.at(2) == '-';
        List<Integer> symbols = SymbolClass.between(label.at(open + 1), label.at(open + 3), context);
        if (symbols.size() <= label.at(open + 3) - label.at(open + 1)) {
            if (!regular || symbols.isEmpty()) {
                return List.of();
            }
            context.note("notation.note.jflap-wide-range", label.toString());
        } else if (!regular) {
            context.note("notation.note.jflap-odd-range", label.excerpt(), label.at(open + 1), label.at(open + 3));
        }
        return symbols.stream().map(Word::of).toList();
    }

    private List<Word> words(Span label) {
        Word literal = context.literal(label);
        if (literal != null) {
            return List.of(literal);
        }
        Tokens meant = Lexer.read(label, Lexer.Mode.LABEL, context);
        List<Word> words = Words.standsForEmpty(meant) ? List.of(Word.EMPTY) : EdgeWords.of(meant, context);
        if (!context.isOpen()) {
            List<String> shown = words.stream()
                    .limit(20)
                    .map(context.alphabet()::show)
                    .map(Message::excerpt)
                    .toList();
            context.note("notation.note.jflap-label", label.excerpt(), shown);
        }
        return words;
    }

    /** Any character can be a stack symbol, so only a typed empty word and stray spaces count as slips. */
    private Word stackWord(Span text) {
        if (Words.isEmptyWord(text, context)) {
            context.note("notation.note.jflap-label", text.excerpt(), "ε");
            return Word.EMPTY;
        }
        if (text.containsAny(" ") && !context.has(' ')) {
            String joined = text.toString().replace(" ", "");
            context.note("notation.note.jflap-label", text.excerpt(), joined.isEmpty() ? "ε" : Message.excerpt(joined));
            return machine.stack().literal(text.rewritten(joined, 0));
        }
        return machine.stack().literal(text);
    }

    /** Puts Thompson's automaton for a regex in the place of an edge. */
    private void expand(int from, RegularExpression regex, int to, Span label) {
        Automaton part;
        try {
            part = Thompson.of(regex, budget);
        } catch (BudgetExceededException e) {
            throw label.fault(0, "notation.too-many-parts", Limits.MAX_PARTS);
        }
        int offset = machine.size();
        String name = Message.excerpt(machine.name(from));
        for (State inner : part.states()) {
            int state = machine.state(" " + machine.size());
            machine.describe(state, name + "." + (state - offset + 1), null);
            if (inner.start()) {
                machine.edge(from, Word.EMPTY, state, label);
            }
            if (inner.accepting()) {
                machine.edge(state, Word.EMPTY, to, label);
            }
        }
        for (Automaton.Edge edge : part.edges()) {
            machine.edge(offset + edge.from(), edge.label(), offset + edge.to(), label);
        }
    }

    /** JFLAP 7 and 8 name a transition's stack words alike. */
    void transition(Xml transition, boolean pushdown, int from, Span read, int to) {
        if (pushdown) {
            move(
                    from,
                    read,
                    transition.child("pop").text(),
                    to,
                    transition.child("push").text());
        } else {
            edge(from, read, to);
        }
    }
}
