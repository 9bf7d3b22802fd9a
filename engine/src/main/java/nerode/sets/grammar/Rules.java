package nerode.sets.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Inlining;
import nerode.contextfree.Reduction;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;

/** A grammar whose nonterminals are known by keys. A nonterminal's rules are only made if the start reaches it. */
final class Rules {
    private final Alphabet alphabet;
    private final Budget budget;
    private final Index<Object> keys = new Index<>();
    private final List<Supplier<List<Word>>> alternatives = new ArrayList<>();
    private final Index<Object> things = new Index<>();

    Rules(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** The form that is one nonterminal. Equal keys must stand for equal languages. */
    Word nonterminal(Object key, Supplier<List<Word>> rightSides) {
        budget.spend(Budget.OBJECT);
        int number = keys.add(key);
        if (number == alternatives.size()) {
            alternatives.add(rightSides);
        }
        return Word.of(~number);
    }

    /** A number to stand in keys for some things that are slow to compare. */
    int id(Object... parts) {
        return things.add(List.of(parts));
    }

    /** The reduced grammar of the union of some forms. */
    Grammar build(List<Word> forms) {
        Index<Integer> reached = new Index<>();
        reached.add(nonterminal(forms, () -> forms).at(0));
        List<Grammar.Rule> rules = new ArrayList<>();
        for (int left = 0; left < reached.size(); left++) {
            for (Word right : alternatives.get(~reached.get(left)).get()) {
                budget.spend(2L * Budget.OBJECT + (long) Long.BYTES * right.length());
                rules.add(new Grammar.Rule(left, right.map(symbol -> symbol < 0 ? ~reached.add(symbol) : symbol)));
            }
        }
        Grammar made = Inlining.of(Reduction.of(new Grammar(names(reached.size()), 0, rules)), budget);
        return new Grammar(names(made.nonterminalCount()), made.start(), made.rules());
    }

    private Symbols names(int count) {
        Stream<String> letters = "SABCDEFGHIJKLMNOPQRTUVWXYZ".chars().mapToObj(Character::toString);
        return new Symbols(
                alphabet,
                Stream.concat(
                                letters,
                                IntStream.range(1, count + alphabet.size()).mapToObj(i -> "N" + i))
                        .filter(name -> !alphabet.contains(name))
                        .limit(count)
                        .toList());
    }
}
