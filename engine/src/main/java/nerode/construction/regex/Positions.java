package nerode.construction.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.construction.working.Automata;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.regular.Automaton;
import nerode.regular.Glushkov;
import nerode.regular.Nfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/** The working for {@link Glushkov}'s automaton: the sets of each subexpression, and Berry and Sethi's continuations (1986). */
public final class Positions {
    /** The table of subexpressions grows with the square of this, and nobody works a larger regex by hand. */
    private static final int MOST_TABULATED = 100;

    private static final int MOST_NODES = 400;
    private static final Pattern STAND_IN = Pattern.compile("p(\\d+)");

    private final Alphabet alphabet;
    private final Working working;
    private final Budget budget;
    private final List<String> marks = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    /** A subexpression of the marked regex, and the factors that may follow it to the end. */
    private record Part(Regex regex, List<Regex> continuation) {}

    private Positions(Alphabet alphabet, Working working, Budget budget) {
        this.alphabet = alphabet;
        this.working = working;
        this.budget = budget;
    }

    /** State qi stands for position i, and q0 is the start. */
    public static Automaton automaton(RegularExpression regex, Working working, Budget budget) {
        Nfa nfa = Glushkov.of(regex, budget).nfa(budget);
        if (working.isWanted()) {
            if (nfa.stateCount() <= MOST_TABULATED && Glushkov.writtenOutSize(regex.root()) <= MOST_NODES) {
                new Positions(regex.alphabet(), working, budget).tabulate(regex.root());
            }
            working.step("construction.follow");
            working.detail("First = " + numbers(targets(nfa, 0)));
            working.detail(
                    "Last = " + numbers(IntStream.range(1, nfa.stateCount()).filter(nfa::isAccepting)));
            for (int position = 1; position < nfa.stateCount(); position++) {
                working.detail("Follow(" + position + ") = " + numbers(targets(nfa, position)));
            }
        }
        return Automata.numbered(nfa, regex.alphabet(), budget);
    }

    private void tabulate(Regex root) {
        Regex marked = mark(root);
        collect(marked, List.of());
        working.step("construction.positions");
        working.detail(text(marked));
        working.step("construction.sets");
        working.table(List.of("", "empty", "first", "next", "last"), parts.size(), row -> sets(parts.get(row)));
        working.step("construction.continuations");
        for (Part part : parts) {
            if (part.regex() instanceof Regex.Symbol position) {
                working.detail("C(" + (position.symbol() + 1) + ") = " + text(Regex.concat(part.continuation())));
            }
        }
    }

    /** Gives each position a symbol of its own. */
    private Regex mark(Regex regex) {
        if (regex instanceof Regex.Symbol || regex instanceof Regex.AnyOf) {
            StringBuilder mark = new StringBuilder(working.text(new RegularExpression(alphabet, regex)));
            Integer.toString(marks.size() + 1).chars().forEach(digit -> mark.append((char) ('₀' + digit - '0')));
            marks.add(mark.toString());
            return new Regex.Symbol(marks.size() - 1);
        }
        if (regex instanceof Regex.Union union) {
            return Regex.union(union.alternatives().stream().map(this::mark).toList());
        }
        if (regex instanceof Regex.Concat concat) {
            return Regex.concat(concat.factors().stream().map(this::mark).toList());
        }
        return regex instanceof Regex.Repeat repeat ? writtenOut(repeat) : regex;
    }

    /** Copies the body as often as Glushkov's automaton does, which leaves only star, plus and option. */
    private Regex writtenOut(Regex.Repeat repeat) {
        int count = repeat.isBounded() ? repeat.max() : Math.max(1, repeat.min());
        List<Regex> copies =
                Stream.generate(() -> mark(repeat.body())).limit(count).toList();
        List<Regex> rest = List.of();
        for (int copy = count - 1; copy >= 0; copy--) {
            if (repeat.isBounded() || copy < count - 1) {
                rest = before(copies.get(copy), rest);
                rest = copy < repeat.min() ? rest : List.of(new Regex.Repeat(Regex.concat(rest), 0, 1));
            } else {
                rest = List.of(new Regex.Repeat(copies.get(copy), Math.min(1, repeat.min()), repeat.max()));
            }
        }
        return Regex.concat(rest);
    }

    private void collect(Regex regex, List<Regex> continuation) {
        if (regex instanceof Regex.Union union) {
            union.alternatives().forEach(alternative -> collect(alternative, continuation));
        } else if (regex instanceof Regex.Concat concat) {
            List<Regex> all = Stream.concat(concat.factors().stream(), continuation.stream())
                    .toList();
            for (int i = 0; i < concat.factors().size(); i++) {
                collect(all.get(i), all.subList(i + 1, all.size()));
            }
        } else if (regex instanceof Regex.Repeat repeat) {
            collect(repeat.body(), repeat.isBounded() ? continuation : before(Regex.star(repeat.body()), continuation));
        }
        parts.add(new Part(regex, continuation));
    }

    private List<String> sets(Part part) {
        Nfa own = nfa(part.regex());
        // The positions of a subexpression are consecutive, and its own automaton counts them from 1.
        int offset = leftmost(part.regex()).orElse(0);
        return List.of(
                text(part.regex()),
                working.text(own.isAccepting(0) ? "construction.yes" : "construction.no"),
                first(own),
                first(nfa(Regex.concat(part.continuation()))),
                numbers(IntStream.range(1, own.stateCount())
                        .filter(own::isAccepting)
                        .map(state -> state + offset)));
    }

    private static Optional<Integer> leftmost(Regex regex) {
        if (regex instanceof Regex.Symbol position) {
            return Optional.of(position.symbol());
        }
        if (regex instanceof Regex.Repeat repeat) {
            return leftmost(repeat.body());
        }
        List<Regex> inner = regex instanceof Regex.Union union
                ? union.alternatives()
                : regex instanceof Regex.Concat concat ? concat.factors() : List.of();
        for (Regex part : inner) {
            Optional<Integer> found = leftmost(part);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Nfa nfa(Regex marked) {
        return Glushkov.of(expression(marked), budget).nfa(budget);
    }

    private String text(Regex marked) {
        // The writer would quote a symbol with an index, so it is given plain stand-ins.
        String plain = working.text(expression(marked)).replace(" ", "");
        return STAND_IN.matcher(plain)
                .replaceAll(found -> Matcher.quoteReplacement(marks.get(Integer.parseInt(found.group(1)))));
    }

    private RegularExpression expression(Regex marked) {
        return new RegularExpression(
                Alphabet.of(
                        IntStream.range(0, marks.size()).mapToObj(i -> "p" + i).toList()),
                marked);
    }

    private static String first(Nfa marked) {
        return numbers(IntStream.range(0, marked.firstEdge(1)).map(edge -> marked.label(edge) + 1));
    }

    private static IntStream targets(Nfa nfa, int state) {
        return IntStream.range(nfa.firstEdge(state), nfa.firstEdge(state + 1)).map(nfa::target);
    }

    private static String numbers(IntStream positions) {
        return Names.set(positions.distinct().sorted(), Integer::toString);
    }

    private static List<Regex> before(Regex first, List<Regex> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
