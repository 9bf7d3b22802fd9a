package nerode.exercise.construction;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nerode.construction.working.Automata;
import nerode.construction.working.Names;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Index;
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
        Reading reading = DescriptionReader.read(text, task.reading()).get(0);
        Description answer = reading.description();
        Findings findings = new Findings(task.marking());
        if (answer instanceof Automaton automaton && isResult(automaton)) {
            return findings.outcome(1, 1).noting(reading.notes()).about(answer, null);
        }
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
                        .outcome(0, 1);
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
        BitSet reachable = Automata.reachable(Nfa.of(answer, budget));
        if (!embeds(restricted(answer, reachable), false)) {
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
                    .outcome(0, 1);
        }
        if (!positions) {
            AutomatonForms.nondeterminism(answer).ifPresent(fault -> findings.add(() -> fault));
        }
        Deviations nearest = variants.stream()
                .map(model -> new Deviations(answer, model, spareStates, sameLanguage, budget))
                .min(Comparator.comparingLong(deviations -> deviations.parts() - deviations.earned()))
                .orElseThrow();
        nearest.report(findings);
        if (findings.isEmpty()) {
            BitSet reachable = Automata.reachable(Nfa.of(answer, budget));
            String names = Names.set(
                    IntStream.range(0, answer.states().size()).filter(state -> !reachable.get(state)), answer::name);
            findings.add(() -> Message.of("exercise.construction.unreachable", Message.excerpt(names)));
        }
        return findings.outcome(acceptsAllOrNothing(answer) ? 0 : nearest.earned(), nearest.parts());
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

    /** Such an answer agrees with the model only by chance. */
    private boolean acceptsAllOrNothing(Automaton answer) {
        return budget.attempt(
                        BudgetShare.QUICK_CHECK,
                        part -> Dfa.minimalOf(Nfa.of(answer, part), part).stateCount() == 1)
                .orElse(false);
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
        return added ? restricted(answer, live) : answer;
    }

    private static Automaton restricted(Automaton automaton, BitSet kept) {
        Index<Integer> numbers = new Index<>();
        kept.stream().forEach(numbers::add);
        List<Automaton.Edge> edges = automaton.edges().stream()
                .filter(edge -> kept.get(edge.from()) && kept.get(edge.to()))
                .map(edge -> new Automaton.Edge(numbers.find(edge.from()), edge.label(), numbers.find(edge.to())))
                .toList();
        return new Automaton(
                automaton.alphabet(),
                kept.stream().mapToObj(automaton.states()::get).toList(),
                edges);
    }
}
