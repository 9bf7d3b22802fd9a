package nerode.exercise.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Message;
import nerode.equivalence.language.Language;
import nerode.exercise.kind.Exercise;
import nerode.exercise.kind.Outcome;
import nerode.task.Reference;
import nerode.task.Task;

/** "Give so many words inside this language, and so many outside." The reference is shown only if it is {@code given}. */
public record WordsQuestion(Reference reference, int inside, int outside, List<Given> given) implements Exercise {
    @Override
    public Optional<Description> material() {
        return Optional.of(reference.description());
    }

    @Override
    public Outcome judge(Task task, String text) {
        return WordsJudge.judge(task, this, text);
    }

    @Override
    public List<Message> warnings(Budget budget) {
        return WordsJudge.warnings(this, budget);
    }

    @Override
    public Optional<Language> language() {
        return Optional.of(reference.language());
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
