package nerode.exercise.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.core.Description;
import nerode.core.Message;
import nerode.task.Question;
import nerode.task.Reference;
import nerode.task.TaskKind;

/** "Give so many words inside this language, and so many outside." The reference is shown only if it is {@code given}. */
public record WordsQuestion(Reference reference, int inside, int outside, List<Given> given) implements Question {
    @Override
    public Optional<Description> material() {
        return Optional.of(reference.description());
    }

    @Override
    public TaskKind kind() {
        return TaskKind.WORDS;
    }

    @Override
    public List<Message> instructions() {
        List<Message> instructions = new ArrayList<>();
        if (inside > 0) {
            instructions.add(Message.of("question.words.inside", inside));
        }
        if (outside > 0) {
            instructions.add(Message.of("question.words.outside", outside));
        }
        boolean commaIsFree = !reference.language().alphabet().contains(",");
        instructions.add(Message.of(commaIsFree ? "question.words.commas" : "question.words.lines"));
        return instructions;
    }
}
