package nerode.construction.grammar;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.function.Function;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.NormalForms;
import nerode.contextfree.Reduction;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.classes.LeftRecursion;
import nerode.core.Budget;
import nerode.core.Word;

/** The normal forms of a context-free grammar, stage by stage. */
public final class GrammarStages {
    /** A rule with k nullable symbols gives 2ᵏ rules, so one with more than these is cut up first. */
    private static final int MOST_NULLABLE = 8;

    /** What the textbook's substitutions may spend, about 3,000 rules, before the left-corner transform takes over. */
    private static final long SUBSTITUTION_STEPS = 1_000_000;

    private final Working working;
    private final Budget budget;

    public GrammarStages(Working working, Budget budget) {
        this.working = working;
        this.budget = budget;
    }

    public Grammar reduced(Grammar grammar) {
        BitSet productive = SymbolSets.productive(grammar);
        working.step("construction.productive", Names.set(productive.stream(), grammar::name));
        BitSet reachable = SymbolSets.reachable(Reduction.usefulRules(grammar));
        working.step("construction.reachable", Names.set(reachable.stream(), grammar::name));
        return Reduction.of(grammar);
    }

    public Grammar epsilonFree(Grammar grammar) {
        return keepingEmptyWord(grammar, tidy(withoutEmptyWord(grammar)));
    }

    public Grammar chainFree(Grammar grammar) {
        return tidy(stage("construction.chain-free", grammar, NormalForms.withoutChainRules(grammar, budget)));
    }

    public Grammar chomsky(Grammar grammar) {
        return keepingEmptyWord(grammar, proper(binarised(separated(tidy(grammar)))));
    }

    public Grammar withoutLeftRecursion(Grammar grammar) {
        if (LeftRecursion.cycle(grammar).isEmpty()) {
            return grammar;
        }
        Grammar useful = tidy(grammar);
        // Substitution alone does not see recursion behind nullable symbols, or cycles.
        if (trial(quiet -> quiet.paull(useful))
                .filter(made -> LeftRecursion.cycle(made).isEmpty())
                .isPresent()) {
            return paull(useful);
        }
        Grammar proper = proper(useful);
        return keepingEmptyWord(
                grammar, trial(quiet -> quiet.paull(proper)).isPresent() ? paull(proper) : leftCorner(proper));
    }

    public Grammar greibach(Grammar grammar) {
        Grammar proper = proper(tidy(grammar));
        boolean small =
                trial(quiet -> quiet.terminalsFirst(quiet.paull(proper))).isPresent();
        return keepingEmptyWord(grammar, terminalsFirst(small ? paull(proper) : leftCorner(proper)));
    }

    private Grammar terminalsFirst(Grammar unrecursive) {
        Grammar ready = withoutEmptyWord(unrecursive);
        Grammar led = stage("construction.substituted", ready, LeftCorners.expanded(ready, budget));
        // All terminals get a stand-in, and expanding once more brings back those that come first.
        Grammar separate = LeftCorners.expanded(NormalForms.separateTerminals(led, budget), budget);
        return stage("construction.later-terminals", led, Reduction.of(separate));
    }

    private Optional<Grammar> trial(Function<GrammarStages, Grammar> stages) {
        return Budget.of(SUBSTITUTION_STEPS)
                .attempt(/* divisor= */ 1, part -> stages.apply(new GrammarStages(Working.silent(), part)));
    }

    private Grammar paull(Grammar grammar) {
        return tidy(LeftCorners.paull(grammar, working, budget));
    }

    private Grammar leftCorner(Grammar proper) {
        return stage("construction.left-corner", proper, Reduction.of(LeftCorners.transformed(proper, budget)));
    }

    /** With no ε-rule, chain rule or useless symbol, and so without the empty word. */
    private Grammar proper(Grammar grammar) {
        return chainFree(withoutEmptyWord(grammar));
    }

    private Grammar withoutEmptyWord(Grammar grammar) {
        BitSet nullable = SymbolSets.nullable(grammar);
        boolean explodes = grammar.rules().stream()
                .anyMatch(rule -> rule.right().stream()
                                .filter(s -> Symbols.isNonterminal(s) && nullable.get(~s))
                                .count()
                        > MOST_NULLABLE);
        Grammar safe = explodes ? binarised(grammar) : grammar;
        return stage(
                "construction.epsilon-free",
                safe,
                NormalForms.withoutEmptyWord(safe, budget),
                Names.set(SymbolSets.nullable(safe).stream(), safe::name));
    }

    private Grammar separated(Grammar grammar) {
        return stage("construction.terminals", grammar, NormalForms.separateTerminals(grammar, budget));
    }

    private Grammar binarised(Grammar grammar) {
        return stage("construction.binary", grammar, NormalForms.binarise(grammar, budget));
    }

    private Grammar tidy(Grammar grammar) {
        return Reduction.of(stage("construction.useful", grammar, Reduction.usefulRules(grammar)));
    }

    /** Gives the empty word back by a rule S → ε, with a new start symbol if the old one is on a right side. */
    private Grammar keepingEmptyWord(Grammar original, Grammar grammar) {
        if (!SymbolSets.nullable(original).get(original.start())) {
            return grammar;
        }
        int old = grammar.start();
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(grammar, budget);
        boolean recurs =
                grammar.rules().stream().anyMatch(rule -> rule.right().stream().anyMatch(s -> s == ~old));
        int start = recurs ? builder.addNonterminal(grammar.name(old)) : old;
        grammar.rulesByLeft().get(old).forEach(rule -> builder.addRule(start, rule.right()));
        builder.addRule(start, Word.EMPTY);
        grammar.rules().forEach(rule -> builder.addRule(rule.left(), rule.right()));
        return Reduction.of(stage("construction.empty-word", grammar, builder.build(start)));
    }

    /** A stage that changes no rule is not shown. */
    private Grammar stage(String key, Grammar before, Grammar after, Object... arguments) {
        Grammar named = Names.distinct(after);
        boolean changed = working.isWanted() && !new HashSet<>(before.rules()).equals(new HashSet<>(after.rules()));
        return changed ? working.stage(key, named, arguments) : named;
    }
}
