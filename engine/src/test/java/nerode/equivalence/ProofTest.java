package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.Budget;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Prover;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;
import nerode.equivalence.proof.counter.CounterProver;
import nerode.equivalence.proof.counter.Counters;
import nerode.equivalence.proof.parikh.ParikhProver;
import nerode.equivalence.proof.split.RegularSplit;
import nerode.testing.Naive;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProofTest {
    /** One solution in so many is printed, unless the property asks for all. */
    private static final int STRIDE = Integer.getInteger("nerode.stride", 14);

    /** Pairs for the methods that few exercises need. */
    private static final List<Solutions.Pair> RARE = List.of(
            new Solutions.Pair("renaming", "ab", "S -> aSb | ε", "X -> aZ | ε; Z -> Xb"),
            new Solutions.Pair("exponents", "ab", "S -> aSb | aaSb | ε", "S -> aSb | T; T -> aaTb | ε"),
            new Solutions.Pair("part of a box", "ieo", "S -> iSeS | iS | o", "S -> iS | A; A -> iAeS | o"),
            new Solutions.Pair(
                    "letters",
                    "abcd",
                    "S -> cSc | dSd | E; E -> aEbE | bEaE | ε",
                    "S -> cSc | dSd | E; E -> EE | aEb | bEa | ε"),
            new Solutions.Pair(
                    "cases",
                    "ab",
                    "S -> aSa | bSb | a | b | ε",
                    "S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b"),
            new Solutions.Pair(
                    "products",
                    "ieo()",
                    "S -> iS | iSeS | (L) | o; L -> SL | ε",
                    "S -> M | U; M -> iMeM | (L) | o; U -> iS | iMeU; L -> LS | ε"));

    private static final Solutions.Pair COUNTING = new Solutions.Pair(
            "counting",
            "ab",
            "start: p; by: empty-stack; p, a, ε -> p, X; p, b, ε -> p, Y; p, a, Y -> p, ε; p, b, X -> p, ε",
            "S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB");

    private final Map<String, Integer> checked = new ConcurrentHashMap<>();

    @Test
    void everyPrintedLemmaHoldsForAllShortWords() {
        List<Solutions.Pair> all = Solutions.pairs("solutions.txt", STRIDE == 1);
        Stream.concat(
                        RARE.stream(),
                        IntStream.range(0, all.size())
                                .filter(i -> i % STRIDE == 0)
                                .mapToObj(all::get))
                .filter(Solutions.Pair::isInReach)
                .parallel()
                .forEach(this::check);
        assertThat(checked)
                .containsKeys("inclusion", "equality", "box", "run", "cases", "product", "shape", "exponents");
    }

    @Test
    void soDoesEachOfARegularSplit() {
        Claim claim = Claim.namedApart(
                Texts.grammar("ab", "S -> aSb | bX | Xa; X -> aX | bX | ε"),
                Texts.grammar("ab", "S -> XbaX | T; T -> aTb | A | B; A -> aA | a; B -> bB | b; X -> aX | bX | ε"));
        Prover forParts = (part, budget) -> ParikhProver.prove(part, budget)
                .or(() -> Counters.guess(part.subset(), budget).stream()
                        .flatMap(counter -> new CounterProver(counter, false).prove(part, budget).stream())
                        .findFirst());
        Argument argument = new RegularSplit(forParts)
                .prove(claim.converse(), Budget.standard())
                .orElseThrow();
        Proof proof = new Proof(List.of(
                new Step(Message.of("proof.reference"), Wording.rules(claim.subset())),
                new Step(Message.of("proof.answer"), Wording.rules(claim.superset())),
                claim.converse().shownBy(argument)));
        for (Lang lang : Lang.values()) {
            read(proof.lines(lang), lang);
        }
        assertThat(checked).containsEntry("restriction", 4);
    }

    @Test
    void aLemmaSaysInPlainWordsWhatANonterminalCounts() {
        Proof proof = proof(COUNTING).orElseThrow();
        assertThat(proof.lines(Lang.EN))
                .contains("  Apart from ε, B derives exactly the words with one more b than a.");
        assertThat(proof.lines(Lang.DE))
                .contains("  Abgesehen von ε erzeugt B genau die Wörter mit einem b mehr als a.");
    }

    @Test
    void theReaderRefusesAFalseLemma() {
        List<String> lines = proof(COUNTING).orElseThrow().lines(Lang.EN);
        for (String wrong : List.of("with more b than a", "with one more a than b", "with plenty of b")) {
            assertThatThrownBy(() -> read(
                            lines.stream()
                                    .map(line -> line.replace("with one more b than a", wrong))
                                    .toList(),
                            Lang.EN))
                    .isInstanceOf(AssertionError.class);
        }
    }

    @ParameterizedTest
    @EnumSource(Lang.class)
    void regularLanguagesAreShownByTheirMinimalDfa(Lang lang) {
        List<String> lines = proof(new Solutions.Pair("", "ab", "(ab)*a", "a(ba)*"))
                .orElseThrow()
                .lines(lang);
        Predicate<String> printed = read(lines, lang).dfa();
        assertThat(Naive.allWords(2, 7).stream().map(Texts.AB::spell))
                .allMatch(word -> printed.test(word) == word.matches("(ab)*a"));
    }

    private void check(Solutions.Pair pair) {
        proof(pair).ifPresent(proof -> {
            for (Lang lang : Lang.values()) {
                List<String> lines = proof.lines(lang);
                PrintedGrammar printed = read(lines, lang).grammar();
                // The grammars at the top must be for the very languages that were compared.
                PrintedLine top = PrintedLine.parse(lines, lang);
                for (int side = 0; side < 2; side++) {
                    Language language = side == 0 ? pair.left() : pair.right();
                    Set<String> words = new HashSet<>();
                    language.forEachWord(
                            printed.length(),
                            Budget.standard(),
                            word -> words.add(language.alphabet().spell(word)));
                    assertThat(printed.words(top.details()
                                    .get(side)
                                    .details()
                                    .get(0)
                                    .text()
                                    .split(" ")[0]))
                            .as(pair.name())
                            .isEqualTo(words);
                }
            }
        });
    }

    private PrintedProof read(List<String> lines, Lang lang) {
        PrintedProof reader = new PrintedProof(new PrintedGrammar(), checked);
        reader.checkUnder(PrintedLine.parse(lines, lang));
        return reader;
    }

    private static Optional<Proof> proof(Solutions.Pair pair) {
        return Equivalence.compare(pair.left(), pair.right(), OptionalInt.of(0), Budget.standard())
                        instanceof Comparison.Proved proved
                ? Optional.of(Proof.of(pair.left(), pair.right(), proved.method(), Budget.standard()))
                : Optional.empty();
    }
}
