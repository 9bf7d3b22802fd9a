package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.contextfree.rewriting.SelfEmbedding;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.LongIndex;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Antichain;
import nerode.equivalence.proof.argument.Lists;

/**
 * Shows that a {@link TopDownParser} can follow every derivation of a grammar, by induction on its parse trees.
 *
 * <p>A <em>run</em> is a pair of stacks (γ, δ), and holds for a word w if γ ⇒* wδ. The <em>summary</em> of a nonterminal X,
 * for some stacks to start from, is a list of sets of runs. It states: for each word of X, all runs of one of the sets
 * hold. The induction step reads each right side of X, letters by the parser and nonterminals by their summaries, and every
 * set that comes out must have a subset in the summary. Summaries grow until that is so for all of them.
 *
 * <p>A nonterminal is entered with just the top of each stack, and the rest is put back afterwards. That is sound, since
 * γ ⇒* wδ gives γρ ⇒* wδρ, and it leaves finitely many summaries.
 */
final class Summaries {
    /** A nonterminal, and the stacks that the parser may have on top when it begins. */
    record Call(int nonterminal, Word tops) {}

    /** Says which runs a nonterminal's summaries may have. Fewer runs make a weaker statement, so any choice is sound. */
    interface Filter {
        boolean allows(int nonterminal, long run);
    }

    private final TopDownParser parser;
    private final List<List<Grammar.Rule>> byLeft;
    private final BitSet recursive;
    private final int visibleFrames;
    private final int mostCases;
    private final Filter filter;
    private final Budget budget;
    private final Antichain.Collector collector = new Antichain.Collector();

    private final Index<Call> calls = new Index<>();
    private final List<Antichain> summaries = new ArrayList<>();
    private final List<BitSet> callers = new ArrayList<>();
    private final List<BitSet> callees = new ArrayList<>();
    private final BitSet open = new BitSet();

    Summaries(Grammar grammar, TopDownParser parser, int visibleFrames, int mostCases, Filter filter, Budget budget) {
        this.parser = parser;
        this.byLeft = grammar.rulesByLeft();
        this.recursive = SelfEmbedding.recursive(grammar);
        this.visibleFrames = visibleFrames;
        this.mostCases = mostCases;
        this.filter = filter;
        this.budget = budget;
        enter(new Call(grammar.start(), Word.of(parser.start())));
    }

    /** Whether each word of the start symbol has a run from the parser's start to the empty stack. */
    boolean prove() {
        long accepting = LongIndex.pair(parser.start(), Lists.EMPTY);
        while (!open.isEmpty()) {
            // The latest call first: callees mostly come after their callers.
            int call = open.length() - 1;
            open.clear(call);
            if (!step(call)) {
                return false;
            }
            if (call == 0
                    && summaries.get(0).sets().stream().anyMatch(runs -> Arrays.binarySearch(runs, accepting) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** The summaries that the start symbol's rests on, itself first. */
    Map<Call, List<long[]>> used() {
        Index<Integer> reached = new Index<>();
        Map<Call, List<long[]>> used = new LinkedHashMap<>();
        reached.add(0);
        for (int i = 0; i < reached.size(); i++) {
            int call = reached.get(i);
            callees.get(call).stream().forEach(reached::add);
            used.put(calls.get(call), summaries.get(call).sets());
        }
        return used;
    }

    private int enter(Call call) {
        int number = calls.add(call);
        if (number == summaries.size()) {
            budget.spend(4L * Budget.OBJECT + calls.size() / 2);
            summaries.add(new Antichain(budget));
            callers.add(new BitSet());
            callees.add(new BitSet());
            open.set(number);
        }
        return number;
    }

    /** The induction step for one summary. False if the parser cannot follow some word at all. */
    private boolean step(int number) {
        Call call = calls.get(number);
        callees.get(number).clear();
        call.tops().stream().forEach(top -> collect(top, top));
        List<long[]> atStart = List.of(collector.take(budget));
        for (Grammar.Rule rule : byLeft.get(call.nonterminal())) {
            List<long[]> cases = atStart;
            for (int i = 0; i < rule.right().length(); i++) {
                cases = read(cases, rule.right().at(i), number);
            }
            for (long[] runs : cases) {
                if (!weaken(number, allowed(call.nonterminal(), runs))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Makes a summary allow for one more case. Two cases may give way to what they have in common, which says less. */
    private boolean weaken(int number, long[] runs) {
        Antichain summary = summaries.get(number);
        if (!summary.add(runs)) {
            return true;
        }
        open.or(callers.get(number));
        boolean crowded = summary.sets().size() > mostCases
                && recursive.get(calls.get(number).nonterminal());
        return (crowded ? summary.mergeClosest() : runs).length > 0;
    }

    private long[] allowed(int nonterminal, long[] runs) {
        for (long run : runs) {
            if (filter.allows(nonterminal, run)) {
                collector.add(run);
            }
        }
        return collector.take(budget);
    }

    private List<long[]> read(List<long[]> cases, int symbol, int caller) {
        Antichain after = new Antichain(budget);
        for (long[] runs : cases) {
            if (Symbols.isTerminal(symbol)) {
                after.add(readLetter(runs, symbol));
            } else {
                readNonterminal(runs, ~symbol, caller, after);
            }
        }
        return after.sets();
    }

    private long[] readLetter(long[] runs, int letter) {
        budget.spend(4L * runs.length);
        for (long run : runs) {
            for (int stack : parser.read(LongIndex.second(run), letter)) {
                collect(LongIndex.first(run), stack);
            }
        }
        return collector.take(budget);
    }

    private void readNonterminal(long[] runs, int nonterminal, int caller, Antichain after) {
        int[] tops = new int[runs.length];
        for (int i = 0; i < runs.length; i++) {
            tops[i] = parser.top(LongIndex.second(runs[i]), visibleFrames);
            collector.add(tops[i]);
        }
        long[] distinct = collector.take(budget);
        int[] entry = new int[distinct.length];
        Arrays.setAll(entry, i -> (int) distinct[i]);
        int callee = enter(new Call(nonterminal, Word.of(entry)));
        callers.get(callee).set(caller);
        callees.get(caller).set(callee);
        for (long[] inner : summaries.get(callee).sets()) {
            budget.spend(8L * runs.length);
            for (int i = 0; i < runs.length; i++) {
                continueRun(runs[i], tops[i], inner);
            }
            after.add(collector.take(budget));
        }
    }

    /** Goes on by each inner run that starts from this top. They stand together, as the array is sorted. */
    private void continueRun(long run, int top, long[] inner) {
        int below = parser.below(LongIndex.second(run), visibleFrames);
        int found = Arrays.binarySearch(inner, LongIndex.pair(top, Lists.EMPTY));
        for (int i = found < 0 ? ~found : found; i < inner.length && LongIndex.first(inner[i]) == top; i++) {
            collect(LongIndex.first(run), parser.onto(LongIndex.second(inner[i]), below));
        }
    }

    private void collect(int from, int to) {
        for (int stack = to; stack >= 0; stack = parser.skipNullable(stack)) {
            collector.add(LongIndex.pair(from, stack));
        }
    }
}
