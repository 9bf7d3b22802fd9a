package nerode.sets.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.core.Word;

/** A word with variables, such as {@code a^n w b^n}. Literals that meet are joined, and empty ones dropped. */
public record Phrase(List<Factor> factors) {
    public static final Phrase EMPTY = new Phrase(List.of());

    /** A constant power of symbols is written out up to this length. */
    private static final int LONGEST_WRITTEN_OUT = 1000;

    public Phrase {
        List<Factor> joined = new ArrayList<>();
        for (Factor factor : factors) {
            int last = joined.size() - 1;
            if (!(factor instanceof Factor.Literal next)) {
                joined.add(factor);
            } else if (last >= 0 && joined.get(last) instanceof Factor.Literal before) {
                joined.set(last, new Factor.Literal(before.word().concat(next.word())));
            } else if (!next.word().isEmpty()) {
                joined.add(next);
            }
        }
        factors = List.copyOf(joined);
    }

    public static Phrase of(Factor... factors) {
        return new Phrase(List.of(factors));
    }

    public static Phrase of(Word word) {
        return of(new Factor.Literal(word));
    }

    public static Phrase variable(String name) {
        return of(new Factor.Variable(name, false));
    }

    public Phrase then(Phrase next) {
        return new Phrase(Stream.concat(factors.stream(), next.factors.stream()).toList());
    }

    public Phrase power(Term exponent) {
        Word word = literal().orElse(null);
        if (word != null && exponent instanceof Term.Constant count) {
            if (count.value() >= 0 && count.value() <= LONGEST_WRITTEN_OUT / Math.max(1, word.length())) {
                return of(word.repeat((int) count.value()));
            }
        }
        return of(new Factor.Power(this, exponent));
    }

    public Phrase reverse() {
        List<Factor> reversed = new ArrayList<>();
        for (Factor factor : factors) {
            if (factor instanceof Factor.Literal literal) {
                reversed.add(new Factor.Literal(literal.word().reverse()));
            } else if (factor instanceof Factor.Variable variable) {
                reversed.add(new Factor.Variable(variable.name(), !variable.reversed()));
            } else if (factor instanceof Factor.Power power) {
                reversed.add(new Factor.Power(power.base().reverse(), power.exponent()));
            }
        }
        Collections.reverse(reversed);
        return new Phrase(reversed);
    }

    /** The word, if this has only symbols. */
    public Optional<Word> literal() {
        if (factors.isEmpty()) {
            return Optional.of(Word.EMPTY);
        }
        return factors.size() == 1 && factors.get(0) instanceof Factor.Literal literal
                ? Optional.of(literal.word())
                : Optional.empty();
    }

    /** The variable, reversed or not, if this has nothing else. */
    public Optional<Factor.Variable> lone() {
        return factors.size() == 1 && factors.get(0) instanceof Factor.Variable variable
                ? Optional.of(variable)
                : Optional.empty();
    }

    /** The name, if this is one variable that is not reversed. */
    public Optional<String> name() {
        return lone().filter(variable -> !variable.reversed()).map(Factor.Variable::name);
    }
}
