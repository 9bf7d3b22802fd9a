package nerode.sets.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import nerode.core.Word;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;

/**
 * Tries each way in which a phrase spells a word: a given one, or any of a given length. It gives values to word
 * variables and to lone exponents, and leaves the other exponents as goals.
 */
final class Speller {
    private final Valuation values;
    private final int[] symbols;
    private final boolean given;
    private final List<Condition> goals = new ArrayList<>();

    private Speller(Valuation values, int[] symbols, boolean given) {
        this.values = values;
        this.symbols = symbols;
        this.given = given;
    }

    static Speller of(Word word, Valuation values) {
        return new Speller(values, word.toArray(), true);
    }

    static Speller ofLength(int length, Valuation values) {
        return new Speller(values, new int[length], false);
    }

    /** The word that has just been spelled. */
    Word word() {
        return Word.of(symbols);
    }

    /** Offers the goals of each way until one is taken. */
    boolean anyWay(Phrase phrase, Predicate<List<Condition>> taker) {
        return spell(phrase.factors(), 0, end -> end == symbols.length && taker.test(goals));
    }

    private boolean spell(List<Factor> factors, int at, IntPredicate then) {
        values.budget.spend(Valuation.NODE_STEPS);
        if (factors.isEmpty()) {
            return then.test(at);
        }
        IntPredicate rest = end -> spell(factors.subList(1, factors.size()), end, then);
        if (factors.get(0) instanceof Factor.Power power) {
            return copies(power.exponent(), 0, () -> rest.test(at))
                    || spell(power.base().factors(), at, end -> repeat(power.exponent(), at, end, rest));
        }
        Word known = values.of(factors.get(0));
        if (known != null) {
            return put(known, at) && rest.test(at + known.length());
        }
        Factor.Variable variable = (Factor.Variable) factors.get(0);
        long uses = factors.stream()
                .filter(factor ->
                        factor instanceof Factor.Variable other && other.name().equals(variable.name()))
                .count();
        for (int end = at; (end - at) * uses <= symbols.length - at; end++) {
            if (choose(variable, at, end, rest)) {
                return true;
            }
        }
        return false;
    }

    private boolean choose(Factor.Variable variable, int from, int to, IntPredicate rest) {
        if (!given) {
            Arrays.fill(symbols, from, to, 0);
        }
        do {
            Word word = slice(from, to);
            if (values.with(variable.name(), variable.reversed() ? word.reverse() : word, () -> rest.test(to))) {
                return true;
            }
        } while (!given && increment(from, to));
        return false;
    }

    private boolean increment(int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            symbols[i] = (symbols[i] + 1) % values.alphabet.size();
            if (symbols[i] > 0) {
                return true;
            }
        }
        return false;
    }

    /** The first copy stands between these indices. */
    private boolean repeat(Term exponent, int from, int to, IntPredicate rest) {
        if (from == to) {
            return under(Condition.Compare.of(exponent, Condition.Relation.GREATER, 0), () -> rest.test(to));
        }
        Word base = slice(from, to);
        double most = values.of(exponent).most();
        for (int count = 1; count <= most; count++) {
            int end = from + count * base.length();
            if (!put(base, end - base.length())) {
                break;
            }
            if (copies(exponent, count, () -> rest.test(end))) {
                return true;
            }
        }
        return false;
    }

    private boolean copies(Term exponent, int count, BooleanSupplier rest) {
        if (exponent instanceof Term.Variable variable) {
            Interval range = values.number(variable.name());
            return range.least() <= count
                    && count <= range.most()
                    && values.with(variable.name(), Interval.of(count), rest);
        }
        return under(Condition.Compare.of(exponent, Condition.Relation.EQUAL, count), rest);
    }

    private boolean under(Condition goal, BooleanSupplier rest) {
        goals.add(goal);
        boolean found = values.of(goal) != Truth.FALSE && rest.getAsBoolean();
        goals.remove(goals.size() - 1);
        return found;
    }

    private Word slice(int from, int to) {
        values.budget.spend(Valuation.NODE_STEPS + to - from);
        return Word.of(Arrays.copyOfRange(symbols, from, to));
    }

    private boolean put(Word word, int at) {
        values.budget.spend(word.length());
        boolean fits = at + word.length() <= symbols.length;
        for (int i = 0; fits && i < word.length(); i++) {
            fits = !given || symbols[at + i] == word.at(i);
            symbols[at + i] = given ? symbols[at + i] : word.at(i);
        }
        return fits;
    }
}
