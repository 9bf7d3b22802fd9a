package nerode.contextfree.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.core.Word;
import nerode.testing.Randoms;
import org.junit.jupiter.api.Test;

/** Sets the LL(k), LR(k) and left-recursion tests against their definitions, tried on short derivations. */
class GrammarClassesTest {
    private static final int LONGEST_FORM = 9;
    private static final int MOST_FORMS = 1500;

    private final Random random = new Random(51);

    @Test
    void llConflictsAreThoseOfTheDefinition() {
        agree(
                GrammarClassesTest::hasLlConflict,
                1,
                (grammar, k) -> LlConflict.find(grammar, k, Budget.standard()).isPresent());
    }

    @Test
    void lrConflictsAreThoseOfTheDefinition() {
        agree(
                GrammarClassesTest::hasLrConflict,
                0,
                (grammar, k) ->
                        LrAutomaton.findConflict(grammar, k, Budget.standard()).isPresent());
    }

    @Test
    void leftRecursionIsADerivationThatStartsWithItsOwnSymbol() {
        agree(
                (grammar, k) -> IntStream.range(0, grammar.nonterminalCount())
                        .anyMatch(n -> grammar.rulesByLeft().get(n).stream()
                                .flatMap(rule -> forms(grammar, rule.right(), true).stream())
                                .anyMatch(form -> form.startsWith(Word.of(~n)))),
                2,
                (grammar, k) -> !LeftRecursion.cycle(grammar).isEmpty());
    }

    private void agree(BiPredicate<Grammar, Integer> naive, int leastK, BiPredicate<Grammar, Integer> real) {
        int found = 0;
        int rounds = 400;
        for (int round = 0; round < rounds; round++) {
            Grammar grammar = Reduction.of(Randoms.grammar(random));
            int k = leastK + random.nextInt(3 - leastK);
            boolean conflict = real.test(grammar, k);
            assertThat(conflict)
                    .as(
                            "k = %d: %s",
                            k, grammar.rules().stream().map(grammar::show).toList())
                    .isEqualTo(naive.test(grammar, k));
            found += conflict ? 1 : 0;
        }
        assertThat(found).isBetween(rounds / 10, rounds * 9 / 10);
    }

    private static boolean hasLlConflict(Grammar grammar, int k) {
        FirstSets first = new FirstSets(grammar, k, Budget.of(Long.MAX_VALUE));
        for (Word form : forms(grammar, Word.of(~0), true)) {
            int at = place(form, true);
            Set<Word> seen = new HashSet<>();
            for (Grammar.Rule rule :
                    at < 0 ? List.<Grammar.Rule>of() : grammar.rulesByLeft().get(~form.at(at))) {
                for (Word lookahead : first.of(rule.right().concat(form.suffix(at + 1)), Set.of(Word.EMPTY))) {
                    if (!seen.add(lookahead)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Knuth's: a form's symbols up to its handle's end, and k more, must tell the handle of any form that has them. */
    private static boolean hasLrConflict(Grammar grammar, int k) {
        record Handle(Word form, int end, Grammar.Rule rule) {}
        int endMark = 9;
        List<Handle> handles = new ArrayList<>();
        Word marks = Word.of(endMark, endMark);
        handles.add(new Handle(Word.of(~0).concat(marks), 1, new Grammar.Rule(-1, Word.of(~0))));
        for (Word form : forms(grammar, Word.of(~0), false)) {
            int at = place(form, false);
            for (Grammar.Rule rule :
                    at < 0 ? List.<Grammar.Rule>of() : grammar.rulesByLeft().get(~form.at(at))) {
                handles.add(new Handle(
                        form.replace(at, at + 1, rule.right()).concat(marks),
                        at + rule.right().length(),
                        rule));
            }
        }
        Map<List<Object>, Grammar.Rule> decisions = new HashMap<>();
        handles.forEach(h -> decisions.put(List.of(h.form().slice(0, h.end() + k), h.end()), h.rule()));
        for (Handle handle : handles) {
            for (int end = place(handle.form(), false) + 1; end <= handle.form().length() - 2; end++) {
                Grammar.Rule rival = decisions.get(List.of(handle.form().slice(0, end + k), end));
                if (rival != null && (end != handle.end() || !rival.equals(handle.rule()))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Word> forms(Grammar grammar, Word start, boolean leftmost) {
        Index<Word> forms = new Index<>();
        forms.add(start);
        for (int i = 0; i < forms.size() && forms.size() < MOST_FORMS; i++) {
            Word form = forms.get(i);
            int at = place(form, leftmost);
            if (at >= 0 && form.length() <= LONGEST_FORM) {
                grammar.rulesByLeft()
                        .get(~form.at(at))
                        .forEach(rule -> forms.add(form.replace(at, at + 1, rule.right())));
            }
        }
        return forms.values();
    }

    private static int place(Word form, boolean leftmost) {
        IntStream places = IntStream.range(0, form.length()).filter(i -> form.at(i) < 0);
        return (leftmost ? places.min() : places.max()).orElse(-1);
    }
}
