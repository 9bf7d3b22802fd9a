package nerode.sets.automata;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.core.Alphabet;
import nerode.regular.Regex;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.SetDescription;

/** The conditions that only say that a word matches a regex. */
public final class Shapes {
    private Shapes() {}

    /** The regex of a set that is one word with one such condition. It may be far smaller than a DFA. */
    public static Optional<Regex> asRegex(SetDescription set) {
        if (set.clauses().size() != 1 || set.clauses().get(0).pattern().name().isEmpty()) {
            return Optional.empty();
        }
        SetDescription.Clause clause = set.clauses().get(0);
        List<Condition> conditions = clause.condition().conjuncts().stream()
                .filter(condition ->
                        !(condition instanceof Condition.Matches match && isEverything(match.regex(), set.alphabet())))
                .toList();
        return conditions.size() == 1
                ? asMatch(conditions.get(0), set.alphabet())
                        .filter(match -> match.word().equals(clause.pattern()))
                        .map(Condition.Matches::regex)
                : Optional.empty();
    }

    private static boolean isEverything(Regex regex, Alphabet alphabet) {
        if (!(regex instanceof Regex.Repeat star) || !star.equals(Regex.star(star.body()))) {
            return false;
        }
        return star.body().equals(anySymbol(alphabet))
                || (star.body() instanceof Regex.Union union
                        && IntStream.range(0, alphabet.size())
                                .mapToObj(Regex.Symbol::new)
                                .allMatch(union.alternatives()::contains));
    }

    private static Regex anySymbol(Alphabet alphabet) {
        return new Regex.AnyOf(IntStream.range(0, alphabet.size()).boxed().toList());
    }

    static Optional<Condition.Matches> asMatch(Condition condition, Alphabet alphabet) {
        Regex anything = Regex.star(anySymbol(alphabet));
        if (condition instanceof Condition.Matches matches) {
            return Optional.of(matches);
        }
        if (condition instanceof Condition.Equal equal) {
            return spelling(equal.right())
                    .map(word -> matching(equal.left(), word))
                    .or(() -> spelling(equal.left()).map(word -> matching(equal.right(), word)));
        }
        if (condition instanceof Condition.Has has) {
            Regex before = has.place() == Condition.Place.START ? Regex.EPSILON : anything;
            Regex after = has.place() == Condition.Place.END ? Regex.EPSILON : anything;
            return spelling(has.part()).map(part -> matching(has.word(), before, part, after));
        }
        if (!(condition instanceof Condition.At at)) {
            return Optional.empty();
        }
        return Linear.of(at.position())
                .filter(Linear::isConstant)
                .map(Linear::constant)
                .map(position -> {
                    int skipped = Math.toIntExact(Math.max(0, Math.abs(position) - 1));
                    Regex skip = new Regex.Repeat(anySymbol(alphabet), skipped, skipped);
                    Regex symbol = position == 0 ? Regex.EMPTY : new Regex.Symbol(at.symbol());
                    return position > 0
                            ? matching(at.word(), skip, symbol, anything)
                            : matching(at.word(), anything, symbol, skip);
                });
    }

    private static Optional<Regex> spelling(Phrase phrase) {
        return phrase.literal()
                .map(word -> Regex.concat(
                        word.stream().<Regex>mapToObj(Regex.Symbol::new).toList()));
    }

    private static Condition.Matches matching(Phrase subject, Regex... factors) {
        return new Condition.Matches(subject, Regex.concat(List.of(factors)));
    }
}
