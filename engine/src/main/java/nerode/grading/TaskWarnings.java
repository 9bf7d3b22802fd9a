package nerode.grading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Description;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.Equivalence;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.form.AnswerKind;
import nerode.form.Form;
import nerode.form.FormCheck;
import nerode.form.Requirement;
import nerode.regular.Dfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.result.Verdict;
import nerode.task.BudgetShare;
import nerode.task.LanguageQuestion;
import nerode.task.Question;
import nerode.task.Task;

/** What a task may say, but seldom means. */
final class TaskWarnings {
    private final Task task;
    private final LanguageQuestion question;
    private final Language language;
    private final List<Message> warnings = new ArrayList<>();

    private TaskWarnings(Task task, LanguageQuestion question) {
        this.task = task;
        this.question = question;
        this.language = question.reference().language();
    }

    static List<Message> of(Task task, LanguageQuestion question) {
        TaskWarnings found = new TaskWarnings(task, question);
        question.reference().notes().forEach(note -> found.warnings.add(Message.of("verify.reference-note", note)));
        found.findTrivialLanguage();
        found.findUnmetDemands();
        found.findCorrectGiven();
        found.findFaultyMistakes();
        return found.warnings;
    }

    private void findTrivialLanguage() {
        Optional<Grammar> grammar = task.budget()
                .attempt(BudgetShare.ONE_DESCRIPTION, language::toGrammar)
                .flatMap(found -> found);
        if (grammar.isPresent() && grammar.get().rules().isEmpty()) {
            warnings.add(Message.of("verify.empty"));
            return;
        }
        grammar.ifPresent(this::findUnusedSymbols);
        Regex anySymbol = new Regex.AnyOf(
                IntStream.range(0, task.alphabet().size()).boxed().toList());
        Language everything = Language.of(new RegularExpression(task.alphabet(), Regex.star(anySymbol)), task.budget());
        Comparison comparison = Equivalence.compare(everything, language, task.budget());
        if (comparison instanceof Comparison.Proved) {
            warnings.add(Message.of("verify.universal"));
        } else if (comparison instanceof Comparison.Bounded bounded) {
            warnings.add(Message.of("verify.universal-bounded", bounded.checkedLength()));
        }
    }

    /** In a reduced grammar, each terminal that a rule has is in some word. */
    private void findUnusedSymbols(Grammar reduced) {
        BitSet used = new BitSet();
        reduced.rules()
                .forEach(rule ->
                        rule.right().stream().filter(Symbols::isTerminal).forEach(used::set));
        List<String> unused = IntStream.range(0, task.alphabet().size())
                .filter(symbol -> !used.get(symbol))
                .mapToObj(symbol -> task.alphabet().quote(Word.of(symbol)))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(Message.of("verify.unused", unused));
        }
    }

    private void findUnmetDemands() {
        if (!(language instanceof RegularLanguage) && task.solutions().isEmpty() && takesOnlyRegularAnswers()) {
            warnings.add(Message.of("verify.perhaps-not-regular"));
        }
        for (Requirement demand : question.form().requirements()) {
            if (demand.property() == Requirement.Property.MAX_STATES && language instanceof RegularLanguage regular) {
                task.budget()
                        .attempt(BudgetShare.ONE_DESCRIPTION, regular::minimalDfa)
                        .ifPresent(minimal -> findTooFewStates(minimal, demand.bound()));
            } else if (demand.property() == Requirement.Property.MAX_RULES) {
                findTooFewRules(demand.bound());
            }
        }
    }

    /** Between what is proved too few and what is shown to be enough, only a model solution can tell. */
    private void findTooFewRules(int limit) {
        Optional<Grammar> reduced = task.budget()
                .attempt(BudgetShare.ONE_DESCRIPTION, language::toGrammar)
                .flatMap(found -> found)
                .filter(grammar -> !grammar.rules().isEmpty());
        int needed = reduced.flatMap(grammar -> task.budget()
                        .attempt(BudgetShare.TASK_CHECK, budget -> FewestRules.of(grammar, question.form(), budget)))
                .orElse(0);
        if (needed > limit) {
            warnings.add(Message.of("verify.too-few-rules", limit, needed));
        } else if (task.solutions().isEmpty()
                && !meetsForm(question.reference().description())
                && reduced.filter(this::meetsForm).isEmpty()) {
            warnings.add(Message.of("verify.rules-not-shown", limit));
        }
    }

    private boolean meetsForm(Description description) {
        return task.budget()
                .attempt(
                        BudgetShare.WHOLE,
                        budget -> FormCheck.of(question.form(), description, budget)
                                .violations()
                                .isEmpty())
                .orElse(false);
    }

    private void findCorrectGiven() {
        for (Question.Given given : question.given()) {
            if (new Grader(task).assess(given.text()).verdict() == Verdict.CORRECT) {
                warnings.add(Message.of("verify.given-correct"));
            }
        }
    }

    private boolean takesOnlyRegularAnswers() {
        Form form = question.form();
        boolean regularGrammars = !form.allows(Description.Kind.GRAMMAR)
                || demands(Requirement.Property.RIGHT_LINEAR)
                || demands(Requirement.Property.LEFT_LINEAR);
        return regularGrammars && !form.allows(Description.Kind.PDA);
    }

    private void findTooFewStates(Dfa minimal, int limit) {
        List<AnswerKind> kinds = question.form().kinds();
        boolean deterministic =
                demands(Requirement.Property.DETERMINISTIC) && !question.form().allows(Description.Kind.PDA);
        boolean dfaOnly = demands(Requirement.Property.MINIMAL)
                || deterministic
                || (kinds.contains(AnswerKind.DFA) && !kinds.contains(AnswerKind.NFA));
        boolean hasDeadState = IntStream.range(0, minimal.stateCount())
                .anyMatch(state -> !minimal.isAccepting(state)
                        && IntStream.range(0, minimal.symbolCount()).allMatch(s -> minimal.step(state, s) == state));
        boolean leftOut = hasDeadState && minimal.stateCount() > 1 && !demands(Requirement.Property.COMPLETE);
        int needed = minimal.stateCount() - (leftOut ? 1 : 0);
        if (dfaOnly && needed > limit) {
            warnings.add(Message.of("verify.too-few-states", limit, needed));
        }
    }

    private boolean demands(Requirement.Property property) {
        return question.form().requirements().contains(Requirement.of(property));
    }

    private void findFaultyMistakes() {
        for (LanguageQuestion.KnownMistake mistake : question.mistakes()) {
            Comparison comparison = Equivalence.compare(language, mistake.language(), task.budget());
            int line = mistake.position().line();
            if (comparison instanceof Comparison.Proved) {
                warnings.add(Message.of("verify.mistake-correct", line));
            } else if (!(comparison instanceof Comparison.Different)) {
                warnings.add(Message.of("verify.mistake-unrefuted", line));
            }
        }
    }
}
