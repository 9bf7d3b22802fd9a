package nerode.exercise.derivation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.task.BudgetShare;

/**
 * Counts how many of the steps to the word a faulty derivation makes soundly. A step is known by how far from the word it
 * starts, so neither a detour nor doing a step again earns anything.
 */
final class Progress {
    private final DerivationQuestion question;
    private final Budget budget;
    private final Map<Word, Optional<List<Grammar.Rule>>> rests = new HashMap<>();

    /** Forms with a sound step from each to the next, and the rules of those steps. */
    record Run(List<Word> forms, List<Grammar.Rule> rules) {
        Run(Word first) {
            this(new ArrayList<>(List.of(first)), new ArrayList<>());
        }

        void add(Grammar.Rule rule, Word form) {
            rules.add(rule);
            forms.add(form);
        }
    }

    Progress(DerivationQuestion question, Budget budget) {
        this.question = question;
        this.budget = budget;
    }

    int stepsNeeded() {
        return rest(Word.of(~question.grammar().start())).orElseThrow().size();
    }

    /** Of the runs between which the faulty steps lie. If the budget runs out, what was counted by then stands. */
    int stepsMade(List<Run> runs) {
        int needed = stepsNeeded();
        // Bit i is the step after which i are left.
        BitSet made = new BitSet();
        budget.attempt(BudgetShare.WHOLE, part -> count(runs, made));
        return made.get(0, needed).cardinality();
    }

    private BitSet count(List<Run> runs, BitSet made) {
        List<Grammar.Rule> owed = new ArrayList<>();
        int left = 0;
        for (Run run : runs) {
            Optional<List<Grammar.Rule>> fromFirst = rest(run.forms().get(0));
            if (fromFirst.isPresent()) {
                owed = new ArrayList<>(rest(run.forms().get(stepsOnTheWay(run))).orElseThrow());
                left = owed.size();
                made.set(left, Math.max(left, fromFirst.get().size()));
                continue;
            }
            // The slip has put the word out of reach. As on paper, what follows counts if it applies the rules that
            // were due.
            left--;
            for (Grammar.Rule rule : run.rules()) {
                if (left > 0 && owed.remove(rule)) {
                    made.set(--left);
                }
            }
        }
        return made;
    }

    /** How many steps of a run keep the word in reach, as its first form must. Each form derives the next, so they come first. */
    int stepsOnTheWay(Run run) {
        int low = 0;
        int high = run.rules().size();
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (rest(run.forms().get(middle)).isPresent()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The rules that lead from a form to the word, in the task's order. */
    Optional<List<Grammar.Rule>> rest(Word form) {
        return rests.computeIfAbsent(form, this::parse);
    }

    private Optional<List<Grammar.Rule>> parse(Word form) {
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(question.grammar(), budget);
        question.grammar().rules().forEach(rule -> builder.addRule(rule.left(), mirrored(rule.right())));
        int start = builder.addNonterminal("");
        builder.addRule(start, mirrored(form));
        return Earley.parse(builder.build(start), mirrored(question.word()), budget.part(BudgetShare.ONE_DESCRIPTION))
                .trees()
                .stream()
                .map(tree -> tree.leftmost().stream()
                        .skip(1)
                        .map(rule -> new Grammar.Rule(rule.left(), mirrored(rule.right())))
                        .toList())
                .min(Comparator.comparingInt(List::size));
    }

    /** A rightmost derivation is the leftmost one of the mirror image. */
    private Word mirrored(Word form) {
        return question.order() == DerivationQuestion.Order.RIGHTMOST ? form.reverse() : form;
    }
}
