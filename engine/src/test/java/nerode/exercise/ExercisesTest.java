package nerode.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.grading.TaskVerifier;
import nerode.notation.DescriptionReader;
import nerode.task.Marking;
import nerode.task.Task;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExercisesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            members  # In L = {ba, ababb, aababbbb}; Not in L: eps b bb           # correct 100 # Correct
            members  # accept:; 1. ba; 2. ababb; 3. aababbbb; ∉ L: "", a b, b, bb # correct 100 # Correct
            members  # in: b a; a b a b b; aababbbb; out: a, b, aa # correct 100 # read as one word
            members  # in: ba, ababb, ab; out: a, b, aa           # wrong 66.67 # Line 1, column 16: "ab" is not in the language
            members  # in: ba, ba, ba; out: a, b, aa              # wrong 66.67 # inside the language: 1 of 3
            members  # in: a, b, aa; out: a, b, aa                # wrong 0     # "a" is not
            members  # in: ba, ababb, aababbbb; out: a, b, aa, ba # wrong 83.34 # "ba" is in the language
            members  # in: a b aa ab ba bb aaa aab aba; out:      # wrong 0     # 4 more faults
            members  # ba, ababb                                  # invalid 0   # Line 1, column 1: Write "in:"
            members  # in: ba; foo: a                             # invalid 0   # Line 2, column 1: “foo” is no label
            members  # in: ba, bca                                # invalid 0   # Line 1, column 10
            leftmost # E ⇒_l E + T; ⇒ T+T --> F+T; F+T = x+T \\Rightarrow x+T*F; x+F*F; x+x*F; x+x*x. # correct 100 # Correct
            leftmost # => E+T => T+T => F+T => x+T                # wrong 50    # ends in x+T, not in "x+x*x"
            leftmost # E => E+T => E+T*F                          # wrong 12.5  # Line 1, column 13: Step 2, E+T ⇒ E+T*F, does not replace the leftmost
            leftmost # E => E+T; => x+T => x+x*x                  # wrong 12.5  # Line 2, column 4: Step 2, E+T ⇒ x+T, is not one application
            leftmost # E => T => T*F => T*F*F => T*F*F*F          # wrong 0     # ends in
            leftmost # x+x*x                                      # wrong 0     # begins with the start symbol E
            leftmost # E => E+X                                   # invalid 0   # column 8: “X” is not a nonterminal
            leftmost # E =>^* x+x*x                               # invalid 0   # each step
            cyk      # S; - T; - S -; A A B B                     # correct 100 # Correct
            cyk      # 1: {A} {A} {B} {B}; 2: {} {S} ∅; 3: ∅, {T}; 4: {S} # correct 100 # Correct
            cyk      # | | a | a | b | b |; |---|---|---|---|---|; | 1 | A | A | B | B |; | 2 | | S | | |; | 3 | | T | | |; | 4 | S | | | | # correct 100 # Correct
            cyk      # A | - | - | S; | A | S | T; | | B | -; | | | B # correct 100 # start at one symbol
            cyk      # A; - A; - S B; S T - B                     # correct 100 # end at one symbol
            cyk      # V[1,1] = {A}, V[2,1] = {A}, V[3,1] = {B}; V41 = B; T(2, 2): S; 2 3: T; X_{1,4} = S # correct 100 # its length
            cyk      # A | A | B | B; - | S | S,T; - | T; S       # wrong 85.72 # Line 2, column 9: The cell for symbols 3 to 4, "bb", is wrong
            cyk      # A | A | B | B                              # wrong 57.15 # credit for 4 of the 7
            cyk      # STAB STAB STAB STAB; STAB STAB STAB; STAB STAB; STAB # wrong 0 # symbol 1
            cyk      # - - - -; - - -; - -; -                     # wrong 0     # symbol 1
            cyk      # A | A | B | B; - | S; - | T; S             # invalid 0   # Line 2, column 1: This row has 2 cells, but should have 3
            cyk      # A A B B; - X -                             # invalid 0   # Line 2, column 3: “X” is not a nonterminal
            cyk      # A A B B; - S -; - T; S; S                  # invalid 0   # Line 5, column 1: The table has too many rows
            cyk      # 1,1: A; 1,9: S                             # invalid 0   # Line 2, column 1: There is no cell 1,9
            cyk      # 1,1: A; 1,1: S                             # invalid 0   # given twice
            cyk      # 1,1: A; A                                  # invalid 0   # Line 2, column 1: Other lines
            cyk      # a a b b                                    # wrong 0     # symbol 1
            scanner  # if IF; [fix][fix01]* -> ID; 0|1(0|1)* NUM  # correct 100 # Correct
            scanner  # 1. if = if // keyword; 2. id ::= (f|i|x)Σ*; Num → 0|1[01]* # correct 100 # Correct
            scanner  # ID: [fix][fix01]*; IF: if; NUM: 0|1[01]*   # wrong 33.34 # Line 1, column 1: For the input "if", the answer gives ID(if), but should give IF(if)
            scanner  # IF: if; ID: [fix][fix01]*; NUM: [01]+      # wrong 66.67 # gives NUM(00), but should give NUM(0) NUM(0)
            scanner  # IF: if; ID: [fix]+; NUM: 0|1[01]*          # wrong 66.67 # gives ID(f) NUM(0), but should give ID(f0)
            scanner  # ID: Σ*                                     # wrong 0     # ID(0)
            scanner  # IF: if                                     # wrong 33.34 # gives an error
            scanner  # IF: if; WORD: x                            # invalid 0   # Line 2, column 1: “WORD” is not a token
            scanner  # IF: if; ID: (x                             # invalid 0   # Line 2, column
            scanner  # IF:                                        # invalid 0   # A rule is
            subsets  # start: P; accept: R; P a Q; Q a Q; Q b R; R b Q # wrong 60 # The edges from R on "b" are not
            subsets  # start: P; accept: Q R; P a Q; Q a Q; Q b R; R b R # wrong 80 # The state Q is wrongly marked
            subsets  # start: P; accept: R S; P a Q; Q a Q; Q b R; R b S; S b S # wrong-form # has no counterpart
            subsets  # start: P; accept: R; P a Q; Q a Q; Q b R; R b R; X a X; X b P # wrong-form 80 # unreachable states {X}
            subsets  # start: p; accept: r; p a p; p a q; q b q; q b r; r b r # wrong-form 0 # unchanged
            subsets  # start: p; accept: p; p a,b p               # wrong 0     # 2 states are missing
            subsets  # a+bb*                                      # wrong 0     # finite automaton
            minimise # start: A; accept: D; A 0 B; A 1 C; B 0 B; B 1 D; C 0 B; C 1 C; D 0,1 D # wrong-form # not the automaton that minimisation gives
            minimise # start: A; accept: D; A 0 B; A 1 A; B 0 B; B 1 D; D 0,1 D; U 0 D # wrong-form # U has no counterpart
            glushkov # start: s; accept: f; s a m; m b s; s b s; s a f # wrong-form # 2 states are missing
            glushkov # start: 0; accept: 4; 0 a 1; 0 b 3; 0 a 4; 1 b 2; 2 a 1; 2 b 3; 2 a 4; 3 a 1; 3 a 4 # wrong 90.91 # edges from 3 on "b"
            glushkov # start: 0; accept: 4; 0 a 1; 0 b 3; 0 a 4; 1 b 2; 2 a 1; 2 b 3; 2 a 4; 3 a 1; 3 a 4; 3 b 3; 1 a D; 4 a,b D; D a,b D # correct 100 # Correct
            """)
    void judges(String id, String answer, String mark, String sentence) throws IOException {
        String told = Graded.told(Graded.sample(id, "counterexample"), answer);
        assertThat(told).startsWith(mark + (mark.contains(" ") ? ":" : " ")).contains(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            cyk      # A A B B; - - -; - T; S   # symbols 2 to 3 # lacks a nonterminal # It should be {S}
            leftmost # E => T                   # ends in T      # Step 1 is a dead end # E ⇒ E+T
            subsets  # start: P; accept: R; P a Q; Q a Q; Q b R; R b Q # from R on "b" # stand for {q,r} # should lead to R
            members  # in: a; out: a, b, aa     # "a" is not     # "a" is not          # "ababb"
            scanner  # IF: if; ID: [fix]Σ*; NUM: 0|1 # "10"      # words: NUM          # words: NUM
            """)
    void eachLevelTellsMore(String id, String answer, String where, String hint, String solution) throws IOException {
        List<String> sentences = List.of(where, hint, solution);
        for (Marking.Level level : Marking.Level.values()) {
            String told = Graded.told(Graded.sample(id, Keywords.of(level)), answer);
            for (String sentence : sentences) {
                assertThat(told.contains(sentence))
                        .as(level + ": " + told)
                        .isEqualTo(sentences.indexOf(sentence) < level.ordinal());
            }
        }
    }

    @Test
    void signsOfTheAlphabetAreNoSeparators() {
        Task words = Texts.task(
                "kind: words\nalphabet: [',', '{', id]\ninside: 2\noutside: 0\nreference: {words: ['id,id', '{']}");
        assertThat(Graded.told(words, "id , id; {")).startsWith("correct");
        Task arrows = Texts.task(
                "kind: derivation\nalphabet: [a, '=', '>']\ngiven: {grammar: ['S -> A \"=\" \">\" A', A -> a]}\nword: a=>a");
        assertThat(Graded.told(arrows, "S => A=>A => A=>a => a=>a")).startsWith("correct");
        Task signs = Texts.task("kind: scanner\nalphabet: [':', '=', ' ']\ntokens: ['EQ: =', 'SET: :=', \"GAP: ' '\"]");
        assertThat(Graded.told(signs, "EQ =; SET :=; GAP: \" \"")).startsWith("correct");
        assertThat(Graded.told(signs, "EQ = =; SET::=; GAP: ' '")).startsWith("correct");
    }

    @Test
    void aScannersRegexesAreReadBothWays() {
        Task task = Texts.task("kind: scanner\nalphabet: ab\ntokens: ['X: a|b', 'Y: aa*bb']");
        assertThat(Graded.told(task, "X: a+b; Y: aa*bb")).startsWith("correct").contains("textbook");
        assertThat(Graded.told(task, "X: [ab]; Y: a+bb")).startsWith("correct").contains("POSIX");
        assertThat(Graded.told(task, "X: a; Y: b+bb")).startsWith("wrong 0");
    }

    @Test
    void verifyWarnsOfWhatCannotBeMeant() {
        assertThat(warnings("kind: scanner\nalphabet: ab\ntokens: ['X: [ab]*', 'Y: ab']"))
                .containsExactly("Rule 2, for Y, never makes a token: earlier rules match all of its non-empty words.");
        assertThat(warnings("kind: words\nalphabet: ab\ngiven: {words: [a]}"))
                .singleElement()
                .asString()
                .contains("3 words inside", "only 1");
        assertThat(warnings("kind: words\nalphabet: ab\ngiven: {regex: '[ab]*'}"))
                .singleElement()
                .asString()
                .contains("outside");
    }

    @Test
    void hugeAnswersAreRefused() throws IOException {
        Task task = Graded.sample("members", "full");
        assertThat(Graded.told(task, "in: " + "a,".repeat(10_001)))
                .startsWith("invalid")
                .contains("10000");
        assertThat(Graded.told(task, "in: " + "a".repeat(DescriptionReader.MAX_BYTES)))
                .startsWith("invalid")
                .contains("4 MB");
    }

    private static List<String> warnings(String yaml) {
        return TaskVerifier.verify(Texts.task(yaml)).warnings().stream()
                .map(warning -> warning.in(Lang.EN))
                .toList();
    }
}
