package nerode.notation.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import nerode.contextfree.Pda;
import nerode.core.Alphabet;
import nerode.core.Keywords;
import nerode.core.Word;
import nerode.notation.source.Quotes;
import nerode.notation.source.Source;
import nerode.notation.token.Spelling;
import nerode.regular.Automaton;
import nerode.regular.State;

/** Writes a finite or pushdown automaton as headings and one line a transition. */
public final class MachineWriter {
    private final List<State> states;
    private final List<String> names;
    private final Spelling spelling;
    private final BitSet mentioned = new BitSet();
    private final StringBuilder body = new StringBuilder();

    private MachineWriter(Alphabet alphabet, List<State> states) {
        this.states = states;
        List<String> distinct =
                Spelling.distinct(states.stream().map(State::name).toList());
        // Without quotes, Q0 could be taken for a slip in q0.
        Map<String, Long> alike =
                distinct.stream().collect(Collectors.groupingBy(StateNames::folded, Collectors.counting()));
        this.names = distinct.stream()
                .map(name -> name.length() > 1 && alike.getOrDefault(StateNames.folded(name), 0L) > 1
                        ? Quotes.quote(name, '"')
                        : spell(name))
                .toList();
        this.spelling = new Spelling(alphabet);
    }

    public static String write(Automaton automaton) {
        MachineWriter writer = new MachineWriter(automaton.alphabet(), automaton.states());
        for (Automaton.Edge edge : automaton.edges()) {
            writer.line(
                    writer.name(edge.from()) + " " + writer.spelling.word(edge.label()) + " " + writer.name(edge.to()));
        }
        return writer.headings() + writer.body;
    }

    public static String write(Pda pda) {
        MachineWriter writer = new MachineWriter(pda.alphabet(), pda.states());
        for (Pda.Move move : pda.moves()) {
            writer.line(writer.name(move.from()) + ", " + writer.spelling.word(move.read()) + ", "
                    + stackWord(pda, move.pop()) + " -> " + writer.name(move.to()) + ", "
                    + stackWord(pda, move.push()));
        }
        return writer.headings() + String.join("\n", stackHeadings(pda)) + "\n" + writer.body;
    }

    /** What a pushdown automaton's moves leave unsaid. */
    public static List<String> stackHeadings(Pda pda) {
        List<String> headings = new ArrayList<>();
        List<String> declared = pda.stackAlphabet().symbols().stream()
                .filter(symbol -> symbol.length() > 1 && !symbol.equals("Z0") && isBareStackSymbol(symbol))
                .toList();
        if (!declared.isEmpty()) {
            headings.add("stack-symbols: " + String.join(" ", declared));
        }
        headings.add("stack: " + stackWord(pda, pda.initialStack()));
        headings.add("by: " + Keywords.of(pda.acceptance()));
        return headings;
    }

    public static String stackWord(Pda pda, Word word) {
        if (word.isEmpty()) {
            return new Spelling(pda.alphabet()).emptyWord();
        }
        List<String> names = word.stream().mapToObj(pda.stackAlphabet()::symbol).toList();
        String joined = String.join("", names);
        // Characters that run together could spell Z0, or a word such as "eps".
        boolean spaced = pda.stackAlphabet().hasLongSymbols()
                || joined.contains("Z0")
                || joined.contains("_")
                || (joined.length() > 2 && joined.chars().anyMatch(c -> "elEL".indexOf(c) >= 0));
        StringJoiner text = new StringJoiner(spaced ? " " : "");
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            // As usual at the bottom of a word; elsewhere these could start a comment or a formula.
            boolean bottom = i == names.size() - 1 && (name.equals("$") || name.equals("#"));
            text.add(bottom || isBareStackSymbol(name) ? name : Quotes.quote(name, '"'));
        }
        return text.toString();
    }

    public static boolean isBareStackSymbol(String symbol) {
        boolean word = List.of("empty", "none", "leer").contains(symbol);
        return Spelling.isAscii(symbol, "⊥+*'_()") && !symbol.startsWith("'") && symbol.length() < 20 && !word;
    }

    private static String spell(String name) {
        boolean word = name.length() > 1 && Source.original(name).skipLetters(0) == name.length();
        boolean reserved =
                word && (Heading.of(Source.original(name + ": x")) != null || TransitionTable.isCorner(name));
        return Spelling.isAscii(name, "_'") && !name.startsWith("'") && !reserved && !StateNames.isReserved(name)
                ? name
                : Quotes.quote(name, '"');
    }

    private String name(int state) {
        mentioned.set(state);
        return names.get(state);
    }

    private void line(String line) {
        body.append(line).append('\n');
    }

    private String headings() {
        StringBuilder start = new StringBuilder("start:");
        StringBuilder accept = new StringBuilder("accept:");
        for (int i = 0; i < states.size(); i++) {
            start.append(states.get(i).start() ? " " + name(i) : "");
            accept.append(states.get(i).accepting() ? " " + name(i) : "");
        }
        String all = mentioned.cardinality() < states.size() ? "states: " + String.join(" ", names) + "\n" : "";
        return spelling.heading() + all + start + "\n" + accept + "\n";
    }
}
