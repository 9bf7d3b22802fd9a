package nerode.exercise.scanner;

import java.util.List;
import nerode.core.Message;
import nerode.core.NaturalOrder;
import nerode.regular.Nfa;
import nerode.task.Question;
import nerode.task.TaskKind;

/** "Write the token rules." Students are told the tokens' names, and not their order. */
public record ScannerQuestion(List<Rule> rules) implements Question {
    /** A token's name and the words that its rule matches. */
    public record Rule(String name, Nfa lexemes) {}

    /** Each once, in natural order. */
    public List<String> names() {
        return rules.stream()
                .map(Rule::name)
                .distinct()
                .sorted(NaturalOrder::compare)
                .toList();
    }

    @Override
    public TaskKind kind() {
        return TaskKind.SCANNER;
    }

    @Override
    public List<Given> given() {
        return List.of(new Given(Message.of("question.given.tokens"), String.join(", ", names()), null));
    }

    @Override
    public List<Message> instructions() {
        return List.of(Message.of("question.scanner"));
    }
}
