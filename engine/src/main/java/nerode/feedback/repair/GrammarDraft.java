package nerode.feedback.repair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.contextfree.ParseTree;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import org.jspecify.annotations.Nullable;

/** A context-free grammar under repair. */
public record GrammarDraft(Symbols symbols, int start, List<Grammar.Rule> rules) implements Draft {
    /** New rules are tried by weight: one for a terminal, two for a nonterminal. */
    private static final int HEAVIEST_RULE = 12;

    private static final int NEW_RULES_AS_ONLY_EDIT = 20_000;
    private static final int NEW_RULES_AMONG_OTHERS = 60;

    public static GrammarDraft of(Grammar grammar) {
        return new GrammarDraft(grammar.symbols(), grammar.start(), grammar.rules());
    }

    @Override
    public Grammar description() {
        return new Grammar(symbols, start, rules);
    }

    @Override
    public boolean accepts(Word word, Budget budget) {
        return word.length() > WordPositions.LONGEST
                ? ParseChart.derives(description(), word, budget)
                : new ParseChart(nonterminals(), rules, word, budget).isWord(start);
    }

    @Override
    public void edits(Fault fault, Budget budget, Consumer<Step> steps) {
        if (fault.accepted()) {
            ParseTree tree =
                    Earley.parse(description(), fault.word(), budget).trees().get(0);
            Set<Grammar.Rule> used = new LinkedHashSet<>(tree.leftmost());
            used.forEach(rule -> steps.accept(step(start, rule, null)));
            used.forEach(rule -> change(rule, form -> true, budget, steps));
            otherStarts(steps);
        } else if (fault.word().length() > WordPositions.LONGEST) {
            add(Word.EMPTY, steps);
            rules.forEach(rule -> change(rule, form -> true, budget, steps));
            otherStarts(steps);
        } else {
            extend(fault, budget, steps);
        }
    }

    /** Where a new rule is used innermost, its right side derives a substring of the word by the old rules alone. */
    private void extend(Fault fault, Budget budget, Consumer<Step> steps) {
        ParseChart chart = new ParseChart(nonterminals(), rules, fault.word(), budget);
        add(Word.EMPTY, steps);
        Predicate<Word> fits = form -> !fault.isLastEdit() || chart.after(chart.everywhere(), form) != 0;
        rules.forEach(rule -> change(rule, fits, budget, steps));
        otherStarts(steps);
        boolean onlyEdit = fault.isLastEdit() && fault.editsMade() == 0;
        int most = (onlyEdit ? NEW_RULES_AS_ONLY_EDIT : NEW_RULES_AMONG_OTHERS) / nonterminals() + 1;
        List<List<Word>> byWeight = new ArrayList<>(List.of(List.of(), List.of(Word.EMPTY)));
        while (byWeight.size() < HEAVIEST_RULE + 2 && most > 0) {
            List<Word> forms = new ArrayList<>();
            lengthen(byWeight.get(byWeight.size() - 1), 0, symbols.alphabet().size(), chart, budget, forms);
            lengthen(byWeight.get(byWeight.size() - 2), -nonterminals(), 0, chart, budget, forms);
            forms.stream().limit(most).forEach(form -> add(form, steps));
            most -= forms.size();
            byWeight.add(forms);
        }
    }

    private static void lengthen(
            List<Word> forms, int least, int end, ParseChart chart, Budget budget, List<Word> longer) {
        for (Word form : forms) {
            budget.spend(32L * (end - least + form.length()));
            long places = chart.after(chart.everywhere(), form);
            for (int symbol = least; symbol < end; symbol++) {
                if (chart.after(places, symbol) != 0) {
                    longer.add(form.append(symbol));
                }
            }
        }
    }

    private void add(Word right, Consumer<Step> steps) {
        for (int left = 0; left < nonterminals(); left++) {
            offer(null, new Grammar.Rule(left, right), steps);
        }
    }

    private void change(Grammar.Rule rule, Predicate<Word> fits, Budget budget, Consumer<Step> steps) {
        for (Word right :
                SymbolEdits.of(rule.right(), -nonterminals(), symbols.alphabet().size(), budget)) {
            if (fits.test(right)) {
                offer(rule, new Grammar.Rule(rule.left(), right), steps);
            }
        }
        for (int left = 0; left < nonterminals(); left++) {
            offer(rule, new Grammar.Rule(left, rule.right()), steps);
        }
    }

    private void otherStarts(Consumer<Step> steps) {
        IntStream.range(0, nonterminals())
                .filter(other -> other != start)
                .forEach(other -> steps.accept(step(other, null, null)));
    }

    private void offer(Grammar.@Nullable Rule before, Grammar.Rule after, Consumer<Step> steps) {
        if (!rules.contains(after)) {
            steps.accept(step(start, before, after));
        }
    }

    private Step step(int newStart, Grammar.@Nullable Rule before, Grammar.@Nullable Rule after) {
        List<Grammar.Rule> edited = new ArrayList<>(rules.size() + 1);
        edited.addAll(rules);
        if (before != null) {
            edited.remove(before);
        }
        if (after != null) {
            edited.add(after);
        }
        return new Step(new GrammarDraft(symbols, newStart, edited), () -> edit(newStart, before, after));
    }

    /** Words the change of a rule or, if there is none, of the start symbol. */
    Edit edit(int newStart, Grammar.@Nullable Rule before, Grammar.@Nullable Rule after) {
        Grammar grammar = description();
        if (before != null) {
            return new Edit(
                    after == null
                            ? Message.of("feedback.edit.delete-rule", grammar.show(before))
                            : Message.of("feedback.edit.change-rule", grammar.show(before), grammar.show(after)),
                    Message.of("feedback.place.rule", grammar.show(before)),
                    answer -> ((Grammar) answer).rules().contains(before));
        }
        if (after != null) {
            Edit edit = new Edit(
                    Message.of("feedback.edit.add-rule", grammar.show(after)),
                    Message.of("feedback.place.rules-of", Message.excerpt(grammar.name(after.left()))));
            boolean baseCase = after.right().stream().allMatch(Symbols::isTerminal);
            return baseCase ? edit.partOf("base cases") : edit;
        }
        return new Edit(
                Message.of("feedback.edit.start-symbol", Message.excerpt(grammar.name(newStart))),
                Message.of("feedback.place.start-symbol"));
    }

    private int nonterminals() {
        return symbols.nonterminals().size();
    }
}
