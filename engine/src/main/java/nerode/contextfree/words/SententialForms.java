package nerode.contextfree.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Symbols;
import nerode.core.Budget;
import nerode.core.Word;

/**
 * Derives the sentential forms of a general grammar, the shortest first. If no rule contracts, that finds every word in
 * order of length; otherwise it finds only some.
 */
public final class SententialForms {
    /** Looking at one rule of many is a cache miss. */
    private static final int RULE_STEPS = 16;

    private final GeneralGrammar grammar;
    private final Budget budget;
    private final Map<Integer, List<GeneralGrammar.Rule>> byFirstSymbol = new HashMap<>();
    private final Set<Word> seen = new HashSet<>();
    private final PriorityQueue<Word> open = new PriorityQueue<>();

    public SententialForms(GeneralGrammar grammar, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        budget.spend(4L * RULE_STEPS * grammar.rules().size());
        for (GeneralGrammar.Rule rule : grammar.rules()) {
            byFirstSymbol
                    .computeIfAbsent(rule.left().at(0), first -> new ArrayList<>())
                    .add(rule);
        }
        Word start = Word.of(~grammar.start());
        seen.add(start);
        // Done here so that S → ε gives its word before any search by length asks for it.
        expand(start);
    }

    /** A further word that can be derived through forms no longer than this, if there is one. */
    public Optional<Word> nextWord(int longestForm) {
        while (!open.isEmpty() && open.element().length() <= longestForm) {
            Word form = open.remove();
            if (form.stream().allMatch(Symbols::isTerminal)) {
                return Optional.of(form);
            }
            expand(form);
        }
        return Optional.empty();
    }

    /** Only for a non-contracting grammar. */
    public Slices slices(FiniteLanguages sets) {
        if (grammar.contractingRule().isPresent()) {
            throw new IllegalStateException("a contracting grammar's words cannot be listed by length");
        }
        return new Slices() {
            private int length;

            @Override
            public int next() {
                int words = FiniteLanguages.NONE;
                for (Optional<Word> word = nextWord(length); word.isPresent(); word = nextWord(length)) {
                    words = sets.union(words, sets.of(word.get()));
                }
                length++;
                return words;
            }
        };
    }

    private void expand(Word form) {
        for (int at = 0; at < form.length(); at++) {
            for (GeneralGrammar.Rule rule : byFirstSymbol.getOrDefault(form.at(at), List.of())) {
                budget.spend(RULE_STEPS + rule.left().length());
                if (form.occursAt(at, rule.left())) {
                    Word next = form.replace(at, at + rule.left().length(), rule.right());
                    budget.spend(next.length());
                    if (seen.add(next)) {
                        budget.spend(Budget.OBJECT + 3L * next.length());
                        open.add(next);
                    }
                }
            }
        }
    }
}
