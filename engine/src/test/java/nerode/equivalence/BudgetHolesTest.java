package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

/** An answer that one route cannot afford must get its verdict from the next, at every size. */
class BudgetHolesTest {
    /** The routes end at smaller sizes on a smaller budget, which keeps this quick. */
    private static final long STEPS = 20_000_000;

    private static final String MIRROR = "S -> aSa | bSb | c";

    @Test
    void finiteGrammarsOfEveryDepthAreRefutedByTheirFirstMissingWord() {
        IntStream.rangeClosed(1, 16).parallel().forEach(depth -> {
            Word missing = mirror(depth + 1);
            assertThat(least(MIRROR, nested(depth, "c"))).as("depth %d", depth).hasSize(missing.length());
            assertThat(least(nested(depth, "c"), MIRROR))
                    .as("depth %d as the reference", depth)
                    .hasSize(missing.length());
        });
    }

    @Test
    void soAreThoseThatOnceWereTooLargeForOneRouteAndTooSmallForTheNext() {
        assertThat(Equivalence.compare(
                        Texts.language("abc", MIRROR), Texts.language("abc", nested(14, "c")), Budget.standard()))
                .isInstanceOf(Comparison.Different.class);
    }

    @Test
    void twoFiniteGrammarsAreToldApartOrProvedEqualAtEveryDepth() {
        IntStream.rangeClosed(1, 12).parallel().forEach(depth -> {
            assertThat(least(nested(depth, "c"), nested(depth, "c | cc")))
                    .as("depth %d", depth)
                    .hasSize(2 * depth + 2);
            assertThat(compare(nested(depth, "c"), nested(depth, "C; C -> c")))
                    .as("depth %d", depth)
                    .isInstanceOf(Comparison.Proved.class);
        });
    }

    @Test
    void aRegularReferenceRefutesThemAtEveryDepth() {
        IntStream.rangeClosed(1, 16)
                .parallel()
                .forEach(depth -> assertThat(least("(a|b)*c(a|b)*", nested(depth, "c")))
                        .as("depth %d", depth)
                        .hasSize(2));
    }

    @Test
    void aRegexOfAnySubsetSizeIsRefutedByAGrammar() {
        IntStream.rangeClosed(1, 16)
                .parallel()
                .forEach(k -> assertThat(least(MIRROR, "c|(a|b)*a(a|b){" + k + "}"))
                        .as("k = %d", k)
                        .hasSize(Math.min(k + 1, 3)));
    }

    private static Word mirror(int half) {
        return Word.of(new int[half]).append(2).concat(Word.of(new int[half]));
    }

    private static String nested(int depth, String innermost) {
        return IntStream.range(0, depth)
                        .mapToObj(i -> "<%1$d> -> a<%2$d>a | b<%2$d>b | c; ".formatted(i, i + 1))
                        .collect(Collectors.joining())
                + "<" + depth + "> -> " + innermost;
    }

    private static int[] least(String reference, String answer) {
        return compare(reference, answer) instanceof Comparison.Different words
                ? words.least().toArray()
                : null;
    }

    private static Comparison compare(String reference, String answer) {
        Budget budget = Budget.of(STEPS);
        return Equivalence.compare(
                Language.of(Texts.read("abc", reference), Budget.of(STEPS / 4)),
                Language.of(Texts.read("abc", answer), budget.part(6)),
                budget);
    }
}
