package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import nerode.contextfree.Pda;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.source.Limits;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.regular.Automaton;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.regular.State;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

class DescriptionReaderTest {
    private static final ReadOptions AB = ReadOptions.over(Alphabet.ofCharacters("ab"));

    @Test
    void aFixedNotationGivesOneReading() {
        assertThat(Cases.outcome("a+b", AB.with(RegexNotation.TEXTBOOK))).isEqualTo("a|b");
        assertThat(Cases.outcome("a+b", AB.with(RegexNotation.POSIX))).isEqualTo("a^+b");
        assertThat(Cases.outcome(".a", AB.with(RegexNotation.TEXTBOOK))).isEqualTo("! 1:1 regex.nothing-before");
    }

    @Test
    void aReadingNamesItsNotationOnlyWhereThatMatters() {
        assertThat(DescriptionReader.read("a+b", AB))
                .extracting(Reading::notation)
                .containsExactly(RegexNotation.TEXTBOOK, RegexNotation.POSIX);
        assertThat(DescriptionReader.read(".a", AB))
                .extracting(Reading::notation)
                .containsExactly(RegexNotation.POSIX);
        assertThat(DescriptionReader.read("a+|b", AB))
                .extracting(Reading::notation)
                .containsExactly(RegexNotation.AUTO);
    }

    @Test
    void readAsInsistsOnTheKind() {
        String automaton = "start: p\naccept: p\np a p";
        assertThat(DescriptionReader.readAs(Description.Kind.AUTOMATON, automaton, AB))
                .hasSize(1);
        assertThat(DescriptionReader.readAs(Description.Kind.PDA, "start: p", AB)
                        .get(0)
                        .description())
                .isInstanceOf(Pda.class);
        assertThatThrownBy(() -> DescriptionReader.readAs(Description.Kind.PDA, automaton, AB))
                .hasMessage("1:1: Expected a pushdown automaton, but this is a finite automaton.");
        assertThatThrownBy(() -> DescriptionReader.readAs(Description.Kind.GRAMMAR, "ab", AB))
                .hasMessageContaining("is no rule");
    }

    @Test
    void theTaskGivesTheAcceptanceOnlyWhereTheAnswerIsSilent() {
        ReadOptions options = new ReadOptions(AB.alphabet(), RegexNotation.AUTO, Pda.Acceptance.EMPTY_STACK);
        assertThat(Cases.outcome("start: p\nstack: Z\np, a, Z -> p, ε", options))
                .contains("by: empty-stack");
        assertThat(Cases.outcome("start: p\nby: both\np, a, ε -> p, ε", options))
                .contains("by: both");
    }

    @Test
    void redundantBracketsMakeNoDepth() {
        assertThat(Cases.outcome("(".repeat(200_000) + "a|b" + ")".repeat(200_000), AB))
                .isEqualTo("a|b");
        assertThat(Cases.read("a" + "*".repeat(Regex.MAX_DEPTH - 1), AB.alphabet()))
                .isInstanceOf(RegularExpression.class);
        assertThat(Cases.outcome("a" + "*".repeat(Regex.MAX_DEPTH), AB)).isEqualTo("! 1:1001 regex.too-deep");
    }

    @Test
    void inputPastALimitIsRefusedByName() {
        int bytes = DescriptionReader.MAX_BYTES;
        assertThat(Cases.outcome("ε".repeat(bytes / 2 + 1), AB)).isEqualTo("! too-large");
        assertThatThrownBy(() -> DescriptionReader.decode(new byte[bytes + 1])).hasMessageContaining("4 MB");
        assertThat(Cases.outcome("S -> " + "a|".repeat(Limits.MAX_PARTS + 1), AB))
                .endsWith("too-many-parts");
        assertThat(Cases.outcome("S -> a\n" + "A".repeat(9000) + " B " + "-> " + "a|".repeat(9000), AB))
                .endsWith("too-large-written-out");
        assertThat(Cases.outcome("S".repeat(65) + " -> a", AB)).endsWith("name-too-long");
        assertThat(Cases.outcome("<structure>".repeat(60), AB)).endsWith("file.too-deep");
        assertThat(Cases.outcome("{\"a\":" + "[".repeat(60), AB)).endsWith("file.too-deep");
        assertThat(Cases.outcome("digraph " + "{".repeat(60), AB)).endsWith("file.too-deep");
    }

    @Test
    void documentsAndPicturesGoToATeacher() {
        Map<String, String> files = Map.of(
                "%PDF-1.7\n\u00E2\u00E3", "teacher.pdf",
                "\u0089PNG\r\n", "teacher.picture",
                "\u00FF\u00D8\u00FF\u00E0", "teacher.picture",
                "\0\0\0\u0018ftypheic", "teacher.picture",
                "PK\u0003\u0004..[Content_Types].xml", "teacher.document",
                "\u00D0\u00CF\u0011\u00E0", "teacher.document",
                "PK\u0003\u0004..a.txt", "teacher.archive",
                "Rar!\u001A", "teacher.archive");
        files.forEach((content, key) -> {
            byte[] bytes =
                    Arrays.copyOf(content.getBytes(StandardCharsets.ISO_8859_1), DescriptionReader.MAX_BYTES + 1);
            assertThatThrownBy(() -> DescriptionReader.decode(bytes))
                    .isInstanceOfSatisfying(
                            NeedsTeacherException.class,
                            e -> assertThat(Cases.key(e.reason())).isEqualTo(key));
        });
        assertThatThrownBy(() -> DescriptionReader.decode(new byte[] {1, 2, 0, 0, 7}))
                .hasMessageContaining("not text");
    }

    @Test
    void invisibleCharactersAreBlank() {
        assertThat(DescriptionReader.isBlank(" \u00A0\u200B\uFEFF\r\n")).isTrue();
        assertThat(DescriptionReader.isBlank("ε")).isFalse();
    }

    @Test
    void symbolsOfSeveralTextsAreSortedTogether() {
        assertThat(DescriptionReader.symbolsUsed(List.of("c*a", "S -> bS | eps", "(d"))
                        .symbols())
                .containsExactly("a", "b", "c", "d");
    }

    @Test
    void wordsAreReadInEverySpelling() {
        for (String empty : List.of(
                "", "ε", "ϵ", "λ", "Λ", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda", "\"\"")) {
            assertThat(WordReader.read(empty, AB.alphabet())).as(empty).isEqualTo(Word.EMPTY);
        }
        assertThat(WordReader.read(" \"ab\" b", AB.alphabet())).isEqualTo(Word.of(0, 1, 1));
        assertThat(WordReader.read("if id ( #", Cases.alphabet("if id ( #"))).isEqualTo(Word.of(0, 1, 2, 3));
        assertThat(WordReader.read("eps", Cases.alphabet("e p s"))).isEqualTo(Word.of(0, 1, 2));
        assertThatThrownBy(() -> WordReader.read("abc", AB.alphabet()))
                .hasMessageStartingWith("1:3: “c” is not in the alphabet");
    }

    @Test
    void drawnPositionsAreKept() {
        String jflap = "<structure><type>fa</type><state id='0'><x>12.5</x><y>40</y><initial/></state></structure>";
        String dot = "digraph { p [pos=\"12.5,-40!\", root=true] }";
        String tikz = "\\node[state,initial] (p) at (0.3125,-1) {};";
        for (String text : List.of(jflap, dot, tikz)) {
            assertThat(((Automaton) Cases.read(text, AB.alphabet()))
                            .states()
                            .get(0)
                            .place())
                    .isEqualTo(new State.Point(12.5, 40));
        }
    }

    /** The class loader has the engine's own classes and the JDK's base module, and nothing else. */
    @Test
    void plainTextNeedsNoParserLibrary() throws Exception {
        java.net.URL classes =
                DescriptionReader.class.getProtectionDomain().getCodeSource().getLocation();
        try (java.net.URLClassLoader loader = new java.net.URLClassLoader(new java.net.URL[] {classes}, null) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                assertThat(name).doesNotContain("xml", "jackson", "jsoup", "java.util.regex");
                return super.loadClass(name, resolve);
            }
        }) {
            Object symbols = loader.loadClass(DescriptionReader.class.getName())
                    .getMethod("symbolsUsed", List.class)
                    .invoke(null, List.of("(a+b)*", "S -> cS | ε", "start: p\naccept: p\np d p"));
            assertThat(symbols).hasToString("{a, b, c, d}");
        }
    }

    @Test
    void signsCopiedFromTexFontsKeepTheirMeaning() {
        assertThat(Texts.read("ab", "\u000F|a\u0006\u0003|\u0015|b\u0003")).isEqualTo(Texts.read("ab", "ε|aΣ*|λ|b*"));
        assertThat(Texts.read("ab", "start: p; accept: p; \u000E(p, a) = p"))
                .isEqualTo(Texts.read("ab", "start: p; accept: p; δ(p, a) = p"));
        assertThatThrownBy(() -> Texts.read("ab", "\u0010a|b\u0011*")).hasMessageContaining("U+0010");
    }

    @Test
    void aControlCharacterMakesNoNewState() {
        String plain = "start: p; accept: p; p a p";
        for (char control : new char[] {0, 8, 0x1A, 0x7F}) {
            assertThat(Texts.read("ab", plain + control)).isEqualTo(Texts.read("ab", plain));
        }
    }
}
