package nerode.equivalence.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.counter.Counter;
import nerode.regular.Dfa;
import nerode.testing.Randoms;
import nerode.testing.Texts;

/** Makes pairs of grammars that are equal, or differ by one slip that may show only in long words. */
public final class NearMisses {
    private static final List<Grammar> CLASSICS = Stream.of(
                    "S -> aSb | ε",
                    "S -> aSbS | ε",
                    "S -> SS | aSb | ε",
                    "S -> aSa | bSb | a | b | ε",
                    "S -> aSbS | bSaS | ε",
                    "S -> aSb | aSbb | ε",
                    "S -> aSb | aS | a",
                    "S -> aSb | T; T -> bTa | ε",
                    "S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB",
                    "S -> SS | aSb | bSa | ε",
                    "S -> SaSaSbS | SaSbSaS | SbSaSaS | ε",
                    "S -> EaS | EaE; E -> aEbE | bEaE | ε",
                    "S -> aS | aSbS | ε",
                    "S -> aSa | bSb | aXb; X -> aXa | aXb | bXa | bXb | a | b | ε",
                    "S -> aSS | b")
            .map(text -> Texts.grammar("ab", text))
            .toList();

    private final Random random;

    public NearMisses(long seed) {
        random = new Random(seed);
    }

    /** Mostly the weights that the classics count by, and sometimes any, with a control of up to three states. */
    public static Counter counter(Random random) {
        if (random.nextBoolean()) {
            return Counter.ofLetters(Word.of(1, -1 - random.nextInt(4) / 3));
        }
        int states = 1 + random.nextInt(3);
        int largest = random.nextInt(4) == 0 ? 4 : 1;
        return Counter.of(
                2,
                random.ints(2L * states, 0, states).toArray(),
                Word.of(random.ints(2L * states, -largest, largest + 1).toArray()));
    }

    public static Dfa dfa(Random random) {
        int states = 2 + random.nextInt(2);
        return Dfa.of(
                2, states, random.ints(2L * states, 0, states).toArray(), BitSet.valueOf(new long[] {random.nextLong()
                }));
    }

    public Grammar base() {
        while (true) {
            Grammar grammar = Reduction.of(
                    random.nextInt(3) == 0 ? CLASSICS.get(random.nextInt(CLASSICS.size())) : Randoms.grammar(random));
            if (Language.of(grammar, Budget.standard()) instanceof ContextFreeLanguage) {
                return grammar;
            }
        }
    }

    public Grammar near(Grammar base) {
        return switch (random.nextInt(8)) {
            case 0 -> unfolded(unfolded(base));
            case 1, 2 -> slipped(base, 0);
            case 3, 4 -> slipped(unfolded(base), 0);
            case 5 -> withLongRule(base);
            default -> unrolled(base, 1 + random.nextInt(6));
        };
    }

    /** The same language: one nonterminal on a right side gives way to each of its rules. */
    private Grammar unfolded(Grammar grammar) {
        List<Grammar.Rule> rules = new ArrayList<>(grammar.rules());
        Grammar.Rule rule = rules.get(random.nextInt(rules.size()));
        Word right = rule.right();
        int at = right.isEmpty() ? 0 : random.nextInt(right.length());
        if (!right.isEmpty() && right.at(at) < 0) {
            rules.remove(rule);
            for (Grammar.Rule inner : grammar.rulesByLeft().get(~right.at(at))) {
                rules.add(new Grammar.Rule(rule.left(), right.replace(at, at + 1, inner.right())));
            }
        }
        return new Grammar(grammar.symbols(), 0, rules);
    }

    /** One edit to a rule from the given one on: in its place or beside it. */
    private Grammar slipped(Grammar grammar, int firstRule) {
        List<Grammar.Rule> rules = new ArrayList<>(grammar.rules());
        int r = firstRule + random.nextInt(rules.size() - firstRule);
        Grammar.Rule rule = random.nextBoolean() ? rules.remove(r) : rules.get(r);
        int from = random.nextInt(rule.right().length() + 1);
        int to = Math.min(rule.right().length(), from + random.nextInt(2));
        Word insert = Randoms.form(random, grammar.nonterminalCount(), random.nextInt(2));
        rules.add(new Grammar.Rule(rule.left(), rule.right().replace(from, to, insert)));
        return new Grammar(grammar.symbols(), 0, rules);
    }

    /** A further rule that is a long derivation, and then perhaps a slip in it. */
    private Grammar withLongRule(Grammar grammar) {
        Word form = Word.of(~0);
        for (int step = 0; step < 60 && form.length() < 11; step++) {
            Grammar.Rule rule =
                    grammar.rules().get(random.nextInt(grammar.rules().size()));
            int at = form.stream().boxed().toList().indexOf(~rule.left());
            form = at < 0 || rule.right().length() < 2 ? form : form.replace(at, at + 1, rule.right());
        }
        List<Grammar.Rule> rules = new ArrayList<>(grammar.rules());
        rules.add(new Grammar.Rule(0, form));
        Grammar longer = new Grammar(grammar.symbols(), 0, rules);
        return slipped(longer, longer.rules().size() - 1);
    }

    /** A copy of the grammar for each depth of the parse tree, with a slip in the last. */
    private Grammar unrolled(Grammar grammar, int depth) {
        int count = grammar.nonterminalCount();
        List<Grammar.Rule> rules = new ArrayList<>();
        for (int level = 0; level <= depth; level++) {
            int below = Math.min(level + 1, depth) * count;
            for (Grammar.Rule rule : grammar.rules()) {
                rules.add(new Grammar.Rule(
                        level * count + rule.left(), rule.right().map(s -> s >= 0 ? s : ~(~s + below))));
            }
        }
        Grammar copies = new Grammar(Randoms.symbols((depth + 1) * count), 0, rules);
        return slipped(copies, rules.size() - grammar.rules().size());
    }
}
