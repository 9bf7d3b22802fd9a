package nerode.construction.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.construction.working.Names;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.StronglyConnected;
import nerode.core.Word;

/** Rewrites rules by the symbols that they start with. */
final class LeftCorners {
    private final Grammar grammar;
    private final Budget budget;
    private final List<String> names;
    private final List<List<Word>> rights = new ArrayList<>();
    private final int[] component;

    private LeftCorners(Grammar grammar, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        names = new ArrayList<>(grammar.symbols().nonterminals());
        grammar.rulesByLeft()
                .forEach(rules ->
                        rights.add(rules.stream().map(Grammar.Rule::right).toList()));
        component = StronglyConnected.components(rights.stream()
                .map(forms -> forms.stream()
                        .mapToInt(LeftCorners::corner)
                        .filter(n -> n >= 0)
                        .toArray())
                .toArray(int[][]::new));
    }

    /**
     * Paull's algorithm, which substitutes only within a cycle of left recursion. It keeps the language of any grammar,
     * and removes all left recursion of one without ε-rules and chain rules. The result can be of exponential size.
     */
    static Grammar paull(Grammar grammar, Working working, Budget budget) {
        LeftCorners corners = new LeftCorners(grammar, budget);
        for (int n = 0; n < grammar.nonterminalCount(); n++) {
            List<Word> before = corners.rights.get(n);
            budget.spend(n);
            for (int earlier = 0; earlier < n; earlier++) {
                if (corners.component[earlier] == corners.component[n]) {
                    int only = earlier;
                    corners.substitute(n, corner -> corner == only);
                }
            }
            if (working.isWanted() && !before.equals(corners.rights.get(n))) {
                working.stage("construction.earlier", corners.build(), grammar.name(n));
            }
            if (corners.removeDirect(n) && working.isWanted()) {
                working.stage("construction.direct", corners.build(), grammar.name(n));
            }
        }
        return corners.build();
    }

    /** Makes each rule of a grammar without ε-rules and left recursion start with a terminal. */
    static Grammar expanded(Grammar grammar, Budget budget) {
        LeftCorners corners = new LeftCorners(grammar, budget);
        IntStream.range(0, grammar.nonterminalCount())
                .boxed()
                .sorted(Comparator.comparingInt(n -> corners.component[n]))
                .forEachOrdered(n -> corners.substitute(n, corner -> true));
        return corners.build();
    }

    /**
     * The left-corner transform (Rosenkrantz and Lewis 1970) of a grammar without ε-rules and chain rules. It has
     * quadratic size and no left recursion. A_B derives what is left of an A that starts with a B.
     */
    static Grammar transformed(Grammar grammar, Budget budget) {
        GrammarBuilder builder = GrammarBuilder.withSymbolsOf(grammar, budget);
        List<List<Grammar.Rule>> byLeft = grammar.rulesByLeft();
        for (int whole = 0; whole < byLeft.size(); whole++) {
            int first = builder.nonterminalCount();
            Index<Integer> corners = new Index<>();
            corners.add(whole);
            builder.addRule(first, Word.EMPTY);
            for (int c = 0; c < corners.size(); c++) {
                int rest = builder.addNonterminal(grammar.name(whole) + "_" + grammar.name(corners.get(c)));
                for (Grammar.Rule rule : byLeft.get(corners.get(c))) {
                    int corner = corner(rule.right());
                    if (corner < 0) {
                        builder.addRule(whole, rule.right().append(~rest));
                    } else {
                        builder.addRule(
                                first + corners.add(corner),
                                rule.right().suffix(1).append(~rest));
                    }
                }
            }
        }
        return builder.build(grammar.start());
    }

    /** The nonterminal that a form starts with, or a negative number. */
    private static int corner(Word form) {
        return form.isEmpty() ? -1 : ~form.at(0);
    }

    private void substitute(int nonterminal, IntPredicate replaced) {
        Set<Word> forms = new LinkedHashSet<>();
        for (Word form : rights.get(nonterminal)) {
            budget.spend(16);
            if (corner(form) < 0 || !replaced.test(corner(form))) {
                forms.add(form);
                continue;
            }
            for (Word start : rights.get(corner(form))) {
                budget.spend(Budget.OBJECT + 4L * (start.length() + form.length()));
                forms.add(form.replace(0, 1, start));
            }
        }
        rights.set(nonterminal, List.copyOf(forms));
    }

    /** A → Aα | β becomes A → βA' and A' → αA' | ε. Tells whether there was such a rule. */
    private boolean removeDirect(int nonterminal) {
        List<Word> forms = rights.get(nonterminal);
        if (forms.stream().noneMatch(form -> corner(form) == nonterminal)) {
            return false;
        }
        List<Word> starts =
                forms.stream().filter(form -> corner(form) != nonterminal).toList();
        List<Word> tails = forms.stream()
                .filter(form -> corner(form) == nonterminal && form.length() > 1)
                .map(form -> form.suffix(1))
                .toList();
        if (tails.isEmpty()) {
            rights.set(nonterminal, starts);
            return true;
        }
        int primed = ~names.size();
        names.add(names.get(nonterminal));
        rights.set(
                nonterminal, starts.stream().map(start -> start.append(primed)).toList());
        rights.add(Stream.concat(tails.stream().map(tail -> tail.append(primed)), Stream.of(Word.EMPTY))
                .toList());
        return true;
    }

    private Grammar build() {
        GrammarBuilder builder = new GrammarBuilder(grammar.alphabet(), budget);
        for (int n = 0; n < names.size(); n++) {
            builder.addNonterminal(names.get(n));
            for (Word form : rights.get(n)) {
                builder.addRule(n, form);
            }
        }
        return Names.distinct(builder.build(grammar.start()));
    }
}
