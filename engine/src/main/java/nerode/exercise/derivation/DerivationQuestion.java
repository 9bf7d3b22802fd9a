package nerode.exercise.derivation;

import java.util.List;
import nerode.contextfree.Grammar;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.RegexNotation;
import nerode.task.Question;
import nerode.task.TaskKind;

/** "Derive this word." The grammar does derive it. */
public record DerivationQuestion(Grammar grammar, Word word, Order order) implements Question {
    /** Which nonterminal each step must replace. */
    public enum Order {
        ANY,
        LEFTMOST,
        RIGHTMOST
    }

    @Override
    public TaskKind kind() {
        return TaskKind.DERIVATION;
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
