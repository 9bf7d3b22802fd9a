package nerode.notation.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.core.Alphabet;
import nerode.regular.Regex;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;

/** Reads what is said of numbers. */
final class NumberConditions {
    private static final List<Keyword> RELATIONS =
            List.of(Keyword.UNEQUAL, Keyword.AT_MOST, Keyword.AT_LEAST, Keyword.LESS, Keyword.GREATER, Keyword.EQUAL);

    private final Cursor at;
    private final TermParser terms;

    NumberConditions(Cursor at, TermParser terms) {
        this.at = at;
        this.terms = terms;
    }

    /** One predicate may serve a list, as in {@code i, j >= 1}. */
    Condition read() {
        List<Term> subjects = new ArrayList<>();
        do {
            subjects.add(terms.sum());
        } while (at.takes(","));
        Function<Term, Condition> predicate = predicate();
        return onBits(Condition.all(subjects.stream().map(predicate).toList()));
    }

    private Function<Term, Condition> predicate() {
        if (at.takes(Keyword.IN)) {
            return naturals();
        }
        if (seesRelation()) {
            return chain();
        }
        at.takes(Keyword.IS);
        boolean negated = at.takes(Keyword.NOT);
        Function<Term, Condition> property = seesRelation() ? chain() : property();
        return negated ? property.andThen(Condition::negated) : property;
    }

    private boolean seesRelation() {
        return at.sees(Keyword.CONGRUENT)
                || at.sees(Keyword.INCONGRUENT)
                || RELATIONS.stream().anyMatch(at::sees);
    }

    private Function<Term, Condition> property() {
        if (at.takes(Keyword.PRIME)) {
            return Condition.Prime::new;
        }
        if (at.takes(Keyword.MULTIPLE)) {
            return remainder(terms.modulus(), 0);
        }
        if (at.takes(Keyword.EVEN)) {
            return remainder(2, 0);
        }
        if (at.takes(Keyword.ODD)) {
            return remainder(2, 1);
        }
        throw at.expected("comparison");
    }

    private static Function<Term, Condition> remainder(long modulus, long remainder) {
        return number -> Condition.Compare.of(number.mod(modulus), Condition.Relation.EQUAL, remainder);
    }

    /** {@code ℕ}, {@code ℕ₀}, {@code ℕ⁺}, or a list of numbers. */
    private Function<Term, Condition> naturals() {
        if (at.takes("{")) {
            List<Term> values = new ArrayList<>();
            do {
                values.add(terms.sum());
            } while (at.takes(","));
            at.expect("}");
            return number -> Condition.any(values.stream()
                    .<Condition>map(value -> new Condition.Compare(number, Condition.Relation.EQUAL, value))
                    .toList());
        }
        if (!at.takes("N")) {
            throw at.expected("naturals");
        }
        boolean marked = at.takes("_^");
        boolean bracketed = marked && at.takes("(");
        boolean positive = marked && at.sees("+1");
        if (!at.takes(marked ? "0+1" : "0")) {
            if (marked) {
                throw at.expected("naturals");
            }
            at.context.note("set.note.naturals");
        }
        if (bracketed) {
            at.expect(")");
        }
        return number -> Condition.Compare.of(number, Condition.Relation.AT_LEAST, positive ? 1 : 0);
    }

    private Function<Term, Condition> chain() {
        if (at.sees(Keyword.CONGRUENT) || at.sees(Keyword.INCONGRUENT)) {
            Condition.Relation relation =
                    at.sees(Keyword.CONGRUENT) ? Condition.Relation.EQUAL : Condition.Relation.UNEQUAL;
            at.moveTo(at.index() + 1);
            Term right = terms.sum(false);
            long modulus = at.takes(Keyword.MOD) ? terms.modulus() : trailingModulus();
            if (modulus == 0) {
                throw at.expected("modulus");
            }
            return congruence(relation, right, modulus);
        }
        Keyword sign = RELATIONS.stream().filter(at::sees).findFirst().orElseThrow();
        at.takes(sign);
        Condition.Relation relation = Condition.Relation.valueOf(sign.name());
        Term right = terms.sum();
        Optional<Function<Term, Condition>> congruence =
                sign == Keyword.EQUAL || sign == Keyword.UNEQUAL ? congruence(relation, right) : Optional.empty();
        if (congruence.isPresent()) {
            return congruence.get();
        }
        Condition further = seesRelation() ? at.nested(this::chain).apply(right) : Condition.All.TRUE;
        return left -> further.equals(Condition.All.TRUE)
                ? new Condition.Compare(left, relation, right)
                : Condition.all(new Condition.Compare(left, relation, right), further);
    }

    /** {@code = m (mod 3)}; and {@code = 1 mod 3}, which nobody writes for {@code = 1}. */
    private Optional<Function<Term, Condition>> congruence(Condition.Relation relation, Term right) {
        if (right instanceof Term.Operation operation
                && operation.operator() == Term.Operator.MOD
                && operation.left() instanceof Term.Constant
                && operation.right() instanceof Term.Constant modulus) {
            return Optional.of(congruence(relation, operation.left(), modulus.value()));
        }
        long modulus = trailingModulus();
        return modulus == 0 ? Optional.empty() : Optional.of(congruence(relation, right, modulus));
    }

    private static Function<Term, Condition> congruence(Condition.Relation relation, Term right, long modulus) {
        return left -> Condition.Compare.of(left.minus(right).mod(modulus), relation, 0);
    }

    /** That of {@code (mod 3)}, or 0. */
    private long trailingModulus() {
        if (at.takesCommand("\\pmod")) {
            return terms.modulus();
        }
        if (!at.sees("(") || Keyword.MOD.end(at.text, at.index() + 1) < 0) {
            return 0;
        }
        at.takes("(");
        at.takes(Keyword.MOD);
        long modulus = terms.modulus();
        at.expect(")");
        return modulus;
    }

    /** What is said of {@code bin(w)} is false if w has other symbols than 0 and 1. */
    private Condition onBits(Condition condition) {
        Alphabet alphabet = at.context.alphabet();
        List<Condition> all = new ArrayList<>(List.of(condition));
        for (Phrase word : terms.takeBinaries()) {
            if (alphabet.size() > 2) {
                Regex bit = new Regex.AnyOf(List.of(alphabet.indexOf('0'), alphabet.indexOf('1')));
                all.add(new Condition.Matches(word, Regex.star(bit)));
            }
        }
        return Condition.all(all);
    }
}
