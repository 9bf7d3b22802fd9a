package nerode.exercise.derivation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.kind.Findings;
import nerode.exercise.kind.Outcome;
import nerode.notation.source.Located;
import nerode.task.Marking;
import nerode.task.Task;

/** Judges a derivation. Its credit is counted by {@link Progress}. */
final class DerivationJudge {
    private final Task task;
    private final DerivationQuestion question;
    private final Grammar grammar;
    private final Set<Grammar.Rule> rules;
    private final Budget budget;
    private final Findings findings;

    DerivationJudge(Task task, DerivationQuestion question) {
        this.task = task;
        this.question = question;
        this.grammar = question.grammar();
        this.rules = Set.copyOf(grammar.rules());
        this.budget = task.budget();
        this.findings = new Findings(task.marking());
    }

    Outcome judge(String text) {
        List<Located<Word>> forms = DerivationReader.read(text, grammar);
        Word start = Word.of(~grammar.start());
        boolean startsRight = forms.get(0).value().equals(start);
        if (!startsRight) {
            findings.add(forms.get(0), () -> Message.of("exercise.derivation.start", show(start)));
        }
        List<Progress.Run> runs =
                new ArrayList<>(List.of(new Progress.Run(forms.get(0).value())));
        for (int step = 1; step < forms.size(); step++) {
            Word form = forms.get(step).value();
            Optional<Grammar.Rule> rule = checkStep(step, forms.get(step - 1).value(), forms.get(step));
            if (rule.isPresent()) {
                runs.get(runs.size() - 1).add(rule.get(), form);
            } else {
                runs.add(new Progress.Run(form));
            }
        }
        Located<Word> last = forms.get(forms.size() - 1);
        if (!last.value().equals(question.word())) {
            findings.add(
                    last,
                    () -> Message.of(
                            "exercise.derivation.end",
                            show(last.value()),
                            grammar.alphabet().quote(question.word())));
        }
        boolean needsProgress = task.marking().scoring() == Marking.Scoring.PARTIAL
                || task.marking().tells(Marking.Level.HINTS);
        if (findings.isEmpty() || !needsProgress) {
            return findings.allOrNothing(null);
        }
        Progress progress = new Progress(question, budget);
        if (startsRight) {
            advise(runs.get(0), progress);
        }
        return findings.outcome(progress.stepsMade(runs), progress.stepsNeeded(), "exercise.credit.derivation");
    }

    /** The rule that the step applies, if it is sound. */
    private Optional<Grammar.Rule> checkStep(int step, Word before, Located<Word> after) {
        BitSet places = places(before, after.value());
        boolean anyOrder = question.order() == DerivationQuestion.Order.ANY;
        if (places.isEmpty() || !(anyOrder || places.get(due(before)))) {
            String key = "exercise.derivation." + (places.isEmpty() ? "no-rule" : Keywords.of(question.order()));
            findings.add(after, () -> Message.of(key, step, show(before), show(after.value())));
            return Optional.empty();
        }
        return Optional.of(ruleAt(anyOrder ? places.nextSetBit(0) : due(before), before, after.value()));
    }

    /** The rule that it would take to make the next form from the nonterminal at this place. */
    private static Grammar.Rule ruleAt(int at, Word before, Word after) {
        return new Grammar.Rule(~before.at(at), after.slice(at, at + after.length() - before.length() + 1));
    }

    /** Where in a form one rule can make the next form. */
    private BitSet places(Word before, Word after) {
        BitSet places = new BitSet();
        int made = after.length() - before.length() + 1;
        budget.spend((long) before.length() + after.length());
        if (made < 0) {
            return places;
        }
        int tail = 0;
        while (tail < before.length() - 1
                && before.at(before.length() - 1 - tail) == after.at(after.length() - 1 - tail)) {
            tail++;
        }
        for (int at = 0; at < before.length() && (at == 0 || before.at(at - 1) == after.at(at - 1)); at++) {
            if (at >= before.length() - 1 - tail && Symbols.isNonterminal(before.at(at))) {
                budget.spend(8L + made);
                places.set(at, rules.contains(ruleAt(at, before, after)));
            }
        }
        return places;
    }

    /** The place of the nonterminal that is replaced next. */
    private int due(Word form) {
        IntStream places = IntStream.range(0, form.length()).filter(at -> Symbols.isNonterminal(form.at(at)));
        return (question.order() == DerivationQuestion.Order.RIGHTMOST ? places.max() : places.min()).orElseThrow();
    }

    /** Says where the sound beginning loses the way, and how it could go on. */
    private void advise(Progress.Run beginning, Progress progress) {
        int steps = progress.stepsOnTheWay(beginning);
        Word reached = beginning.forms().get(steps);
        if (steps < beginning.rules().size()) {
            findings.hint(() -> Message.of(
                    "exercise.derivation.dead-end",
                    steps + 1,
                    show(beginning.forms().get(steps + 1))));
        }
        List<Grammar.Rule> rest = progress.rest(reached).orElseThrow();
        if (!rest.isEmpty()) {
            int at = due(reached);
            findings.solution(() -> Message.of(
                    "exercise.derivation.next",
                    show(reached),
                    show(reached.replace(at, at + 1, rest.get(0).right()))));
        }
    }

    private String show(Word form) {
        return Message.excerpt(grammar.symbols().show(form));
    }
}
