package nerode.exercise.derivation;

import java.util.List;
import nerode.contextfree.Grammar;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.kind.Exercise;
import nerode.exercise.kind.Outcome;
import nerode.notation.source.RegexNotation;
import nerode.task.Task;

/** "Derive this word." The grammar does derive it. */
public record DerivationQuestion(Grammar grammar, Word word, Order order) implements Exercise {
    /** Which nonterminal each step must replace. */
    public enum Order {
        ANY,
        LEFTMOST,
        RIGHTMOST
    }

    @Override
    public Outcome judge(Task task, String text) {
        return new DerivationJudge(task, this).judge(text);
    }

    @Override
    public List<String> signs() {
        return List.of("⇒");
    }

    @Override
    public List<Given> given() {
        return List.of(Given.of(grammar, RegexNotation.AUTO), Given.of(word, grammar.alphabet()));
    }

    @Override
    public List<Message> instructions() {
        return List.of(
                Message.of("question.derivation." + Keywords.of(order)),
                Message.of("question.derivation.format", grammar.name(grammar.start())));
    }
}
