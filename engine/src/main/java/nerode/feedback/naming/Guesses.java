package nerode.feedback.naming;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.sets.syntax.Condition;

/** Writes the sets that fit a language's short words. Nothing here is known to hold for longer ones. */
record Guesses(ShortWords words, Alphabet alphabet, Budget budget) {
    private static final String NUMBERS = "nmkjil";
    private static final String PLAIN = "0123456789+" + NUMBERS;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿᵐᵏʲⁱˡ";
    private static final int MOST_ON_COUNTS = 2;

    /** Such as <code>{ w | #a(w) > #b(w) }</code>. */
    Optional<String> byCounts() {
        List<String> names =
                alphabet.symbols().stream().map(symbol -> "#" + symbol + "(w)").toList();
        return words.counted()
                .map(words::samples)
                .filter(Samples::areTelling)
                .flatMap(samples -> samples.cover(samples.atoms(budget), budget))
                .filter(atoms -> !atoms.isEmpty() && atoms.size() <= MOST_ON_COUNTS)
                .map(atoms -> set(
                                "w",
                                atoms.stream().map(atom -> atom.text(names)).toList())
                        .replace("(" + String.join(" + ", names) + ")", "|w|")
                        .replace(" " + String.join(" + ", names) + " ", " |w| "));
    }

    /** Such as <code>{ aⁿb²ⁿ | n ≥ 1 }</code>. If a block parts two of one symbol, it may or may not be empty. */
    List<String> byBlocks() {
        Word blocks = words.blocks().orElse(Word.EMPTY);
        Samples samples = blocks.isEmpty() ? null : words.samples(blocks);
        if (samples == null || !samples.areTelling()) {
            return List.of();
        }
        List<Atom> atoms = samples.atoms(budget);
        Map<Integer, Atom> defined = takeDefinitions(atoms, samples);
        List<Atom> chosen = samples.cover(atoms, budget).orElse(null);
        if (chosen == null) {
            return List.of();
        }
        List<Atom> withParting = new ArrayList<>(chosen);
        atoms.stream()
                .filter(atom -> atom.relation() == Condition.Relation.AT_LEAST && atom.constant() == 1)
                .filter(atom -> atom.weights().stream().map(Math::abs).sum() == 1)
                .filter(atom -> samples.outside().stream().allMatch(atom::holds))
                .forEach(withParting::add);
        return Stream.of(chosen, withParting)
                .distinct()
                .map(each -> write(blocks, defined, each))
                .toList();
    }

    /** Takes the equations that can go into the exponents, and leaves the atoms and samples that they do not settle. */
    private static Map<Integer, Atom> takeDefinitions(List<Atom> atoms, Samples samples) {
        Map<Integer, Atom> defined = new TreeMap<>();
        for (Atom atom : List.copyOf(atoms)) {
            for (int i = samples.dimension() - 1; i >= 0; i--) {
                int index = i;
                Predicate<Atom> uses = other -> other.weights().at(index) != 0;
                if (atom.defines(index)
                        && atoms.contains(atom)
                        && defined.values().stream().noneMatch(uses)) {
                    defined.put(index, atom);
                    atoms.removeIf(uses);
                    samples.outside().removeIf(Predicate.not(atom::holds));
                }
            }
        }
        return defined;
    }

    private String write(Word blocks, Map<Integer, Atom> defined, List<Atom> atoms) {
        Deque<String> letters =
                NUMBERS.chars().mapToObj(Character::toString).collect(Collectors.toCollection(ArrayDeque::new));
        List<String> names = IntStream.range(0, blocks.length())
                .mapToObj(i -> defined.containsKey(i) ? "" : letters.pop())
                .toList();
        StringJoiner pattern = new StringJoiner(alphabet.hasLongSymbols() ? " " : "");
        for (int i = 0; i < blocks.length(); i++) {
            Atom definition = defined.get(i);
            String exponent = definition == null ? names.get(i) : definition.definition(i, names);
            pattern.add(alphabet.symbol(blocks.at(i)) + (exponent.equals("1") ? "" : raised(exponent)));
        }
        List<String> conditions = atoms.stream().map(atom -> atom.text(names)).toList();
        String free = names.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(", "));
        return set(pattern.toString(), conditions.isEmpty() ? List.of(free + " ≥ 0") : conditions);
    }

    private static String raised(String exponent) {
        return exponent.chars()
                .filter(c -> c != ' ')
                .mapToObj(c -> String.valueOf(RAISED.charAt(PLAIN.indexOf(c))))
                .collect(Collectors.joining());
    }

    private static String set(String pattern, List<String> conditions) {
        return "{ " + pattern + " | " + String.join(", ", conditions) + " }";
    }
}
