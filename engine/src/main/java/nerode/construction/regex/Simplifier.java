package nerode.construction.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nerode.construction.regex.Terms.Term;
import nerode.core.Budget;
import nerode.regular.Regex;
import org.jspecify.annotations.Nullable;

/** Builds regexes by the laws that one uses by hand to keep them short. It does not find the shortest. */
public final class Simplifier {
    private final Terms terms;
    private final Budget budget;

    public Simplifier(Terms terms, Budget budget) {
        this.terms = terms;
        this.budget = budget;
    }

    /** Builds a term anew, from its leaves up. */
    public Term simplify(Term term) {
        if (term.regex instanceof Regex.Repeat repeat) {
            Term body = simplify(term.parts.get(0));
            return term.isStar() ? star(body) : terms.repeat(body, repeat.min(), repeat.max());
        }
        if (term.parts.isEmpty()) {
            return term;
        }
        List<Term> parts = new ArrayList<>();
        for (Term part : term.parts) {
            parts.add(simplify(part));
        }
        return term.regex instanceof Regex.Concat
                ? concat(parts)
                : parts.stream().reduce(terms.empty, this::union);
    }

    Term union(Term left, Term right) {
        List<Term> kept = new ArrayList<>(left.alternatives());
        for (Term alternative : right.alternatives()) {
            Term merged = alternative;
            int place = kept.size();
            for (int i = kept.size() - 1; i >= 0; i--) {
                Term both = merge(kept.get(i), merged);
                if (both != null) {
                    merged = both;
                    kept.remove(i);
                    place = i;
                }
            }
            kept.add(place, merged);
        }
        return terms.union(kept);
    }

    /** r*r* and (ε|r)r* are r*. */
    Term concat(List<Term> parts) {
        List<Term> kept = new ArrayList<>();
        for (Term factor : terms.concat(parts).factors()) {
            while (!kept.isEmpty() && absorbs(factor, kept.get(kept.size() - 1))) {
                kept.remove(kept.size() - 1);
            }
            if (kept.isEmpty() || !absorbs(kept.get(kept.size() - 1), factor)) {
                kept.add(factor);
            }
        }
        return terms.concat(kept);
    }

    /** Under a star, ε and inner stars say nothing, and factors that may all be empty are alternatives. */
    Term star(Term body) {
        List<Term> kept = new ArrayList<>();
        Deque<Term> open = new ArrayDeque<>(body.alternatives());
        while (!open.isEmpty()) {
            budget.spend(16);
            Term term = open.remove();
            boolean loosens = term.isStar()
                    || term.regex instanceof Regex.Union
                    || (term.nullable && !(term.regex instanceof Regex.Repeat));
            if (loosens) {
                open.addAll(term.parts);
            } else {
                kept.add(term);
            }
        }
        return terms.repeat(terms.union(kept), 0, Regex.Repeat.UNBOUNDED);
    }

    private boolean absorbs(Term star, Term neighbour) {
        return star.isStar() && neighbour.nullable && covers(star, neighbour);
    }

    /** Whether one term plainly has all words of the other. */
    private boolean covers(Term large, Term small) {
        if (large.equals(small) || (small.equals(terms.epsilon) && large.nullable)) {
            return true;
        }
        if (!large.isStar()) {
            return false;
        }
        List<Term> inside = large.parts.get(0).alternatives();
        List<Term> wanted = (small.isStar() ? small.parts.get(0) : small).alternatives();
        budget.spend((long) inside.size() * wanted.size());
        return wanted.stream().allMatch(term -> term.equals(terms.epsilon) || inside.contains(term));
    }

    /** One term for two alternatives, if a law gives one that is no longer. */
    private @Nullable Term merge(Term first, Term second) {
        budget.spend(8);
        if (covers(first, second)) {
            return first;
        }
        if (covers(second, first)) {
            return second;
        }
        if (first.equals(terms.epsilon) || second.equals(terms.epsilon)) {
            return starOfPlus(first.equals(terms.epsilon) ? second : first);
        }
        return factored(first, second);
    }

    /** r* for rr* and r*r. */
    private @Nullable Term starOfPlus(Term term) {
        List<Term> factors = term.factors();
        int last = factors.size() - 1;
        if (factors.get(last).isStar()
                && factors.get(last).parts.get(0).factors().equals(factors.subList(0, last))) {
            return factors.get(last);
        }
        boolean leads =
                factors.get(0).isStar() && factors.get(0).parts.get(0).factors().equals(factors.subList(1, last + 1));
        return leads ? factors.get(0) : null;
    }

    /** xry|xsy is x(r|s)y. */
    private @Nullable Term factored(Term first, Term second) {
        List<Term> a = first.factors();
        List<Term> b = second.factors();
        int shorter = Math.min(a.size(), b.size());
        int head = 0;
        while (head < shorter && a.get(head).equals(b.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && a.get(a.size() - 1 - tail).equals(b.get(b.size() - 1 - tail))) {
            tail++;
        }
        if (head + tail == 0) {
            return null;
        }
        Term middle =
                union(terms.concat(a.subList(head, a.size() - tail)), terms.concat(b.subList(head, b.size() - tail)));
        Term whole = concat(
                List.of(terms.concat(a.subList(0, head)), middle, terms.concat(a.subList(a.size() - tail, a.size()))));
        return whole.size <= first.size + second.size ? whole : null;
    }
}
