package nerode.exercise.scanner;

import java.util.List;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.NaturalOrder;
import nerode.exercise.kind.Exercise;
import nerode.exercise.kind.Outcome;
import nerode.regular.Nfa;
import nerode.task.BudgetShare;
import nerode.task.Task;

/** "Write the token rules." Students are told the tokens' names, and not their order. */
public record ScannerQuestion(List<Rule> rules) implements Exercise {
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
    public Outcome judge(Task task, String text) {
        return new ScannerJudge(task, this).judge(text);
    }

    @Override
    public List<Message> warnings(Budget budget) {
        return budget.attempt(BudgetShare.WHOLE, part -> new Lexer(rules, part).idleRules()).orElse(List.of()).stream()
                .map(rule -> Message.of(
                        "exercise.scanner.idle", rule + 1, rules.get(rule).name()))
                .toList();
    }

    @Override
    public List<String> signs() {
        return List.of("|", "*", "(", ")");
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
