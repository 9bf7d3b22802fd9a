package nerode.sets.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.sets.automata.Constraint;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.Linear;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;

/**
 * The grammar of blocks with linear conditions. Their exponents form linear sets, and one is context-free if it is
 * stratified: no period joins more than two blocks, and no two cross (Ginsburg and Spanier 1966).
 */
final class BlockGrammar {
    /** How many copies of a period are tried as a sum of others. */
    private static final int MOST_COPIES = 8;

    /** A word that is no power of a shorter one, and how often it stands. */
    private record Block(Word root, Linear exponent) {}

    /** What one period puts around an inner form. */
    private record Wrap(Word left, Word right) {}

    /** Any number of wraps around an inner form. */
    private record Layer(List<Wrap> wraps, Word inner) {}

    private final Case now;
    private final Rules rules;
    private final Budget budget;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Term> variables;

    private BlockGrammar(Case now, Rules rules, Budget budget) {
        this.now = now;
        this.rules = rules;
        this.budget = budget;
        variables = Stream.concat(Variables.of(now.pattern).all().stream(), now.tied().stream())
                .distinct()
                .<Term>map(Term.Variable::new)
                .toList();
        for (Factor factor : now.pattern.factors()) {
            if (factor instanceof Factor.Power power) {
                add(power.base().literal().orElseThrow(), Linear.atom(power.exponent()));
            } else {
                add(((Factor.Literal) factor).word(), Linear.of(1));
            }
        }
    }

    /** The forms that derive a case's words. Empty if it has more than blocks, or is not found to be stratified. */
    static Optional<List<Word>> of(Case now, Rules rules, Budget budget) {
        boolean onlyBlocks = now.rest.isEmpty()
                && Variables.of(now.pattern).words().isEmpty()
                && now.tied().stream().allMatch(now::isNumber);
        return onlyBlocks ? new BlockGrammar(now, rules, budget).forms() : Optional.empty();
    }

    /** The shortest word of which this is a power. */
    static Word root(Word word) {
        for (int length = 1; length < word.length(); length++) {
            if (word.length() % length == 0 && word.startsWith(word.suffix(length))) {
                return word.slice(0, length);
            }
        }
        return word;
    }

    private void add(Word word, Linear times) {
        if (!word.isEmpty()) {
            Word root = root(word);
            int last = blocks.size() - 1;
            Linear before =
                    last >= 0 && blocks.get(last).root.equals(root) ? blocks.remove(last).exponent : Linear.of(0);
            blocks.add(new Block(root, before.plus(times.times(word.length() / root.length()))));
        }
    }

    private Optional<List<Word>> forms() {
        Deque<LinearSet> open = new ArrayDeque<>();
        values().forEach(values -> open.add(values.map(this::exponents, budget)));
        List<Word> forms = new ArrayList<>();
        while (!open.isEmpty()) {
            LinearSet set = open.pop();
            if (isStratified(set)) {
                set.bases().forEach(base -> forms.add(form(base, set.periods())));
                continue;
            }
            List<LinearSet> parts = unfold(set);
            if (parts.isEmpty()) {
                return Optional.empty();
            }
            parts.forEach(part -> open.add(part.map(UnaryOperator.identity(), budget)));
        }
        return Optional.of(forms);
    }

    /** The values of the variables that meet their domains and the constraints. */
    private List<LinearSet> values() {
        int dimension = variables.size();
        List<LinearSet> sets = List.of(new LinearSet(Set.of(LinearSet.zero(dimension)), Set.of()));
        for (int i = 0; i < dimension; i++) {
            int axis = i;
            sets = sets.stream().flatMap(set -> along(axis, set).stream()).toList();
        }
        for (Constraint constraint : now.constraints) {
            long[] weights =
                    variables.stream().mapToLong(constraint.sum()::coefficient).toArray();
            sets = sets.stream()
                    .map(set -> set.where(weights, constraint.least(), constraint.most(), budget))
                    .filter(set -> !set.bases().isEmpty())
                    .toList();
        }
        return sets;
    }

    private Collection<LinearSet> along(int axis, LinearSet set) {
        Map<Integer, LinearSet> byStep = new TreeMap<>();
        for (Progression values : Progression.of(now.domain(((Term.Variable) variables.get(axis)).name()))) {
            LinearSet part = byStep.computeIfAbsent(
                    values.step(), step -> new LinearSet(new LinkedHashSet<>(), new LinkedHashSet<>(set.periods())));
            if (values.step() > 0) {
                part.periods().add(LinearSet.unit(variables.size(), axis, values.step()));
            }
            budget.spend((long) Budget.OBJECT * set.bases().size());
            set.bases().forEach(base -> part.bases().add(base.replace(axis, axis + 1, Word.of(values.first()))));
        }
        return byStep.values();
    }

    /** Without their constants. */
    private Word exponents(Word values) {
        return Word.of(blocks.stream()
                .mapToInt(block -> Math.toIntExact(IntStream.range(0, values.length())
                        .mapToLong(i -> block.exponent.coefficient(variables.get(i)) * values.at(i))
                        .sum()))
                .toArray());
    }

    private static int[] support(Word period) {
        return IntStream.range(0, period.length()).filter(i -> period.at(i) > 0).toArray();
    }

    private static boolean cross(Word first, Word second) {
        int[] p = support(first);
        int[] q = support(second);
        return p.length == 2 && q.length == 2 && p[0] < q[0] && q[0] < p[1] && p[1] < q[1];
    }

    private static boolean isStratified(LinearSet set) {
        return set.periods().stream()
                .allMatch(p -> support(p).length <= 2 && set.periods().stream().noneMatch(q -> cross(p, q)));
    }

    /**
     * Sets with fewer periods and the same union, or none. If so many of p and so many of q make a sum of other periods,
     * then fewer of p will do, or fewer of q.
     */
    private List<LinearSet> unfold(LinearSet set) {
        for (int total = 2; total <= MOST_COPIES; total++) {
            for (Word p : set.periods()) {
                for (Word q : set.periods()) {
                    boolean inTheWay = cross(p, q) || (support(p).length > 2 && support(q).length > 1);
                    for (int ofP = 1; inTheWay && ofP < total; ofP++) {
                        Word sum = LinearSet.plus(LinearSet.plus(LinearSet.zero(p.length()), ofP, p), total - ofP, q);
                        if (set.without(p).without(q).generates(sum, budget)) {
                            return p.equals(q)
                                    ? List.of(set.without(p).shifted(p, total, budget))
                                    : List.of(
                                            set.without(p).shifted(p, ofP, budget),
                                            set.without(q).shifted(q, total - ofP, budget));
                        }
                    }
                }
            }
        }
        return List.of();
    }

    /** In each block, the periods that end there close, the base stands, and those that start there open. */
    private Word form(Word base, Set<Word> periods) {
        Deque<Word> outer = new ArrayDeque<>();
        Word form = Word.EMPTY;
        for (int i = 0; i < blocks.size(); i++) {
            for (int from = i - 1; from >= 0; from--) {
                List<Wrap> wraps = wraps(periods, from, i);
                form = wraps.isEmpty() ? form : outer.pop().concat(layer(wraps, form));
            }
            form = form.concat(copies(i, base.at(i) + blocks.get(i).exponent.constant()));
            List<Wrap> alone = wraps(periods, i, i);
            form = alone.isEmpty() ? form : form.concat(layer(alone, Word.EMPTY));
            for (int to = blocks.size() - 1; to > i; to--) {
                if (!wraps(periods, i, to).isEmpty()) {
                    outer.push(form);
                    form = Word.EMPTY;
                }
            }
        }
        return form;
    }

    private List<Wrap> wraps(Set<Word> periods, int from, int to) {
        budget.spend((long) Budget.OBJECT * periods.size());
        int[] joined = from == to ? new int[] {from} : new int[] {from, to};
        return periods.stream()
                .filter(period -> Arrays.equals(support(period), joined))
                .sorted()
                .map(period -> new Wrap(copies(from, period.at(from)), copies(to, from == to ? 0 : period.at(to))))
                .toList();
    }

    private Word copies(int block, long count) {
        Word root = blocks.get(block).root;
        budget.spend(Long.BYTES * count * root.length());
        return root.repeat(Math.toIntExact(count));
    }

    private Word layer(List<Wrap> wraps, Word inner) {
        return rules.nonterminal(new Layer(wraps, inner), () -> {
            Word self = layer(wraps, inner);
            return Stream.concat(
                            wraps.stream().map(wrap -> wrap.left.concat(self).concat(wrap.right)), Stream.of(inner))
                    .toList();
        });
    }
}
