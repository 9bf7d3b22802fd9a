package nerode.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nerode.construction.CykTable;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.InputException;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.construction.ConstructionKeys;
import nerode.exercise.cyk.CykQuestion;
import nerode.exercise.derivation.DerivationQuestion;
import nerode.exercise.scanner.ScannerQuestion;
import nerode.exercise.scanner.TokenRulesReader;
import nerode.exercise.words.WordsQuestion;
import nerode.notation.source.Located;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.regular.Nfa;
import nerode.regular.RegularExpression;
import nerode.task.DescriptionKeys;
import nerode.task.Field;
import nerode.task.Fields;
import nerode.task.LanguageKeys;
import nerode.task.Marking;
import nerode.task.Question;
import nerode.task.Reference;
import nerode.task.TaskKind;

/** Reads what a task asks, by its {@code kind}. */
final class QuestionKeys {
    private static final int MOST_WORDS = 100;
    private static final int USUAL_WORDS = 3;
    private static final int LONGEST_WORD = 100;

    private final Fields task;
    private final DescriptionKeys descriptions;
    private final ReadOptions reading;
    private final Budget budget;

    QuestionKeys(Fields task, DescriptionKeys descriptions, ReadOptions reading, Budget budget) {
        this.task = task;
        this.descriptions = descriptions;
        this.reading = reading;
        this.budget = budget;
    }

    /** Refuses the keys that belong to other kinds. */
    static TaskKind kind(Fields task) {
        TaskKind kind = task.keyword("kind", TaskKind.LANGUAGE);
        for (Field field : task.values().values()) {
            if (!kind.takes(field.key())) {
                List<String> others = Arrays.stream(TaskKind.values())
                        .filter(other -> other.takes(field.key()))
                        .map(Keywords::of)
                        .toList();
                throw field.fault("question.other-kind", field.key(), Keywords.of(kind), others);
            }
        }
        return kind;
    }

    Question read(TaskKind kind, Marking marking) {
        try {
            return switch (kind) {
                case LANGUAGE -> LanguageKeys.read(task, descriptions, marking);
                case CONSTRUCTION -> ConstructionKeys.read(task, descriptions, reading.notation(), budget);
                case WORDS -> words();
                case DERIVATION -> derivation();
                case CYK_TABLE -> cyk();
                case SCANNER -> scanner();
            };
        } catch (BudgetExceededException e) {
            throw task.whole().fault("task.reference-budget");
        }
    }

    private WordsQuestion words() {
        Field field = new Fields(task.required("kind"), task.values()).exactlyOne(List.of("reference", "given"));
        Reference reference = descriptions.reference(field);
        if (!reference.language().isListable()) {
            throw field.fault("question.unrestricted");
        }
        int inside = task.integer("inside", 0, MOST_WORDS).orElse(USUAL_WORDS);
        int outside = task.integer("outside", 0, MOST_WORDS).orElse(USUAL_WORDS);
        if (inside + outside == 0) {
            throw task.required("outside").fault("question.no-words");
        }
        boolean shown = field.key().equals("given");
        return new WordsQuestion(
                reference,
                inside,
                outside,
                shown ? List.of(Question.Given.of(reference.description(), reading.notation())) : List.of());
    }

    private DerivationQuestion derivation() {
        Grammar grammar = grammar();
        Word word = word(0);
        if (!Earley.parse(grammar, word, budget.part(6)).accepts()) {
            throw task.required("word")
                    .fault("question.not-derivable", grammar.alphabet().quote(word));
        }
        return new DerivationQuestion(grammar, word, task.keyword("order", DerivationQuestion.Order.ANY));
    }

    private CykQuestion cyk() {
        Grammar grammar = grammar();
        Optional<Message> misfit = CykTable.misfit(grammar, budget);
        if (misfit.isPresent()) {
            throw task.required("given").fault("question.not-cnf", misfit.get());
        }
        return new CykQuestion(grammar, word(1));
    }

    private ScannerQuestion scanner() {
        Field field = task.required("tokens");
        String text = descriptions.text(field);
        List<Located<TokenRulesReader.Rule>> written;
        try {
            written = TokenRulesReader.read(text, reading, List.of());
        } catch (InputException e) {
            throw field.locate(e);
        }
        List<ScannerQuestion.Rule> rules = new ArrayList<>();
        for (Located<TokenRulesReader.Rule> rule : written) {
            Reading meant = Reference.intended(text, rule.value().readings(), budget)
                    .orElseThrow(
                            () -> field.locate(new InputException(Message.of("task.two-readings"), rule.position())));
            rules.add(new ScannerQuestion.Rule(
                    rule.value().name(), Nfa.of((RegularExpression) meant.description(), budget)));
        }
        return new ScannerQuestion(List.copyOf(rules));
    }

    private Grammar grammar() {
        Field field = task.required("given");
        if (descriptions.written(field) instanceof Grammar grammar) {
            return grammar;
        }
        throw field.fault("question.not-grammar");
    }

    private Word word(int shortest) {
        Field field = task.required("word");
        Word word = descriptions.word(field);
        if (word.length() < shortest || word.length() > LONGEST_WORD) {
            throw field.fault("question.word-length", shortest, LONGEST_WORD);
        }
        return word;
    }
}
