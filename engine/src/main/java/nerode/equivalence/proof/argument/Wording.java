package nerode.equivalence.proof.argument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Message;
import nerode.core.Word;
import nerode.regular.Dfa;

/** How a proof writes grammars, automata and lists. */
public final class Wording {
    private Wording() {}

    /** In quotes if it could be taken for what separates alternatives or the items of a list. */
    public static String symbol(String name) {
        return name.equals("|") || name.equals(",") ? '"' + name + '"' : name;
    }

    /** Symbols with spaces between them. */
    public static String form(Symbols symbols, Word form) {
        return form.isEmpty()
                ? symbols.show(form)
                : form.stream().mapToObj(symbols::name).map(Wording::symbol).collect(Collectors.joining(" "));
    }

    /** A line for each nonterminal, the start symbol's first. */
    public static List<Step> rules(Grammar grammar) {
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        IntStream others = IntStream.range(0, byLeft.size()).filter(n -> n != grammar.start());
        return IntStream.concat(IntStream.of(grammar.start()), others)
                .mapToObj(n -> byLeft.get(n).isEmpty()
                        ? Step.of("proof.no-rule", grammar.name(n))
                        : Step.of("proof.rule", grammar.name(n), alternatives(grammar, byLeft.get(n))))
                .toList();
    }

    /** The lines that a known grammar does not have. */
    public static List<Step> newRules(Grammar grammar, Grammar known) {
        Set<Step> seen = Set.copyOf(rules(known));
        return rules(grammar).stream().filter(line -> !seen.contains(line)).toList();
    }

    /** A line for each state. */
    public static List<Step> table(Dfa dfa, Alphabet alphabet) {
        List<Step> lines = new ArrayList<>();
        for (int state = 0; state < dfa.stateCount(); state++) {
            int from = state;
            List<String> moves = IntStream.range(0, alphabet.size())
                    .mapToObj(letter -> symbol(alphabet.symbol(letter)) + " → " + dfa.step(from, letter))
                    .toList();
            lines.add(Step.of(dfa.isAccepting(state) ? "proof.accepting-state" : "proof.state", state, moves));
        }
        return lines;
    }

    public static Object anyOf(List<?> items) {
        return joined("proof.or", items);
    }

    public static Object allOf(List<?> items) {
        return joined("proof.and", items);
    }

    /** The name, with as many primes as set it apart from those taken. It is then taken too. */
    public static String fresh(String name, Set<String> taken) {
        String primed = name;
        while (!taken.add(primed)) {
            primed += "′";
        }
        return primed;
    }

    /** Every name that a claim uses. */
    public static Set<String> names(Claim claim) {
        Set<String> names = new HashSet<>(claim.alphabet().symbols());
        names.addAll(claim.subset().symbols().nonterminals());
        names.addAll(claim.superset().symbols().nonterminals());
        return names;
    }

    private static Object joined(String key, List<?> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : Message.of(key, items.subList(0, last), items.get(last));
    }

    private static String alternatives(Grammar grammar, List<Grammar.Rule> rules) {
        return rules.stream().map(rule -> form(grammar.symbols(), rule.right())).collect(Collectors.joining(" | "));
    }
}
