package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.contextfree.rewriting.StateProduct;
import nerode.core.Alphabet;
import nerode.core.Message;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/** Says in words which words a box holds. */
final class BoxWording {
    private static final long ALL_LETTERS = -1;

    private final Counter counter;
    private final Alphabet alphabet;

    /** The transition that each letter of a box stands for. */
    private final List<Integer> transitions;

    BoxWording(Counter counter, Alphabet alphabet, List<Integer> transitions) {
        this.counter = counter;
        this.alphabet = alphabet;
        this.transitions = transitions;
    }

    /** The bounds that hold before every letter. */
    static Box.Place commonBounds(Box box) {
        return box.inner().stream().reduce(Box.Place.NOWHERE, Box.Place::hull);
    }

    /** The box with no condition but that its letters form a path from one state to another. */
    Box allPaths(int from, int to) {
        List<Box.Place> places = letters(ALL_LETTERS)
                .mapToObj(letter ->
                        new Box.Place(where(other -> target(other) == source(letter)), Interval.ALL, Interval.ALL))
                .toList();
        return new Box(
                Totals.covering(Interval.ALL),
                where(letter -> source(letter) == from),
                where(letter -> target(letter) == to),
                places);
    }

    Step counter() {
        if (!hasControl()) {
            return Step.of(
                    "proof.boxes.weights",
                    letters(ALL_LETTERS)
                            .mapToObj(letter -> name(letter) + " = " + weight(letter))
                            .toList());
        }
        return new Step(
                Message.of("proof.boxes.control"),
                letters(ALL_LETTERS)
                        .mapToObj(letter -> Step.of(
                                "proof.boxes.transition",
                                name(letter),
                                symbol(letter),
                                source(letter),
                                target(letter),
                                weight(letter)))
                        .toList());
    }

    /** {@code key} says whether the nonterminal derives exactly the box, or only words of it. */
    Step lemma(String key, String nonterminal, StateProduct.Triple triple, Box box) {
        List<Step> conditions = new ArrayList<>();
        if (transitions.size() < counter.weights().length()) {
            conditions.add(Step.of(hasControl() ? "proof.boxes.listed" : "proof.boxes.letters", names(ALL_LETTERS)));
        }
        conditions.addAll(localConditions(box, allPaths(triple.from(), triple.to())));
        conditions.addAll(bounds(box, "proof.boxes.prefix", Box.Place::prefix));
        conditions.addAll(bounds(box, "proof.boxes.suffix", Box.Place::suffix));
        Message words = words(box.totals());
        Message sentence = hasControl()
                ? Message.of(key + "-between", nonterminal, words, triple.from(), triple.to())
                : Message.of(key, nonterminal, words);
        return new Step(
                Message.of(conditions.isEmpty() ? "proof.sentence" : "proof.boxes.where", sentence), conditions);
    }

    private List<Step> localConditions(Box box, Box free) {
        List<Step> conditions = new ArrayList<>();
        if ((free.first() & ~box.first()) != 0) {
            conditions.add(Step.of("proof.boxes.first", Wording.anyOf(names(box.first()))));
        }
        if ((free.last() & ~box.last()) != 0) {
            conditions.add(Step.of("proof.boxes.last", Wording.anyOf(names(box.last()))));
        }
        letters(ALL_LETTERS).forEach(letter -> {
            long after = box.inner().get(letter).after();
            long barred = free.inner().get(letter).after() & ~after;
            if (barred != 0) {
                conditions.add(
                        after == 0
                                ? Step.of("proof.boxes.not-inside", name(letter))
                                : Step.of("proof.boxes.not-after", name(letter), Wording.anyOf(names(barred))));
            }
        });
        return conditions;
    }

    private List<Step> bounds(Box box, String key, Function<Box.Place, Interval> side) {
        Interval common = side.apply(commonBounds(box));
        List<Step> conditions = new ArrayList<>();
        if (!common.isEmpty() && !common.equals(Interval.ALL)) {
            conditions.add(Step.of(key, range(common)));
        }
        letters(where(letter -> box.inner().get(letter).after() != 0)).forEach(letter -> {
            Interval own = side.apply(box.inner().get(letter));
            if (!own.equals(common)) {
                conditions.add(Step.of(key + "-at", range(own), name(letter)));
            }
        });
        return conditions;
    }

    private Message words(Totals totals) {
        List<Interval> ranges = totals.intervals();
        if (ranges.equals(List.of(Interval.ALL))) {
            return Message.of("proof.words.any");
        }
        return comparison(ranges)
                .orElseGet(() -> Message.of(
                        "proof.words.weight",
                        Wording.anyOf(ranges.stream().map(BoxWording::range).toList())));
    }

    /** Where the counter compares two letters, says so without weights. */
    private Optional<Message> comparison(List<Interval> ranges) {
        List<String> up = names(where(letter -> weight(letter) == 1));
        List<String> down = names(where(letter -> weight(letter) == -1));
        if (hasControl() || counter.largestWeight() != 1 || up.size() != 1 || down.size() != 1 || ranges.size() != 1) {
            return Optional.empty();
        }
        boolean upLeads = ranges.get(0).low() >= 0;
        Interval lead = upLeads ? ranges.get(0) : ranges.get(0).negated();
        boolean exact = lead.low() == lead.high();
        if (!exact && (lead.low() < 0 || lead.high() != Interval.INFINITY)) {
            return Optional.empty();
        }
        String amount = lead.low() == 0 ? "as-many" : lead.low() == 1 ? "one-more" : "more";
        return Optional.of(Message.of(
                "proof.words." + (exact ? "" : "at-least-") + amount,
                (upLeads ? up : down).get(0),
                (upLeads ? down : up).get(0),
                lead.low()));
    }

    private static Object range(Interval values) {
        if (values.low() == values.high()) {
            return values.low();
        }
        if (values.low() == -Interval.INFINITY) {
            return Message.of("proof.at-most", values.high());
        }
        return values.high() == Interval.INFINITY
                ? Message.of("proof.at-least", values.low())
                : Message.of("proof.between", values.low(), values.high());
    }

    private boolean hasControl() {
        return counter.control().stateCount() > 1;
    }

    private IntStream letters(long set) {
        return IntStream.range(0, transitions.size()).filter(letter -> Box.has(set, letter));
    }

    private long where(IntPredicate wanted) {
        return letters(ALL_LETTERS)
                .filter(wanted)
                .mapToLong(letter -> 1L << letter)
                .sum();
    }

    private List<String> names(long set) {
        return letters(set).mapToObj(this::name).toList();
    }

    private String name(int letter) {
        return hasControl() ? symbol(letter) + "@" + source(letter) : symbol(letter);
    }

    private String symbol(int letter) {
        return Wording.symbol(alphabet.symbol(transitions.get(letter) % alphabet.size()));
    }

    private int source(int letter) {
        return transitions.get(letter) / alphabet.size();
    }

    private int target(int letter) {
        return counter.control().step(source(letter), transitions.get(letter) % alphabet.size());
    }

    private int weight(int letter) {
        return counter.weights().at(transitions.get(letter));
    }
}
