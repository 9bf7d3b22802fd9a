package nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import nerode.construction.Converter;
import nerode.construction.Target;
import nerode.construction.working.Working;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.core.Budget;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.form.Form;
import nerode.form.Requirement;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskVerifierTest {
    @Test
    void eachDisagreementIsNamedWithItsLineAndWord() {
        Verification found = verify("""
                reference: {regex: (a|b)*ab}
                solutions:
                  - regex: (b*a)+b
                  - regex: a*b*ab
                examples:
                  accept: [ab, ba]
                  reject: [bab, ε]
                """);
        assertThat(found.isSound()).isFalse();
        assertThat(found.checks().stream()
                        .filter(check -> check.problem().isPresent())
                        .map(check ->
                                check.position().line() + " " + check.name().in(Lang.EN) + ": "
                                        + check.problem().get().in(Lang.EN)))
                .containsExactly(
                        "5 solution 2: Wrong. The answer rejects \"baab\", which is in the language.",
                        "7 example \"ba\": It is listed under accept, but the reference rejects it.",
                        "8 example \"bab\": It is listed under reject, but the reference accepts it.");
        assertThat(found.firstWords().inside().stream().map(Texts.AB::show)).startsWith("ab", "aab", "bab");
        assertThat(found.firstWords().outside().stream().map(Texts.AB::show)).startsWith("ε", "a", "b", "aa", "ba");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            reference: {regex: ab*} => []
            reference: {grammar: S -> aS} => [verify.empty]
            reference: {regex: (a*b*)*} => [verify.universal]
            reference: {regex: a*} => [verify.unused]
            reference: {regex: ab}; answer: dfa; max-states: 3 => []
            reference: {regex: ab}; answer: dfa; max-states: 2 => [verify.too-few-states]
            reference: {regex: ab}; answer: dfa; require: complete; max-states: 3 => [verify.too-few-states]
            reference: {regex: (a|b)*a(a|b)}; answer: nfa; max-states: 3 => []
            reference: {grammar: S -> aSb | ε}; max-rules: 2 => []
            reference: {grammar: S -> aSb | ε}; max-rules: 1 => [verify.too-few-rules]
            reference: {regex: ab|abb}; max-rules: 1 => [verify.too-few-rules]
            reference: {grammar: S -> aSa | bSb | ε}; max-rules: 2 => [verify.too-few-rules]
            reference: {regex: aabb}; require: cnf; max-rules: 3 => [verify.too-few-rules]
            reference: {regex: abab}; require: cnf; max-rules: 4 => [verify.rules-not-shown]
            reference: {grammar: S -> aSa | bSb | a | b | ε}; max-rules: 4 => [verify.rules-not-shown]
            reference: {grammar: S -> aSb | ab | ε}; max-rules: 2; solutions: S -> aSb | ε => []
            reference: {grammar: S -> aSb | ε}; answer: regex => [verify.perhaps-not-regular]
            reference: {regex: ab*}; mistakes: [{regex: a|abb*, message: No}] => [verify.mistake-correct]
            reference: {regex: ab*}; mistakes: [{regex: abb*, message: No}] => []
            reference: {regex: a*b}; max-length: 9; solutions: [{grammar: [S -> AS | B, AB -> ab, Aa -> aa, B -> b, A -> a]}] => [verify.bounded]
            """)
    void whatIsSeldomMeantGetsAWarning(String keys, String warnings) {
        Verification found = verify(Texts.lines(keys));
        assertThat(found.isSound()).isTrue();
        assertThat(found.warnings().stream().map(Message::key).toList()).hasToString(warnings);
    }

    @Test
    void aLimitThatSomeGrammarMeetsIsNeverCalledTooLow() {
        Random random = new Random(1);
        for (int round = 0; round < 600; round++) {
            Grammar any = Reduction.of(Randoms.grammar(random));
            Grammar normal = (Grammar) new Converter(Working.silent(), Budget.standard())
                    .convert(any, round % 2 == 0 ? Target.CNF : Target.GNF);
            Requirement.Property property = round % 2 == 0 ? Requirement.Property.CNF : Requirement.Property.GNF;
            if (!any.rules().isEmpty()) {
                assertThat(FewestRules.of(any, Form.ANY, Budget.standard()))
                        .isBetween(1, any.rules().size());
                assertThat(FewestRules.of(
                                any, new Form(List.of(), List.of(Requirement.of(property))), Budget.standard()))
                        .isBetween(1, normal.rules().size());
            }
        }
    }

    @Test
    void whatWasAssumedInReadingASolutionIsANoteAndNoWarning() {
        Verification found = verify("reference: {regex: (a|b)*b}\nsolutions: [(a|b)*b, (a+b)*b]");
        assertThat(found.warnings()).isEmpty();
        assertThat(found.notes())
                .singleElement()
                .extracting(note -> note.in(Lang.EN))
                .asString()
                .startsWith("Solution 2: Read in textbook notation");
    }

    private static Verification verify(String keys) {
        return TaskVerifier.verify(Texts.task("alphabet: ab\n" + keys));
    }
}
