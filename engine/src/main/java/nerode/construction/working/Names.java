package nerode.construction.working;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;

/** Names for the states and symbols that a construction makes. */
public final class Names {
    private Names() {}

    /** As {@code {q0,q1}}, or ∅. */
    public static String set(IntStream members, IntFunction<String> name) {
        StringJoiner set = new StringJoiner(",", "{", "}").setEmptyValue("∅");
        members.forEachOrdered(member -> set.add(name.apply(member)));
        return set.toString();
    }

    /** The names in their order. One that repeats an earlier or a reserved one gets one or two primes, or else a number. */
    public static List<String> distinct(List<String> names, Collection<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        taken.addAll(names);
        Set<String> given = new HashSet<>(reserved);
        List<String> distinct = new ArrayList<>();
        int serial = 1;
        for (String name : names) {
            String free = name;
            if (!given.add(name)) {
                free = name + "'";
                while (!taken.add(free)) {
                    free = free.equals(name + "'") ? name + "''" : name + "_" + serial++;
                }
            }
            distinct.add(free);
        }
        return distinct;
    }

    /** The same grammar, with no two symbols of one name. */
    public static Grammar distinct(Grammar grammar) {
        List<String> names =
                distinct(grammar.symbols().nonterminals(), grammar.alphabet().symbols());
        return new Grammar(new Symbols(grammar.alphabet(), names), grammar.start(), grammar.rules());
    }
}
