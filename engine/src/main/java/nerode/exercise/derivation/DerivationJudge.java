package nerode.exercise.derivation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.kind.Findings;
import nerode.exercise.kind.Outcome;
import nerode.notation.source.Located;
import nerode.task.BudgetShare;
import nerode.task.Marking;
import nerode.task.Task;

/** Judges a derivation. Credit is for the steps that its sound beginning saves on the way to the word, so detours earn nothing. */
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
        int sound = forms.size();
        if (!forms.get(0).value().equals(start)) {
            findings.add(forms.get(0), () -> Message.of("exercise.derivation.start", show(start)));
            sound = 0;
        }
        for (int step = 1; step < forms.size(); step++) {
            if (!checkStep(step, forms.get(step - 1).value(), forms.get(step))) {
                sound = Math.min(sound, step);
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
        return findings.isEmpty() || !needsProgress || sound == 0
                ? findings.outcome(0, 1)
                : progress(forms.subList(0, sound).stream().map(Located::value).toList());
    }

    private boolean checkStep(int step, Word before, Located<Word> after) {
        BitSet places = places(before, after.value());
        if (places.isEmpty()) {
            findings.add(
                    after, () -> Message.of("exercise.derivation.no-rule", step, show(before), show(after.value())));
            return false;
        }
        if (question.order() != DerivationQuestion.Order.ANY && !places.get(due(before))) {
            findings.add(
                    after,
                    () -> Message.of(
                            "exercise.derivation." + Keywords.of(question.order()),
                            step,
                            show(before),
                            show(after.value())));
            return false;
        }
        return true;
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
                places.set(at, rules.contains(new Grammar.Rule(~before.at(at), after.slice(at, at + made))));
            }
        }
        return places;
    }

    /** The place of the nonterminal that is replaced next. */
    private int due(Word form) {
        IntStream places = IntStream.range(0, form.length()).filter(at -> Symbols.isNonterminal(form.at(at)));
        return (question.order() == DerivationQuestion.Order.RIGHTMOST ? places.max() : places.min()).orElseThrow();
    }

    /** Each of these forms derives the next, so those that still lead to the word come first. */
    private Outcome progress(List<Word> sound) {
        int low = 0;
        int high = sound.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (rest(sound.get(middle)).isPresent()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int steps = low;
        Word reached = sound.get(steps);
        List<Grammar.Rule> rest = rest(reached).orElseThrow();
        if (steps < sound.size() - 1) {
            findings.hint(() -> Message.of("exercise.derivation.dead-end", steps + 1, show(sound.get(steps + 1))));
        }
        if (!rest.isEmpty()) {
            int at = due(reached);
            findings.solution(() -> Message.of(
                    "exercise.derivation.next",
                    show(reached),
                    show(reached.replace(at, at + 1, mirrored(rest.get(0).right())))));
        }
        int whole = rest(sound.get(0)).orElseThrow().size();
        return findings.outcome((long) whole - rest.size(), whole);
    }

    /** The rules that lead from a form to the word, in the task's order; mirrored for a rightmost derivation. */
    private Optional<List<Grammar.Rule>> rest(Word form) {
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(grammar, budget);
        grammar.rules().forEach(rule -> builder.addRule(rule.left(), mirrored(rule.right())));
        int start = builder.addNonterminal("");
        builder.addRule(start, mirrored(form));
        return Earley.parse(builder.build(start), mirrored(question.word()), budget.part(BudgetShare.ONE_DESCRIPTION))
                .trees()
                .stream()
                .map(tree -> tree.leftmost().subList(1, tree.leftmost().size()))
                .min(Comparator.comparingInt(List::size));
    }

    private Word mirrored(Word form) {
        return question.order() == DerivationQuestion.Order.RIGHTMOST ? form.reverse() : form;
    }

    private String show(Word form) {
        return Message.excerpt(grammar.symbols().show(form));
    }
}
