package nerode.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.contextfree.Pda;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.NaturalOrder;
import nerode.core.TextDecoder;
import nerode.core.UserFiles;
import nerode.form.Form;
import nerode.notation.DescriptionReader;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.RegexNotation;
import nerode.task.AlphabetKey;
import nerode.task.DescriptionKeys;
import nerode.task.Marking;
import nerode.task.MarkingKeys;
import nerode.task.Question;
import nerode.task.QuestionKeys;
import nerode.task.ScheduleKeys;
import nerode.task.Statement;
import nerode.task.Task;
import nerode.task.TaskKind;
import nerode.task.TaskVariants;
import nerode.task.Variant;
import nerode.task.yaml.Field;
import nerode.task.yaml.Fields;
import nerode.task.yaml.Template;
import nerode.task.yaml.YamlFile;

/** Reads task files. Every fault is an {@link InputException} with file, line and cause. */
public final class TaskLoader {
    /** A reference may be as large as an answer, and so may a model solution. */
    private static final int MAX_BYTES = 4 * DescriptionReader.MAX_BYTES;

    private static final int MOST_EFFORT = 1000;

    private static final List<String> COMMON_KEYS = List.of(
            "title",
            "statement",
            "statement-format",
            "kind",
            "alphabet",
            "points",
            "solutions",
            "notation",
            "scoring",
            "round",
            "feedback",
            "pda-acceptance",
            "effort",
            "files",
            "opens",
            "due",
            "max-attempts",
            "counts",
            Template.KEY);

    /** Every key of a task file's top level. */
    static final List<String> KEYS = Stream.concat(
                    COMMON_KEYS.stream(), Kinds.ALL.stream().flatMap(kind -> kind.keys().stream()))
            .distinct()
            .toList();

    private TaskLoader() {}

    /** The tasks of a folder, or the one of a file, in natural order. */
    public static List<Task> loadAll(Path path) {
        return taskFiles(path).stream().map(TaskLoader::load).toList();
    }

    /** The task files of a folder, or the one file, in the natural order of their ids. */
    public static List<Path> taskFiles(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files;
        try (Stream<Path> entries = Files.list(path)) {
            files = entries.filter(TaskLoader::isTaskFile)
                    .sorted(Comparator.comparing(TaskLoader::idOf, NaturalOrder::compare)
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            throw UserFiles.fault(path, e);
        }
        if (files.isEmpty()) {
            throw new InputException(Message.of("task.none")).in(path);
        }
        Map<String, Path> byId = new HashMap<>();
        for (Path file : files) {
            Path twin = byId.put(idOf(file).toLowerCase(Locale.ROOT), file);
            if (twin != null) {
                throw new InputException(
                                Message.of("task.same-id", twin.getFileName().toString()))
                        .in(file);
            }
        }
        return files;
    }

    /** Refuses a task with variants, as does every method here that is not told which is meant. */
    public static Task load(Path file) {
        return parse(file, text(file));
    }

    /** One variant, counted from 1. The others are not read. */
    public static Task load(Path file, int variant) {
        return inFile(file, () -> {
            Template template =
                    Template.of(text(file)).orElseThrow(() -> new InputException(Message.of("variant.none")));
            return new VariantLoader(file, template).numbered(variant);
        });
    }

    /** Any task, with all its variants. */
    public static TaskVariants loadVariants(Path file) {
        String yaml = text(file);
        return inFile(
                file,
                () -> Template.of(yaml)
                        .map(template -> new VariantLoader(file, template).all())
                        .orElseGet(() -> TaskVariants.of(parse(file, yaml))));
    }

    /** 0 for a task without variants. */
    public static int variantCount(Path file) {
        return inFile(file, () -> Template.of(text(file)).map(Template::count).orElse(0));
    }

    private static String text(Path file) {
        byte[] bytes = UserFiles.read(file, MAX_BYTES);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(Message.of("task.too-large", MAX_BYTES >> 20)).in(file);
        }
        return TextDecoder.decode(bytes);
    }

    /** Reads a task's text as if it stood in this file, which gives the id and the folder for other files. */
    public static Task parse(Path file, String yaml) {
        return inFile(file, () -> {
            Optional<Template> template = Template.of(yaml);
            if (template.isPresent()) {
                throw new InputException(
                        Message.of("variant.which", template.get().count()));
            }
            return read(file, YamlFile.parse(yaml), Variant.NONE);
        });
    }

    private static <T> T inFile(Path file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    public static String idOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return Normalizer.normalize(name.substring(0, name.length() - endingLength(name)), Normalizer.Form.NFC);
    }

    private static boolean isTaskFile(Path file) {
        String name = file.getFileName().toString();
        return endingLength(name) > 0 && !name.startsWith(".") && !Files.isDirectory(file);
    }

    private static int endingLength(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".yaml")) {
            return ".yaml".length();
        }
        return lower.endsWith(".yml") ? ".yml".length() : 0;
    }

    static Task read(Path file, Field whole, Variant variant) {
        Fields task = whole.fields(KEYS);
        ReadOptions reading = new ReadOptions(
                AlphabetKey.read(task.required("alphabet")),
                task.keyword("notation", RegexNotation.AUTO),
                task.keyword("pda-acceptance", Pda.Acceptance.FINAL_STATE));
        int effort = task.integer("effort", 1, MOST_EFFORT).orElse(1);
        Marking marking = MarkingKeys.read(task);
        Budget budget = Budget.of(Budget.STANDARD * effort);
        DescriptionKeys descriptions = new DescriptionKeys(file, reading, budget);
        TaskKind kind = Kinds.of(task);
        Question question = question(kind, new QuestionKeys(task, descriptions, reading, marking, budget));
        return new Task(
                idOf(file),
                file,
                task.text("title", idOf(file)).strip(),
                Statement.read(task),
                task.items("files").stream().map(Field::text).toList(),
                reading.asking(question.answerForm().flatMap(Form::syntax).orElse(null))
                        .withSets(question.answerForm().orElse(Form.ANY).allows(Description.Kind.SET)),
                kind.name(),
                question,
                task.items("solutions").stream().map(descriptions::solution).toList(),
                marking,
                ScheduleKeys.read(task),
                effort,
                variant);
    }

    private static Question question(TaskKind kind, QuestionKeys keys) {
        try {
            return kind.read(keys);
        } catch (BudgetExceededException e) {
            throw keys.task().whole().fault("task.reference-budget");
        }
    }
}
