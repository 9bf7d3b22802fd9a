package nerode.exercise.cyk;

import java.util.List;
import nerode.contextfree.Grammar;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.kind.Exercise;
import nerode.exercise.kind.Outcome;
import nerode.notation.source.RegexNotation;
import nerode.task.Task;

/** "Fill in the CYK table." The grammar is in Chomsky normal form, and the word is not empty. */
public record CykQuestion(Grammar grammar, Word word) implements Exercise {
    @Override
    public Outcome judge(Task task, String text) {
        return new CykJudge(task, this).judge(text);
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
