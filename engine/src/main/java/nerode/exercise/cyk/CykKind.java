package nerode.exercise.cyk;

import java.util.List;
import java.util.Optional;
import nerode.construction.CykTable;
import nerode.contextfree.Grammar;
import nerode.core.Message;
import nerode.task.Question;
import nerode.task.QuestionKeys;
import nerode.task.TaskKind;

/** Reads a {@code cyk-table} task. */
public final class CykKind implements TaskKind {

    @Override
    public String name() {
        return "cyk-table";
    }

    @Override
    public List<String> keys() {
        return List.of("given", "word");
    }

    @Override
    public Question read(QuestionKeys keys) {
        Grammar grammar = keys.givenGrammar();
        Optional<Message> misfit = CykTable.misfit(grammar, keys.budget());
        if (misfit.isPresent()) {
            throw keys.task().required("given").fault("question.not-cnf", misfit.get());
        }
        return new CykQuestion(grammar, keys.word(/* leastLength= */ 1));
    }
}
