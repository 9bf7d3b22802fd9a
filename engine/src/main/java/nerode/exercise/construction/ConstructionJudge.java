package nerode.exercise.construction;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.construction.working.Automata;
import nerode.construction.working.Names;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.exercise.kind.Findings;
import nerode.exercise.kind.Outcome;
import nerode.form.AnswerKind;
import nerode.form.AutomatonForms;
import nerode.form.FormViolation;
import nerode.notation.DescriptionReader;
import nerode.notation.source.Reading;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Glushkov;
import nerode.regular.Nfa;
import nerode.regular.RegularExpression;
import nerode.task.BudgetShare;
import nerode.task.Task;
import org.jspecify.annotations.Nullable;

/** Judges whether an automaton is the result of a construction, up to state names and the variants of textbooks. */
final class ConstructionJudge {
    /** Each is tried in turn, and only a product of DFAs with several traps has more than a few. */
    private static final int MOST_TRAPS = 16;

    private final Task task;
    private final ConstructionQuestion question;
    private final Budget budget;
    private final ModelAnswers models;
    private final boolean positions;
    private final boolean spareStates;

    ConstructionJudge(Task task, ConstructionQuestion question) {
        this.task = task;
        this.question = question;
        budget = task.budget();
        models = new ModelAnswers(question, budget);
        positions = question.method() == ConstructionQuestion.Method.GLUSHKOV;
        spareStates = !positions && question.method() != ConstructionQuestion.Method.MINIMISATION;
    }

    Outcome judge(String text) {
        List<Reading> readings = DescriptionReader.read(text, task.reading());
        Findings findings = new Findings(task.marking());
        for (Reading each : readings) {
            if (each.description() instanceof Automaton automaton && isResult(automaton)) {
                return findings.allOrNothing(null).noting(each.notes()).about(automaton, null);
            }
        }
        Reading reading = readings.get(0);
        InputException objection = reading.objection();
        if (objection != null) {
            throw objection;
        }
        Description answer = reading.description();
        List<Automaton> variants = positions
                ? List.of(glushkov())
                : models.variants(false).stream()
                        .map(model -> model.toAutomaton(budget))
                        .toList();
        Comparison comparison = compare(answer, variants.get(0));
        Outcome outcome = answer instanceof Automaton automaton
                ? wrong(automaton, variants, comparison instanceof Comparison.Proved, findings)
                : findings.add(() -> Message.of(
                                "form.wrong-kind",
                                AnswerKind.phrase(Description.Kind.AUTOMATON),
                                AnswerKind.phrase(answer.kind())))
                        .allOrNothing(null);
        if (comparison instanceof Comparison.Proved) {
            outcome = outcome.violating(new FormViolation(
                    "method",
                    Message.of("exercise.construction.demand", question.phrase()),
                    Message.of("exercise.construction.other", question.phrase())));
        }
        return outcome.noting(reading.notes()).about(answer, comparison);
    }

    private boolean isResult(Automaton answer) {
        if (positions) {
            Nfa model = Nfa.of(glushkov(), budget);
            return answer.edges().stream().allMatch(edge -> edge.label().length() == 1)
                    && Isomorphism.exists(
                            Nfa.of(withoutSink(answer, model.stateCount()), budget),
                            model,
                            budget.part(BudgetShare.HALF));
        }
        if (AutomatonForms.nondeterminism(answer).isPresent()) {
            return false;
        }
        return isPartOfResult(answer) || traps(answer).anyMatch(trap -> isPartOfResult(withoutTrap(answer, trap)));
    }

    private boolean isPartOfResult(Automaton answer) {
        BitSet reachable = Automata.reachable(Nfa.of(answer, budget));
        if (!embeds(Automata.restricted(answer, reachable), false)) {
            return false;
        }
        return reachable.cardinality() == answer.states().size() || (spareStates && embeds(answer, true));
    }

    private boolean embeds(Automaton answer, boolean whole) {
        return models.variants(whole).stream()
                .anyMatch(model -> Embedding.exists(answer, model.dfa(), budget.part(BudgetShare.ONE_VARIANT)));
    }

    private Outcome wrong(Automaton written, List<Automaton> variants, boolean sameLanguage, Findings findings) {
        Automaton answer =
                positions ? withoutSink(written, variants.get(0).states().size()) : written;
        if (isGiven(answer)) {
            return findings.add(() -> Message.of("exercise.construction.unchanged"))
                    .allOrNothing(null);
        }
        if (!positions) {
            AutomatonForms.nondeterminism(answer).ifPresent(fault -> findings.add(() -> fault));
        }
        Stream<Automaton> readings =
                Stream.concat(Stream.of(answer), traps(answer).limit(1).map(trap -> withoutTrap(answer, trap)));
        Deviations nearest = readings.flatMap(reading -> variants.stream()
                        .map(model -> new Deviations(reading, model, spareStates, sameLanguage, budget)))
                .min(Comparator.comparingLong(deviations -> deviations.parts() - deviations.earned()))
                .orElseThrow();
        nearest.report(findings);
        if (findings.isEmpty()) {
            BitSet reachable = Automata.reachable(Nfa.of(answer, budget));
            String names = Names.set(
                    IntStream.range(0, answer.states().size()).filter(state -> !reachable.get(state)), answer::name);
            findings.add(() -> Message.of("exercise.construction.unreachable", Message.excerpt(names)));
        }
        Optional<Message> trivial = whyTrivial(answer);
        return trivial.isPresent()
                ? findings.allOrNothing(trivial.get())
                : findings.outcome(nearest.earned(), nearest.parts(), "exercise.credit.construction");
    }

    /** Null where the comparison shows nothing that is proved. */
    private @Nullable Comparison compare(Description answer, Automaton model) {
        Budget fresh = task.budget();
        return fresh.attempt(BudgetShare.ONE_DESCRIPTION, part -> Language.of(answer, part))
                .filter(RegularLanguage.class::isInstance)
                .map(language -> Equivalence.compare(Language.of(model, fresh), language, fresh))
                .filter(found -> found instanceof Comparison.Proved || found instanceof Comparison.Different)
                .orElse(null);
    }

    private boolean isGiven(Automaton answer) {
        return question.operands().stream()
                .anyMatch(given -> given instanceof Automaton automaton
                        && budget.attempt(
                                        BudgetShare.QUICK_CHECK,
                                        part -> Isomorphism.exists(Nfa.of(answer, part), Nfa.of(automaton, part), part))
                                .orElse(false));
    }

    /** Such an answer agrees with the model only by chance. One that merely lacks its accepting marks is not among them. */
    private Optional<Message> whyTrivial(Automaton answer) {
        Nfa nfa = Nfa.of(answer, budget);
        return budget.attempt(BudgetShare.QUICK_CHECK, part -> Dfa.minimalOf(nfa, part))
                .filter(minimal -> minimal.stateCount() == 1)
                .filter(minimal ->
                        minimal.isAccepting(0) || Automata.reachable(nfa).cardinality() <= 1)
                .map(minimal ->
                        Message.of(minimal.isAccepting(0) ? "feedback.points.everything" : "feedback.points.nothing"));
    }

    /** The states that may be one trap for all dead subsets or pairs, the one with the most edges into it first. */
    private Stream<Integer> traps(Automaton answer) {
        int[] entries = new int[answer.states().size()];
        BitSet left = new BitSet();
        for (Automaton.Edge edge : answer.edges()) {
            entries[edge.to()]++;
            if (edge.to() != edge.from()) {
                left.set(edge.from());
            }
        }
        return IntStream.range(0, spareStates ? entries.length : 0)
                .filter(state -> !left.get(state) && !answer.states().get(state).accepting())
                .boxed()
                .sorted(Comparator.comparingInt(state -> -entries[state]))
                .limit(MOST_TRAPS);
    }

    /** As if the dead states had been left out. A start state stays, without its loops. */
    private static Automaton withoutTrap(Automaton answer, int trap) {
        BitSet kept = new BitSet();
        kept.set(0, answer.states().size());
        kept.set(trap, answer.states().get(trap).start());
        List<Automaton.Edge> edges =
                answer.edges().stream().filter(edge -> edge.to() != trap).toList();
        return Automata.restricted(new Automaton(answer.alphabet(), answer.states(), edges), kept);
    }

    private Automaton glushkov() {
        RegularExpression regex = (RegularExpression) question.operands().get(0);
        return Automata.named(Glushkov.of(regex, budget).nfa(budget), regex.alphabet(), Integer::toString, budget);
    }

    /** Without the one dead state that someone added to make the automaton complete. */
    private Automaton withoutSink(Automaton answer, int modelStates) {
        BitSet live = Automata.live(Nfa.of(answer, budget), budget)
                .get(0, answer.states().size());
        boolean added = answer.states().size() == modelStates + 1
                && live.cardinality() == modelStates
                && !answer.states().get(live.nextClearBit(0)).start();
        return added ? Automata.restricted(answer, live) : answer;
    }
}
