package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.sets.automata.Constraint;
import nerode.sets.automata.Dfas;
import nerode.sets.automata.WeightedDfa;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Substitution;
import nerode.sets.syntax.Variables;

/**
 * The grammar of a case in which each variable is tied in one way at most: to its mirror image, to a counter, or to
 * being a palindrome. The ties must nest like brackets.
 */
final class Nesting {
    private static final int MOST_ORDERS = 200;

    /** What ties the pieces of some variables. */
    private sealed interface Tie {}

    private record Mirror(String name) implements Tie {}

    private record Palindrome(String name, boolean wanted) implements Tie {}

    private record Counter(Constraint total, Constraint prefixes) implements Tie {}

    private final Case now;
    private final Rules rules;
    private final Budget budget;
    private final Mirrors mirrors;
    private final List<Piece> written;
    private final Map<String, Tie> ties = new HashMap<>();

    Nesting(Case now, Rules rules, Dfas dfas) {
        this.now = now;
        this.rules = rules;
        this.budget = dfas.budget();
        this.mirrors = new Mirrors(rules, dfas);
        this.written = now.pattern.factors().stream().map(Piece::of).toList();
    }

    /** The form that derives the case's words. Where ties cross, neighbours that commute are tried the other way round. */
    Optional<Word> form() {
        if (!tieMirrors()
                || !now.constraints.stream().allMatch(this::tieTotal)
                || !now.rest.stream().allMatch(this::tieRest)) {
            return Optional.empty();
        }
        Index<List<Piece>> orders = new Index<>();
        orders.add(written);
        for (int i = 0; i < Math.min(orders.size(), MOST_ORDERS); i++) {
            List<Piece> order = orders.get(i);
            budget.spend((long) Budget.OBJECT * order.size() * order.size());
            if (nests(order)) {
                return Optional.of(form(order));
            }
            for (int k = 1; k < order.size(); k++) {
                if (commute(order.get(k - 1), order.get(k))) {
                    List<Piece> swapped = new ArrayList<>(order);
                    Collections.swap(swapped, k - 1, k);
                    orders.add(swapped);
                }
            }
        }
        return Optional.empty();
    }

    private List<Piece> piecesOf(String name) {
        return written.stream().filter(piece -> piece.name().equals(name)).toList();
    }

    private boolean tieMirrors() {
        for (String name : Variables.of(now.pattern).all()) {
            List<Piece> pieces = piecesOf(name);
            if (pieces.size() == 2 && (now.isNumber(name) || pieces.get(1).reversed())) {
                ties.put(name, new Mirror(name));
            } else if (pieces.size() > 1) {
                return false;
            }
        }
        return true;
    }

    private boolean tie(Phrase subject, Tie tie) {
        return subject.name()
                .filter(name -> !piecesOf(name).isEmpty() && ties.putIfAbsent(name, tie) == null)
                .isPresent();
    }

    private static Constraint anyValue(Linear sum) {
        return new Constraint(sum, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    private boolean tieTotal(Constraint total) {
        return total.subjects().stream().allMatch(subject -> tie(subject, new Counter(total, anyValue(total.sum()))));
    }

    private boolean tieRest(Condition condition) {
        if (condition instanceof Condition.EveryPrefix every) {
            return tiePrefixes(every);
        }
        boolean wanted = !(condition instanceof Condition.Not);
        if ((wanted ? condition : condition.negated()) instanceof Condition.Equal equal
                && equal.left().equals(equal.right().reverse())
                && equal.left().lone().isPresent()) {
            String name = equal.left().lone().get().name();
            return tie(Phrase.variable(name), new Palindrome(name, wanted));
        }
        return false;
    }

    /** A bound on all prefixes shares its counter with a constraint on the same sum. */
    private boolean tiePrefixes(Condition.EveryPrefix every) {
        boolean onPrefixAlone = Variables.of(every.body()).all().stream().allMatch(every.prefix()::equals);
        Constraint range = Constraint.of(
                        Substitution.of(every.prefix(), every.word()).in(every.body()))
                .filter(found -> onPrefixAlone && every.word().name().isPresent() && found.modulus() == 0)
                .filter(found -> found.onlyCounts() && found.subjects().equals(List.of(every.word())))
                .orElse(null);
        if (range == null) {
            return false;
        }
        String name = every.word().name().orElseThrow();
        if (ties.get(name) instanceof Counter counter && counter.prefixes.equals(anyValue(range.sum()))) {
            ties.put(name, new Counter(counter.total, range));
            return true;
        }
        return tie(every.word(), new Counter(anyValue(range.sum()), range));
    }

    /** The indices of the pieces that share a tie with this one. */
    private int[] tiedTo(int index, List<Piece> pieces) {
        Tie tie = ties.get(pieces.get(index).name());
        return IntStream.range(0, pieces.size())
                .filter(i -> i == index
                        || (tie != null && tie.equals(ties.get(pieces.get(i).name()))))
                .toArray();
    }

    /** Whatever stands between two neighbours of one tie must have its whole tie there. */
    private boolean nests(List<Piece> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            int from = i;
            int to = Arrays.stream(tiedTo(i, pieces))
                    .filter(k -> k > from)
                    .findFirst()
                    .orElse(from);
            if (IntStream.range(from + 1, to)
                    .flatMap(k -> Arrays.stream(tiedTo(k, pieces)))
                    .anyMatch(k -> k < from || k > to)) {
                return false;
            }
        }
        return true;
    }

    private boolean commute(Piece left, Piece right) {
        if (left.base() != null && right.base() != null) {
            return BlockGrammar.root(left.base()).equals(BlockGrammar.root(right.base()));
        }
        return freeSymbols(left)
                .filter(symbols -> freeSymbols(right).equals(Optional.of(symbols)))
                .isPresent();
    }

    /** The symbols of a word variable, if only its length matters otherwise. */
    private Optional<BitSet> freeSymbols(Piece piece) {
        Tie tie = ties.get(piece.name());
        boolean byLength = tie instanceof Counter counter
                && counter.total.weights(Phrase.variable(piece.name())).keySet().equals(Set.of(Word.EMPTY));
        if (piece.base() != null || (tie != null && !byLength)) {
            return Optional.empty();
        }
        Dfa dfa = now.domain(piece.name());
        Set<BitSet> symbolSets = new HashSet<>();
        for (int state = 0; state < dfa.stateCount(); state++) {
            Map<Integer, BitSet> byTarget = new HashMap<>();
            for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
                if (!Dfas.isDead(dfa, dfa.step(state, symbol))) {
                    byTarget.computeIfAbsent(dfa.step(state, symbol), target -> new BitSet())
                            .set(symbol);
                }
            }
            symbolSets.addAll(byTarget.values());
        }
        return symbolSets.size() == 1 ? symbolSets.stream().findFirst() : Optional.empty();
    }

    private Word form(List<Piece> pieces) {
        Word form = Word.EMPTY;
        for (int i = 0; i < pieces.size(); ) {
            int[] tied = tiedTo(i, pieces);
            form = form.concat(form(tied, pieces));
            i = tied[tied.length - 1] + 1;
        }
        return form;
    }

    private Word form(int[] tied, List<Piece> pieces) {
        Piece first = pieces.get(tied[0]);
        Tie tie = ties.get(first.name());
        if (tie instanceof Counter counter) {
            CounterGrammar grammar = new CounterGrammar(counter.total, counter.prefixes, rules, budget);
            for (int k = 0; k < tied.length; k++) {
                Piece piece = pieces.get(tied[k]);
                Map<Word, Long> weights = counter.total.weights(Phrase.variable(piece.name()));
                grammar.append(
                        k == 0 ? Word.EMPTY : form(pieces.subList(tied[k - 1] + 1, tied[k])),
                        piece,
                        new WeightedDfa(now.domain(piece.name()), weights, budget));
            }
            return grammar.form();
        }
        if (tie instanceof Mirror mirror) {
            Word inner = form(pieces.subList(tied[0] + 1, tied[1]));
            return mirrors.around(now.domain(mirror.name), first, inner, pieces.get(tied[1]));
        }
        if (tie instanceof Palindrome palindrome) {
            return mirrors.palindromes(now.domain(palindrome.name), palindrome.wanted);
        }
        return first.name().isEmpty() ? first.spell(0) : mirrors.alone(now.domain(first.name()), first);
    }
}
