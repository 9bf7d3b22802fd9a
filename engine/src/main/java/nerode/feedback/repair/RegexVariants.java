package nerode.feedback.repair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/** What one node of a regex can become by one edit. */
public final class RegexVariants {
    private static final int MOST_SPELLED_OUT = 4;
    private static final int MOST_COPIED_PARTS = 8;
    private static final int LONGEST_BRACKET = 8;

    private final Draft.Fault fault;
    private final Budget budget;
    private final List<Regex> symbols;

    /** What else may have been left out: any symbol, a starred or optional one, or a copy of another part. */
    private final Set<Regex> pieces = new LinkedHashSet<>();

    private final Regex anySymbol;

    RegexVariants(RegularExpression regex, Draft.Fault fault, Budget budget) {
        this.fault = fault;
        this.budget = budget;
        List<Integer> all = IntStream.range(0, regex.alphabet().size()).boxed().toList();
        symbols = all.stream().<Regex>map(Regex.Symbol::new).toList();
        anySymbol = all.size() <= MOST_SPELLED_OUT ? Regex.union(symbols) : new Regex.AnyOf(all);
        if (fault.isLastEdit() && fault.editsMade() == 0) {
            pieces.add(anySymbol);
            pieces.add(Regex.star(anySymbol));
            symbols.forEach(symbol -> pieces.add(Regex.star(symbol)));
            symbols.forEach(symbol -> pieces.add(new Regex.Repeat(symbol, 0, 1)));
            pieces.add(new Regex.Repeat(anySymbol, 0, 1));
            collect(regex.root(), pieces.size() + MOST_COPIED_PARTS);
        }
    }

    public static List<Regex> parts(Regex node) {
        if (node instanceof Regex.Union union) {
            return union.alternatives();
        }
        if (node instanceof Regex.Concat concat) {
            return concat.factors();
        }
        return node instanceof Regex.Repeat repeat ? List.of(repeat.body()) : List.of();
    }

    /** A node with its parts from {@code from} up to {@code to} replaced. A new part of the node's own kind is opened. */
    static Regex splice(Regex node, int from, int to, List<Regex> replacement) {
        if (node instanceof Regex.Repeat repeat) {
            return new Regex.Repeat(replacement.get(0), repeat.min(), repeat.max());
        }
        List<Regex> parts = parts(node);
        List<Regex> spliced = new ArrayList<>(parts.subList(0, from));
        for (Regex part : replacement) {
            spliced.addAll(part.getClass() == node.getClass() ? parts(part) : List.of(part));
        }
        spliced.addAll(parts.subList(to, parts.size()));
        return node instanceof Regex.Union ? Regex.union(spliced) : Regex.concat(spliced);
    }

    /** A part or an operator is taken out. */
    List<Regex> deletions(Regex node) {
        List<Regex> parts = parts(node);
        budget.spend(4L * parts.size() * parts.size());
        if (node instanceof Regex.Repeat) {
            return parts;
        }
        if (node instanceof Regex.Union && !fault.accepted()) {
            return List.of();
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> splice(node, i, i + 1, List.of()))
                .toList();
    }

    /** A repeat gets another operator or count. */
    static List<Regex> recounts(Regex node) {
        List<Regex> variants = new ArrayList<>();
        if (node instanceof Regex.Repeat repeat) {
            recount(repeat, variants);
        }
        return variants;
    }

    /** A symbol is changed, a symbol or an operator is put in, or two neighbours are swapped. */
    List<Regex> small(Regex node) {
        List<Regex> variants = new ArrayList<>();
        List<Regex> parts = parts(node);
        budget.spend(32L * symbols.size() + 4L * parts.size() * parts.size());
        if (parts.isEmpty()) {
            variants.addAll(symbols);
            if (node instanceof Regex.AnyOf any) {
                toggleMembers(any, variants);
            }
            variants.add(Regex.EPSILON);
            variants.add(anySymbol);
        } else if (node instanceof Regex.Concat) {
            for (int i = 1; i < parts.size(); i++) {
                variants.add(splice(node, i - 1, i + 1, List.of(parts.get(i), parts.get(i - 1))));
            }
        }

        if (mayGrow()) {
            variants.addAll(repeats(node));
        }
        symbols.forEach(symbol -> putIn(node, symbol, variants));
        return variants;
    }

    /** A bracket or a union sign is moved, or a larger piece is put in. */
    List<Regex> large(Regex node) {
        List<Regex> variants = new ArrayList<>();
        int width = parts(node).size();
        budget.spend(32L * pieces.size() + 16L * LONGEST_BRACKET * width * width);
        if (node instanceof Regex.Concat concat) {
            rebracket(concat, variants);
        } else if (node instanceof Regex.Union union) {
            rebracket(union.alternatives(), union, variants);
        } else if (node instanceof Regex.Repeat repeat) {
            // (ab)* for ab*, and (a|b)* for a|b*.
            List<Regex> inner = repeat.body() instanceof Regex.Repeat ? List.of() : parts(repeat.body());
            for (int i = 0; i < inner.size(); i++) {
                Regex repeated = new Regex.Repeat(inner.get(i), repeat.min(), repeat.max());
                variants.add(splice(repeat.body(), i, i + 1, List.of(repeated)));
            }
        }
        pieces.forEach(piece -> putIn(node, piece, variants));
        if (!pieces.isEmpty() && !fault.accepted() && fault.word().length() > 1) {
            List<Regex> missed = fault.word().stream().mapToObj(symbols::get).toList();
            variants.add(join(Regex::union, node, Regex.concat(missed)));
        }
        return variants;
    }

    /** An edit that only adds words cannot mend a word too many. */
    private boolean mayGrow() {
        return !fault.accepted();
    }

    private void putIn(Regex node, Regex piece, List<Regex> variants) {
        variants.add(join(Regex::concat, node, piece));
        variants.add(join(Regex::concat, piece, node));
        if (mayGrow()) {
            variants.add(join(Regex::union, node, piece));
        }
    }

    private void toggleMembers(Regex.AnyOf any, List<Regex> variants) {
        budget.spend(8L * symbols.size() * any.symbols().size());
        for (int symbol = 0; symbol < symbols.size(); symbol++) {
            Set<Integer> members = new TreeSet<>(any.symbols());
            if (!members.remove(symbol)) {
                members.add(symbol);
            }
            if (members.size() > 1) {
                variants.add(new Regex.AnyOf(List.copyOf(members)));
            }
        }
    }

    private static void recount(Regex.Repeat repeat, List<Regex> variants) {
        Regex body = repeat.body();
        variants.addAll(repeats(body));
        boolean plain = repeat.min() <= 1 && repeat.max() <= 1;
        for (int change = -1; !plain && change <= 1; change += 2) {
            int max = repeat.isBounded() ? repeat.max() + change : repeat.max();
            counted(body, repeat.min() + change, max, variants);
            counted(body, repeat.min() + change, repeat.max(), variants);
            counted(body, repeat.min(), max, variants);
            counted(body, repeat.min(), change < 0 ? Regex.Repeat.UNBOUNDED : repeat.min(), variants);
        }
    }

    private static void counted(Regex body, int min, int max, List<Regex> variants) {
        if (min >= 0 && (max == Regex.Repeat.UNBOUNDED || max >= Math.max(1, min))) {
            variants.add(new Regex.Repeat(body, min, max));
        }
    }

    private static List<Regex> repeats(Regex body) {
        return List.of(
                Regex.star(body), new Regex.Repeat(body, 1, Regex.Repeat.UNBOUNDED), new Regex.Repeat(body, 0, 1));
    }

    private static void rebracket(Regex.Concat concat, List<Regex> variants) {
        List<Regex> factors = concat.factors();
        for (int to = 1; to <= factors.size(); to++) {
            Regex last = factors.get(to - 1);
            List<Regex> before = factors.subList(0, to - 1);
            List<Regex> after = factors.subList(to, factors.size());
            if (!after.isEmpty()) {
                variants.add(Regex.union(List.of(Regex.concat(factors.subList(0, to)), Regex.concat(after))));
            }
            if (last instanceof Regex.Union union) {
                // a(b|c)d for ab|cd.
                List<Regex> opened = new ArrayList<>(union.alternatives());
                opened.set(0, concat(before, opened.get(0), List.of()));
                opened.set(opened.size() - 1, concat(List.of(), opened.get(opened.size() - 1), after));
                variants.add(Regex.union(opened));
            }
            for (int from = Math.max(0, to - LONGEST_BRACKET); from < to - 1; from++) {
                for (Regex repeated : repeats(Regex.concat(factors.subList(from, to)))) {
                    variants.add(splice(concat, from, to, List.of(repeated)));
                }
                if (last instanceof Regex.Repeat repeat) {
                    // ab* for (ab)*.
                    Regex body = concat(factors.subList(from, to - 1), repeat.body(), List.of());
                    variants.add(splice(concat, from, to, List.of(splice(repeat, 0, 1, List.of(body)))));
                }
            }
        }
    }

    private void rebracket(List<Regex> alternatives, Regex.Union union, List<Regex> variants) {
        for (int to = 2; to <= alternatives.size(); to++) {
            Regex joined = join(Regex::concat, alternatives.get(to - 2), alternatives.get(to - 1));
            variants.add(splice(union, to - 2, to, List.of(joined)));
            for (int from = Math.max(0, to - LONGEST_BRACKET); from < to - 1; from++) {
                for (Regex bracketed : brackets(alternatives.subList(from, to))) {
                    variants.add(splice(union, from, to, List.of(bracketed)));
                }
            }
        }
    }

    /** The ways to open a bracket in the first alternative and close it in the last: ab|cd for a(b|c)d. */
    private List<Regex> brackets(List<Regex> alternatives) {
        List<Regex> first = factors(alternatives.get(0));
        List<Regex> last = factors(alternatives.get(alternatives.size() - 1));
        budget.spend(8L * first.size() * last.size() * (LONGEST_BRACKET + first.size() + last.size()));
        List<Regex> ways = new ArrayList<>();
        for (int open = 0; open < first.size(); open++) {
            for (int close = 1; close <= last.size(); close++) {
                List<Regex> inside = new ArrayList<>(alternatives);
                List<Regex> before = first.subList(0, open);
                List<Regex> after = last.subList(close, last.size());
                inside.set(0, Regex.concat(first.subList(open, first.size())));
                inside.set(inside.size() - 1, Regex.concat(last.subList(0, close)));
                ways.add(concat(before, Regex.union(inside), after));
                if (last.get(close - 1) instanceof Regex.Repeat repeat) {
                    // a|b* for (a|b)*.
                    inside.set(inside.size() - 1, concat(last.subList(0, close - 1), repeat.body(), List.of()));
                    ways.add(concat(before, splice(repeat, 0, 1, List.of(Regex.union(inside))), after));
                }
            }
        }
        return ways;
    }

    private static List<Regex> factors(Regex regex) {
        return regex instanceof Regex.Concat concat ? concat.factors() : List.of(regex);
    }

    private static Regex concat(List<Regex> before, Regex middle, List<Regex> after) {
        List<Regex> factors = new ArrayList<>(before);
        factors.addAll(factors(middle));
        factors.addAll(after);
        return Regex.concat(factors);
    }

    private static Regex join(Function<List<Regex>, Regex> operator, Regex first, Regex second) {
        List<Regex> both = List.of(first, second);
        return splice(operator.apply(both), 0, 2, both);
    }

    private void collect(Regex node, int most) {
        for (Regex part : parts(node)) {
            budget.spend(8);
            collect(part, most);
            if (pieces.size() < most && !parts(part).isEmpty()) {
                pieces.add(part);
            }
        }
    }
}
