package nerode.lms.gradescope;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Names;
import nerode.submission.intake.Student;
import nerode.submission.layout.Layout;
import nerode.submission.layout.Placed;
import nerode.submission.table.Times;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** {@code submission_555001/dfa.jff}, beside a {@code submission_metadata.yml} that says whose each folder is. */
final class GradescopeLayout implements Layout {
    private static final String METADATA = "submission_metadata.yml";
    private static final Pattern FOLDER = Pattern.compile("submission_([0-9]+)");

    private final Entry metadata;

    /** By folder, the fields of each submitter. */
    private final Map<String, List<Map<String, String>>> submitters = new HashMap<>();

    private final Map<String, Integer> minutes = new HashMap<>();

    /** An open mapping or list of the YAML, and in a mapping the key whose value comes next. */
    private static final class Level {
        private final boolean mapping;
        private @Nullable String key;

        Level(boolean mapping) {
            this.mapping = mapping;
        }
    }

    private GradescopeLayout(Entry metadata) {
        this.metadata = metadata;
    }

    static Optional<Layout> of(List<Entry> entries) throws IOException {
        Optional<Entry> found = entries.stream()
                .filter(entry -> entry.name().equals(METADATA) && entry.refusal() == null)
                .filter(entry -> entries.stream()
                        .anyMatch(other -> other.path().size() > entry.path().size()
                                && FOLDER.matcher(other.path().get(entry.path().size() - 1))
                                        .matches()))
                .min(Comparator.comparingInt(entry -> entry.path().size()));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        GradescopeLayout layout = new GradescopeLayout(found.get());
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try (Reader text = new InputStreamReader(found.get().opener().open(), StandardCharsets.UTF_8)) {
            layout.read(new Yaml(options).parse(text));
        } catch (YAMLException e) {
            throw new InputException(Message.of("upload.gradescope-metadata", METADATA));
        }
        return Optional.of(layout);
    }

    /** As events: the file holds every autograder run of the term, and no alias is ever expanded. */
    private void read(Iterable<Event> events) {
        List<Level> open = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof CollectionStartEvent) {
                open.add(new Level(event instanceof MappingStartEvent));
                if (isSubmitter(open)) {
                    submitters
                            .computeIfAbsent(keyAt(open, 0), folder -> new ArrayList<>())
                            .add(new HashMap<>());
                }
            } else if (event instanceof CollectionEndEvent) {
                open.remove(open.size() - 1);
                if (!open.isEmpty()) {
                    open.get(open.size() - 1).key = null;
                }
            } else if (!open.isEmpty() && (event instanceof ScalarEvent || event instanceof AliasEvent)) {
                scalar(open, event instanceof ScalarEvent scalar ? scalar.getValue() : "");
            }
        }
    }

    private void scalar(List<Level> open, String text) {
        Level level = open.get(open.size() - 1);
        String key = level.key;
        level.key = level.mapping && key == null ? text : null;
        if (key != null && isSubmitter(open)) {
            List<Map<String, String>> people = Objects.requireNonNull(submitters.get(keyAt(open, 0)));
            people.get(people.size() - 1).put(key, Names.tidy(text));
        } else if (open.size() == 2 && ":created_at".equals(key)) {
            minutes.put(keyAt(open, 0), Times.minute(text));
        }
    }

    private static boolean isSubmitter(List<Level> open) {
        return open.size() == 4 && keyAt(open, 1).equals(":submitters");
    }

    private static String keyAt(List<Level> open, int depth) {
        return Objects.requireNonNullElse(open.get(depth).key, "");
    }

    @Override
    public Message description() {
        return Message.of("upload.layout.gradescope");
    }

    @Override
    public boolean expects(Entry entry) {
        return entry.equals(metadata);
    }

    @Override
    public Optional<Placed> place(Entry entry) {
        int depth = metadata.path().size() - 1;
        String folder = entry.path().size() > depth ? entry.path().get(depth) : "";
        Matcher number = FOLDER.matcher(folder);
        if (!number.matches()) {
            return Optional.empty();
        }
        List<Map<String, String>> people = submitters.getOrDefault(folder, List.of(Map.of()));
        int order = new BigInteger(number.group(1)).intValue();
        return Optional.of(new Placed(
                entry,
                people.stream().map(person -> owner(person, folder)).toList(),
                entry.from(depth + 1),
                false,
                false,
                new Attempt(true, minutes.getOrDefault(folder, 0), order, true)));
    }

    private static Placed.Owner owner(Map<String, String> person, String folder) {
        Map<Student.Id, String> ids = new HashMap<>();
        ids.put(Student.Id.NUMBER, person.getOrDefault(":sid", ""));
        ids.put(Student.Id.EMAIL, person.getOrDefault(":email", ""));
        ids.values().removeIf(Set.of("", "null", "~")::contains);
        String name = person.getOrDefault(":name", "");
        String identity = ids.getOrDefault(Student.Id.EMAIL, ids.getOrDefault(Student.Id.NUMBER, folder + name));
        String shown = name.isEmpty() ? identity : name;
        return new Placed.Owner(identity, new Student(shown, shown, ids));
    }
}
