package nerode.exercise.derivation;

import java.util.List;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.core.Word;
import nerode.task.BudgetShare;
import nerode.task.Question;
import nerode.task.QuestionKeys;
import nerode.task.TaskKind;

/** Reads a {@code derivation} task, and refuses a word that has none. */
public final class DerivationKind implements TaskKind {

    @Override
    public String name() {
        return "derivation";
    }

    @Override
    public List<String> keys() {
        return List.of("given", "word", "order");
    }

    @Override
    public Question read(QuestionKeys keys) {
        Grammar grammar = keys.givenGrammar();
        Word word = keys.word(/* leastLength= */ 0);
        if (!Earley.parse(grammar, word, keys.budget().part(BudgetShare.ONE_DESCRIPTION))
                .accepts()) {
            throw keys.task()
                    .required("word")
                    .fault("question.not-derivable", grammar.alphabet().quote(word));
        }
        return new DerivationQuestion(grammar, word, keys.task().keyword("order", DerivationQuestion.Order.ANY));
    }
}
