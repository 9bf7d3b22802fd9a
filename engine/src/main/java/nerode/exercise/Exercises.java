package nerode.exercise;

import java.util.List;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.exercise.construction.ConstructionJudge;
import nerode.exercise.construction.ConstructionQuestion;
import nerode.exercise.cyk.CykJudge;
import nerode.exercise.cyk.CykQuestion;
import nerode.exercise.derivation.DerivationJudge;
import nerode.exercise.derivation.DerivationQuestion;
import nerode.exercise.kind.Outcome;
import nerode.exercise.scanner.Lexer;
import nerode.exercise.scanner.ScannerJudge;
import nerode.exercise.scanner.ScannerQuestion;
import nerode.exercise.words.WordsJudge;
import nerode.exercise.words.WordsQuestion;
import nerode.task.Question;
import nerode.task.Task;

/** The way into this package. */
public final class Exercises {
    private Exercises() {}

    /** Throws an {@link InputException} for an unreadable answer, and a {@link BudgetExceededException} if it cannot tell. */
    public static Outcome judge(Task task, String text) {
        Question question = task.question();
        if (question instanceof ConstructionQuestion construction) {
            return new ConstructionJudge(task, construction).judge(text);
        }
        if (question instanceof WordsQuestion words) {
            return WordsJudge.judge(task, words, text);
        }
        if (question instanceof DerivationQuestion derivation) {
            return new DerivationJudge(task, derivation).judge(text);
        }
        if (question instanceof CykQuestion cyk) {
            return new CykJudge(task, cyk).judge(text);
        }
        return new ScannerJudge(task, (ScannerQuestion) question).judge(text);
    }

    /** What an exercise may say, but seldom means. */
    public static List<Message> warnings(Task task) {
        Budget budget = task.budget().part(10);
        if (task.question() instanceof WordsQuestion words) {
            return WordsJudge.warnings(words, budget);
        }
        if (task.question() instanceof ScannerQuestion scanner) {
            return budget.attempt(1, part -> new Lexer(scanner.rules(), part).idleRules()).orElse(List.of()).stream()
                    .map(rule -> Message.of(
                            "exercise.scanner.idle",
                            rule + 1,
                            scanner.rules().get(rule).name()))
                    .toList();
        }
        return List.of();
    }
}
