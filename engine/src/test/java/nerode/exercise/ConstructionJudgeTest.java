package nerode.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.construction.working.Automata;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Keywords;
import nerode.core.Word;
import nerode.exercise.construction.ConstructionQuestion;
import nerode.grading.Assessment;
import nerode.grading.Grader;
import nerode.notation.TextWriter;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Glushkov;
import nerode.regular.Hopcroft;
import nerode.regular.Nfa;
import nerode.regular.RegularExpression;
import nerode.regular.State;
import nerode.result.Verdict;
import nerode.task.Task;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds each construction naively, in every variant, and holds the verdicts on damaged copies against brute force. */
class ConstructionJudgeTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 24);
    private final Random random = new Random(11);

    @Test
    void everyVariantOfTheSubsetConstructionIsRight() {
        for (int i = 0; i < ROUNDS; i++) {
            Automaton nfa = nfa(2 + i % 4, i % 3 == 0);
            checkVariants(task("subsets", nfa), powerset(nfa), nfa.states().size() <= 3 && i % 3 != 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyVariantOfTheProductIsRight(ConstructionQuestion.Operation operation) {
        for (int i = 0; i < ROUNDS / 3; i++) {
            Automaton left = Automata.numbered(
                    Randoms.dfa(random, 2 + i % 3).toNfa(Budget.standard()), Texts.AB, Budget.standard());
            Automaton right = Automata.numbered(
                    Randoms.dfa(random, 2 + i % 2).toNfa(Budget.standard()), Texts.AB, Budget.standard());
            int n = right.states().size();
            List<State> states = new ArrayList<>();
            for (State p : left.states()) {
                for (State q : right.states()) {
                    boolean[] accepts = {
                        p.accepting() && q.accepting(), p.accepting() || q.accepting(), p.accepting() && !q.accepting()
                    };
                    states.add(new State("", p.start() && q.start(), accepts[operation.ordinal()]));
                }
            }
            List<Automaton.Edge> edges = left.edges().stream()
                    .flatMap(e -> right.edges().stream()
                            .filter(f -> f.label().equals(e.label()))
                            .map(f -> new Automaton.Edge(e.from() * n + f.from(), e.label(), e.to() * n + f.to())))
                    .toList();
            checkVariants(
                    task("product\noperation: " + Keywords.of(operation), left, right),
                    new Automaton(Texts.AB, states, edges),
                    states.size() <= 8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "; x b d; y a d; d a,b d",
                "; x b d; y a e; d a e; d b d; e a e; e b f; f a,b f; y b g; g b g; g a f"
            })
    void partialDfasMayBeCompletedBeforeOrAfterTheProduct(String dead) {
        Task task = task(
                "product",
                Texts.read("ab", "start: p; accept: q; p a q; q b q"),
                Texts.read("ab", "start: r; accept: s; r a s; s a s; r b r"));
        // (p,r) is x and (q,s) is y. With both completed: d = (∅,r), e = (∅,s), f = (∅,∅), g = (q,∅).
        String answer = "start: x; accept: y; x a y" + dead;
        assertThat(Graded.told(task, answer)).startsWith("correct");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            start: A; accept: A; A a A             # correct
            start: A; accept: A B; A a B; B a B    # correct
            start: A; accept: A B; A a B; B a A    # wrong-form
            """)
    void emptyMovesMayBeRemovedFirst(String answer, String verdict) {
        assertThat(Graded.told(task("subsets", Texts.read("ab", "start: p; accept: q; p ε q; q a p")), answer))
                .startsWith(verdict + " ");
    }

    @Test
    void aMinimalDfaIsRightWithOrWithoutItsDeadState() {
        for (int i = 0; i < ROUNDS; i++) {
            Dfa dfa = Randoms.dfa(random, 2 + i % 6);
            Task task =
                    task("minimisation", Automata.numbered(dfa.toNfa(Budget.standard()), Texts.AB, Budget.standard()));
            Automaton minimal = Automata.numbered(
                    Hopcroft.minimise(dfa, Budget.standard()).toNfa(Budget.standard()), Texts.AB, Budget.standard());
            checkVariants(task, minimal, true);
        }
    }

    @Test
    void glushkovsAutomatonIsRightUnderAnyNames() {
        for (String regex : List.of("(a|a|a)*", "(ab|ab)*a", "(a|b)*a?b+", "(aa)*|(aaa)*", "((a|ε)(a|b))*a")) {
            RegularExpression given = (RegularExpression) Texts.read("ab", regex);
            Automaton model = Automata.numbered(
                    Glushkov.of(given, Budget.standard()).nfa(Budget.standard()), Texts.AB, Budget.standard());
            Task task = task("glushkov", given);
            for (int i = 0; i < ROUNDS / 3; i++) {
                Automaton answer = renamed(i % 2 == 0 ? model : damaged(model), state -> true);
                boolean same = answer.edges().size() == model.edges().size() && fits(answer, model, new ArrayList<>());
                assertThat(Graded.verdict(task, TextWriter.write(answer)) == Verdict.CORRECT)
                        .as(TextWriter.write(answer))
                        .isEqualTo(same);
            }
        }
    }

    private void checkVariants(Task task, Automaton whole, boolean small) {
        BitSet live = Automata.live(Nfa.of(whole, Budget.standard()), Budget.standard());
        boolean sharesTraps =
                ((ConstructionQuestion) task.question()).method() != ConstructionQuestion.Method.MINIMISATION;
        assertThat(Graded.verdict(task, TextWriter.write(withOneTrap(whole, live))) == Verdict.CORRECT || !sharesTraps)
                .isTrue();
        for (double spare : new double[] {0, 0.2, 1}) {
            List<State> seeds = whole.states().stream()
                    .map(s -> new State("", s.start() || random.nextDouble() < spare, false))
                    .toList();
            BitSet kept = Automata.reachable(Nfa.of(new Automaton(Texts.AB, seeds, whole.edges()), Budget.standard()));
            for (boolean trimmed : new boolean[] {false, true}) {
                Automaton answer = renamed(
                        whole,
                        q -> kept.get(q)
                                && (!trimmed
                                        || live.get(q)
                                        || whole.states().get(q).start()));
                assertThat(Graded.verdict(task, TextWriter.write(answer)))
                        .as(task.question().given() + TextWriter.write(answer))
                        .isEqualTo(Verdict.CORRECT);
                Automaton other = damaged(answer);
                Assessment found = new Grader(task).assess(TextWriter.write(other));
                assertThat(found.verdict())
                        .as(task.question().given() + TextWriter.write(other))
                        .isIn(Verdict.CORRECT, Verdict.WRONG, Verdict.WRONG_FORM);
                assertThat(found.points().compareTo(task.points()) == 0)
                        .isEqualTo(found.verdict() == Verdict.CORRECT)
                        .isEqualTo(found.findings().isEmpty());
                if (small) {
                    assertThat(found.verdict() == Verdict.CORRECT)
                            .as(task.question().given() + TextWriter.write(other))
                            .isEqualTo(fits(other, whole, new ArrayList<>())
                                    || (sharesTraps && fitsButForATrap(other, whole)));
                }
            }
        }
    }

    /** The reachable live states, completed by one trap. */
    private Automaton withOneTrap(Automaton whole, BitSet live) {
        BitSet reachable = Automata.reachable(Nfa.of(whole, Budget.standard()));
        int trap = whole.states().size();
        boolean empty = reachable.stream().noneMatch(live::get);
        List<State> states = Stream.concat(whole.states().stream(), Stream.of(new State("", empty, false)))
                .toList();
        List<Automaton.Edge> edges = Stream.concat(
                        whole.edges().stream()
                                .map(e -> new Automaton.Edge(e.from(), e.label(), live.get(e.to()) ? e.to() : trap)),
                        IntStream.range(0, 2).mapToObj(symbol -> new Automaton.Edge(trap, Word.of(symbol), trap)))
                .toList();
        return renamed(new Automaton(Texts.AB, states, edges), q -> q == trap || (reachable.get(q) && live.get(q)));
    }

    private boolean fitsButForATrap(Automaton answer, Automaton model) {
        return IntStream.range(0, answer.states().size())
                .filter(q -> !answer.states().get(q).accepting()
                        && answer.edges().stream().noneMatch(e -> e.from() == q && e.to() != q))
                .mapToObj(trap -> renamed(
                        new Automaton(
                                Texts.AB,
                                answer.states(),
                                answer.edges().stream()
                                        .filter(e -> e.to() != trap)
                                        .toList()),
                        q -> q != trap || answer.states().get(q).start()))
                .anyMatch(rest -> fits(rest, model, new ArrayList<>()));
    }

    /** Tries every injective map of the answer's states. Only edges into dead states may be missing. */
    private static boolean fits(Automaton answer, Automaton model, List<Integer> images) {
        int known = images.size();
        if (answer.edges().stream()
                .anyMatch(e -> e.from() < known
                        && e.to() < known
                        && !model.edges()
                                .contains(new Automaton.Edge(images.get(e.from()), e.label(), images.get(e.to()))))) {
            return false;
        }
        if (known == answer.states().size()) {
            BitSet live = Automata.live(Nfa.of(model, Budget.standard()), Budget.standard());
            return model.edges().stream()
                    .filter(e -> images.contains(e.from()) && live.get(e.to()))
                    .allMatch(e -> answer.edges()
                            .contains(new Automaton.Edge(images.indexOf(e.from()), e.label(), images.indexOf(e.to()))));
        }
        State state = answer.states().get(known);
        return IntStream.range(0, model.states().size())
                .filter(q -> !images.contains(q)
                        && model.states().get(q).start() == state.start()
                        && model.states().get(q).accepting() == state.accepting())
                .anyMatch(q -> fits(
                        answer,
                        model,
                        Stream.concat(images.stream(), Stream.of(q)).toList()));
    }

    private Automaton nfa(int states, boolean emptyMoves) {
        Automaton any = Randoms.automaton(random, states);
        return new Automaton(
                Texts.AB,
                any.states(),
                any.edges().stream()
                        .filter(e -> e.label().length() == 1
                                || (emptyMoves && e.label().isEmpty()))
                        .toList());
    }

    /** All subsets, as bit masks. */
    private static Automaton powerset(Automaton nfa) {
        IntBinaryOperator step = (set, symbol) -> nfa.edges().stream()
                .filter(e -> (set >> e.from() & 1) == 1 && e.label().equals(symbol < 0 ? Word.EMPTY : Word.of(symbol)))
                .mapToInt(e -> 1 << e.to())
                .reduce(0, (a, b) -> a | b);
        int n = nfa.states().size();
        IntUnaryOperator closure =
                set -> IntStream.range(0, n).reduce(set, (sofar, round) -> sofar | step.applyAsInt(sofar, -1));
        int start = closure.applyAsInt(IntStream.range(0, n)
                .filter(q -> nfa.states().get(q).start())
                .map(q -> 1 << q)
                .sum());
        int accepting = IntStream.range(0, n)
                .filter(q -> nfa.states().get(q).accepting())
                .map(q -> 1 << q)
                .sum();
        return new Automaton(
                Texts.AB,
                IntStream.range(0, 1 << n)
                        .mapToObj(set -> new State("", set == start, (set & accepting) != 0))
                        .toList(),
                IntStream.range(0, 2 << n)
                        .mapToObj(i -> new Automaton.Edge(
                                i / 2, Word.of(i % 2), closure.applyAsInt(step.applyAsInt(i / 2, i % 2))))
                        .toList());
    }

    private Automaton renamed(Automaton automaton, IntPredicate kept) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, automaton.states().size())
                        .filter(kept)
                        .boxed()
                        .toList());
        Collections.shuffle(order, random);
        List<Automaton.Edge> edges = new ArrayList<>(automaton.edges().stream()
                .filter(e -> kept.test(e.from()) && kept.test(e.to()))
                .map(e -> new Automaton.Edge(order.indexOf(e.from()), e.label(), order.indexOf(e.to())))
                .toList());
        Collections.shuffle(edges, random);
        return new Automaton(
                Texts.AB,
                order.stream()
                        .map(q -> new State(
                                "z" + order.indexOf(q),
                                automaton.states().get(q).start(),
                                automaton.states().get(q).accepting()))
                        .toList(),
                edges);
    }

    private Automaton damaged(Automaton automaton) {
        List<Automaton.Edge> edges = new ArrayList<>(automaton.edges());
        if (!edges.isEmpty()) {
            Automaton.Edge edge = edges.remove(random.nextInt(edges.size()));
            edges.add(new Automaton.Edge(
                    edge.from(), edge.label(), random.nextInt(automaton.states().size())));
        }
        return new Automaton(Texts.AB, automaton.states(), edges);
    }

    private static Task task(String method, Description... given) {
        return Texts.task("kind: construction\nalphabet: ab\nscoring: partial\nfeedback: full\nmethod: " + method
                + "\ngiven:\n"
                + Arrays.stream(given)
                        .map(each -> "  - " + Keywords.of(each.kind()) + ": " + Graded.block(TextWriter.write(each), 6))
                        .collect(Collectors.joining()));
    }
}
