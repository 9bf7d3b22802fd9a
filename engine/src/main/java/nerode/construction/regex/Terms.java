package nerode.construction.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.Word;
import nerode.regular.Regex;

/**
 * Regexes that are built once each, up to the laws for ∅ and ε, associativity, and the order and repetition of
 * alternatives. Equal terms are the same object.
 */
public final class Terms {
    /** A larger regex would be longer than an answer may be. */
    private static final int MOST_NODES = 500_000;

    private static final int SYMBOLS = 0;
    private static final int UNION = 1;
    private static final int CONCAT = 2;
    private static final int REPEAT = 3;

    /** A regex with its direct parts. It is compared by identity, as a shared tree can be of exponential size. */
    public static final class Term {
        public final Regex regex;
        final List<Term> parts;
        final boolean nullable;
        final long size;
        private final int id;
        private final int depth;

        private Term(int id, Regex regex, List<Term> parts, boolean nullable) {
            this.id = id;
            this.regex = regex;
            this.parts = parts;
            this.nullable = nullable;
            size = 1 + parts.stream().mapToLong(part -> part.size).sum();
            depth = 1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0);
        }

        List<Term> alternatives() {
            return regex instanceof Regex.Union || regex instanceof Regex.Empty ? parts : List.of(this);
        }

        List<Term> factors() {
            return regex instanceof Regex.Concat || regex instanceof Regex.Epsilon ? parts : List.of(this);
        }

        boolean isStar() {
            return regex instanceof Regex.Repeat repeat && repeat.min() == 0 && !repeat.isBounded();
        }
    }

    final Term empty = new Term(-1, Regex.EMPTY, List.of(), false);
    final Term epsilon = new Term(-2, Regex.EPSILON, List.of(), true);

    private final Map<Word, Term> known = new HashMap<>();
    private final Budget budget;

    public Terms(Budget budget) {
        this.budget = budget;
    }

    public Term of(Regex regex) {
        if (regex instanceof Regex.Symbol symbol) {
            return term(Word.of(symbol.symbol(), SYMBOLS), regex, List.of(), false);
        }
        if (regex instanceof Regex.AnyOf any) {
            return term(key(any.symbols().stream().mapToInt(s -> s), SYMBOLS), regex, List.of(), false);
        }
        if (regex instanceof Regex.Repeat repeat) {
            return repeat(of(repeat.body()), repeat.min(), repeat.max());
        }
        if (regex instanceof Regex.Union union) {
            return union(all(union.alternatives()));
        }
        if (regex instanceof Regex.Concat concat) {
            return concat(all(concat.factors()));
        }
        return regex instanceof Regex.Epsilon ? epsilon : empty;
    }

    Term word(Word word) {
        return concat(
                word.stream().mapToObj(symbol -> of(new Regex.Symbol(symbol))).toList());
    }

    /** Alternatives keep the order in which their set was first met. */
    Term union(List<Term> terms) {
        List<Term> parts = terms.stream()
                .flatMap(term -> term.alternatives().stream())
                .distinct()
                .toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? empty : parts.get(0);
        }
        boolean nullable = parts.stream().anyMatch(part -> part.nullable);
        return term(key(ids(parts).sorted(), UNION), Regex.union(regexes(parts)), parts, nullable);
    }

    Term concat(List<Term> terms) {
        List<Term> parts =
                terms.stream().flatMap(term -> term.factors().stream()).toList();
        if (parts.contains(empty)) {
            return empty;
        }
        if (parts.size() < 2) {
            return parts.isEmpty() ? epsilon : parts.get(0);
        }
        boolean nullable = parts.stream().allMatch(part -> part.nullable);
        return term(key(ids(parts), CONCAT), Regex.concat(regexes(parts)), parts, nullable);
    }

    Term repeat(Term body, int min, int max) {
        if (max == 0 || body.regex instanceof Regex.Epsilon) {
            return epsilon;
        }
        if (body.regex instanceof Regex.Empty) {
            return min == 0 ? epsilon : empty;
        }
        if (body.isStar() || (min == 1 && max == 1)) {
            return body;
        }
        Regex regex = new Regex.Repeat(body.regex, min, max);
        return term(Word.of(body.id, min, max, REPEAT), regex, List.of(body), min == 0 || body.nullable);
    }

    private List<Term> all(List<Regex> regexes) {
        List<Term> terms = new ArrayList<>();
        for (Regex regex : regexes) {
            terms.add(of(regex));
        }
        return terms;
    }

    private Term term(Word key, Regex regex, List<Term> parts, boolean nullable) {
        budget.spend(2L * Budget.OBJECT + 16L * key.length());
        Term term = known.computeIfAbsent(key, k -> new Term(known.size(), regex, parts, nullable));
        if (term.size > MOST_NODES || term.depth > Regex.MAX_DEPTH) {
            throw new InputException(Message.of("construction.regex-too-large", MOST_NODES, Regex.MAX_DEPTH));
        }
        return term;
    }

    private static Word key(IntStream content, int kind) {
        return Word.of(content.toArray()).append(kind);
    }

    private static IntStream ids(List<Term> terms) {
        return terms.stream().mapToInt(term -> term.id);
    }

    private static List<Regex> regexes(List<Term> terms) {
        return terms.stream().map(term -> term.regex).toList();
    }
}
