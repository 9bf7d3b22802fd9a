package nerode.sets.member;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Nfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;
import org.jspecify.annotations.Nullable;

/** The values that variables have so far, and what follows from them. */
final class Valuation {
    /** For each node of a tree that is evaluated. */
    static final int NODE_STEPS = 12;

    final Map<String, Word> words = new HashMap<>();
    final Map<String, Interval> numbers = new HashMap<>();
    final Alphabet alphabet;
    final Budget budget;
    private final IdentityHashMap<Regex, Nfa> automata = new IdentityHashMap<>();

    Valuation(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
    }

    Interval number(String name) {
        return numbers.getOrDefault(name, Interval.NATURAL);
    }

    /** Runs a search with a value for a word that had none. */
    boolean with(String name, Word value, BooleanSupplier search) {
        words.put(name, value);
        boolean found = search.getAsBoolean();
        words.remove(name);
        return found;
    }

    boolean with(String name, Interval value, BooleanSupplier search) {
        Interval before = number(name);
        numbers.put(name, value);
        boolean found = search.getAsBoolean();
        numbers.put(name, before);
        return found;
    }

    /** Null while it is open. No exponent within a condition can be negative. */
    @Nullable
    Word of(Phrase phrase) {
        Word word = Word.EMPTY;
        for (Factor factor : phrase.factors()) {
            Word next = of(factor);
            if (next == null) {
                return null;
            }
            budget.spend(NODE_STEPS + word.length() + next.length());
            word = word.isEmpty() ? next : word.concat(next);
        }
        return word;
    }

    @Nullable
    Word of(Factor factor) {
        if (factor instanceof Factor.Variable variable) {
            Word word = words.get(variable.name());
            return word != null && variable.reversed() ? word.reverse() : word;
        }
        if (factor instanceof Factor.Power power) {
            Word base = of(power.base());
            Interval copies = of(power.exponent());
            if (base == null || !copies.isExact()) {
                return null;
            }
            int count = (int) Math.max(0, copies.least());
            budget.spend((long) Integer.BYTES * base.length() * count);
            return base.repeat(count);
        }
        return ((Factor.Literal) factor).word();
    }

    Interval of(Term term) {
        budget.spend(NODE_STEPS);
        if (term instanceof Term.Constant constant) {
            return Interval.of((double) constant.value());
        }
        if (term instanceof Term.Variable variable) {
            return number(variable.name());
        }
        if (term instanceof Term.Operation operation) {
            return of(operation.left()).with(operation.operator(), of(operation.right()));
        }
        return term instanceof Term.Absolute absolute ? of(absolute.inner()).absolute() : measure((Term.Measure) term);
    }

    private Interval measure(Term.Measure measure) {
        Word word = of(measure.word());
        if (word == null) {
            return Interval.NATURAL;
        }
        if (measure instanceof Term.Count count) {
            return Interval.of(Linear.occurrences(count.part(), word));
        }
        double value = 0;
        for (int i = 0; i < word.length(); i++) {
            value = 2 * value + (word.at(i) == ((Term.Binary) measure).one() ? 1 : 0);
        }
        return Interval.of(value);
    }

    Truth of(Condition condition) {
        budget.spend(NODE_STEPS);
        if (condition instanceof Condition.Compare compare) {
            return of(compare.left())
                    .with(Term.Operator.MINUS, of(compare.right()))
                    .is(compare.relation());
        }
        if (condition instanceof Condition.All all) {
            return every(all.parts().size(), i -> of(all.parts().get(i)));
        }
        if (condition instanceof Condition.Any any) {
            return every(any.parts().size(), i -> of(any.parts().get(i)).not()).not();
        }
        if (condition instanceof Condition.Prime prime) {
            Interval number = of(prime.number());
            return number.isExact() ? Truth.of(isPrime((long) number.least())) : Truth.OPEN;
        }
        return condition instanceof Condition.Not not ? of(not.inner()).not() : onWords(condition);
    }

    private Truth onWords(Condition condition) {
        if (condition instanceof Condition.Equal equal) {
            return on(equal.left(), left -> on(equal.right(), right -> Truth.of(left.equals(right))));
        }
        if (condition instanceof Condition.Matches matches) {
            Nfa nfa = automata.computeIfAbsent(
                    matches.regex(), regex -> Nfa.of(new RegularExpression(alphabet, regex), budget));
            return on(matches.word(), word -> Truth.of(nfa.accepts(word, budget)));
        }
        if (condition instanceof Condition.Has has) {
            return on(has.word(), word -> on(has.part(), part -> Truth.of(has(word, has.place(), part))));
        }
        if (condition instanceof Condition.At at) {
            Interval position = of(at.position());
            return position.isExact() ? on(at.word(), word -> at(word, position.least(), at.symbol())) : Truth.OPEN;
        }
        Condition.EveryPrefix every = (Condition.EveryPrefix) condition;
        return on(
                every.word(),
                word -> every(word.length() + 1, end -> {
                    words.put(every.prefix(), word.slice(0, end));
                    Truth truth = of(every.body());
                    words.remove(every.prefix());
                    return truth;
                }));
    }

    private Truth on(Phrase phrase, Function<Word, Truth> test) {
        Word word = of(phrase);
        return word == null ? Truth.OPEN : test.apply(word);
    }

    private static Truth every(int count, IntFunction<Truth> part) {
        Truth truth = Truth.TRUE;
        for (int i = 0; i < count && truth != Truth.FALSE; i++) {
            truth = truth.and(part.apply(i));
        }
        return truth;
    }

    private static boolean has(Word word, Condition.Place place, Word part) {
        return switch (place) {
            case START -> word.startsWith(part);
            case END -> part.length() <= word.length() && word.occursAt(word.length() - part.length(), part);
            case ANYWHERE -> part.isEmpty() || Linear.occurrences(part, word) > 0;
        };
    }

    private static Truth at(Word word, double position, int symbol) {
        double index = position > 0 ? position - 1 : word.length() + position;
        return Truth.of(index >= 0 && index < word.length() && word.at((int) index) == symbol);
    }

    private boolean isPrime(long number) {
        for (long divisor = 2; divisor * divisor <= number; divisor++) {
            budget.spend(1);
            if (number % divisor == 0) {
                return false;
            }
        }
        return number >= 2;
    }
}
