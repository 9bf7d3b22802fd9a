package nerode.exercise.cyk;

import java.util.List;
import nerode.contextfree.Grammar;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.source.RegexNotation;
import nerode.task.Question;
import nerode.task.TaskKind;

/** "Fill in the CYK table." The grammar is in Chomsky normal form, and the word is not empty. */
public record CykQuestion(Grammar grammar, Word word) implements Question {
    @Override
    public TaskKind kind() {
        return TaskKind.CYK_TABLE;
    }

    @Override
    public List<Given> given() {
        return List.of(Given.of(grammar, RegexNotation.AUTO), Given.of(word, grammar.alphabet()));
    }

    @Override
    public List<Message> instructions() {
        return List.of(Message.of("question.cyk", word.length()), Message.of("question.cyk.format"));
    }
}
