package nerode.portal.course;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.exercise.TaskLoader;
import nerode.task.TaskVariants;
import org.jspecify.annotations.Nullable;

/** The tasks being served. They follow their files, and a broken edit leaves the last good version in place. */
public final class TaskShelf {
    private final Path location;
    private final Consumer<String> log;
    private final Map<Path, Watched> watched = new HashMap<>();
    private List<Path> listed;
    private volatile Map<String, ServedTask> served = Map.of();
    private volatile List<String> faults = List.of();

    /** One task file between two looks. */
    private static final class Watched {
        private TaskSource source;
        private String seen = "";
        private String loaded = "";
        private @Nullable String fault;

        Watched(Path file) {
            source = new TaskSource(List.of(file), "");
        }
    }

    /** At the start there is no good version to fall back on, so a faulty task throws. */
    public TaskShelf(Path location, Consumer<String> log) {
        this.location = location;
        this.log = log;
        Map<String, ServedTask> first = new LinkedHashMap<>();
        listed = TaskLoader.taskFiles(location);
        for (Path file : listed) {
            Watched state = new Watched(file);
            watched.put(file, state);
            first.put(TaskLoader.idOf(file), load(file, state));
        }
        served = first;
    }

    /** In natural order. */
    public List<ServedTask> all() {
        return List.copyOf(served.values());
    }

    public Optional<ServedTask> find(String id) {
        return Optional.ofNullable(served.get(id));
    }

    /** Why files are not served as they stand. These may quote a reference, so they are for staff alone. */
    public List<String> faults() {
        return faults;
    }

    /** Looks at the files once. An edit is taken when two looks in a row agree, so a half-written file is not. */
    public synchronized void refresh() {
        List<String> found = new ArrayList<>();
        try {
            List<Path> files = TaskLoader.taskFiles(location);
            boolean vanished = !Set.copyOf(files).containsAll(listed);
            listed = files;
            if (vanished) {
                // Editors and git replace a file by removing it first, so a removal also waits for the next look.
                return;
            }
            Map<String, ServedTask> next = new LinkedHashMap<>();
            for (Path file : files) {
                Watched state = watched.computeIfAbsent(file, Watched::new);
                String id = TaskLoader.idOf(file);
                reload(file, state).or(() -> find(id)).ifPresent(task -> next.put(id, task));
                Optional.ofNullable(state.fault).ifPresent(found::add);
            }
            watched.keySet().retainAll(Set.copyOf(files));
            served = next;
        } catch (InputException | UncheckedIOException e) {
            found.add(String.valueOf(e.getMessage()));
        }
        found.stream()
                .filter(fault -> !faults.contains(fault))
                .forEach(fault ->
                        log.accept(Message.of("portal.log.edit-refused", fault).in(Lang.EN)));
        faults = List.copyOf(found);
    }

    private Optional<ServedTask> reload(Path file, Watched state) {
        String before = state.seen;
        state.seen = state.source.stamp();
        if (state.seen.equals(state.loaded) || !state.seen.equals(before)) {
            return Optional.empty();
        }
        try {
            ServedTask task = load(file, state);
            state.fault = null;
            log.accept(Message.of("portal.log.loaded", file).in(Lang.EN));
            return Optional.of(task);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            state.fault = e instanceof InputException ? e.getMessage() : file + ": " + e;
            return Optional.empty();
        }
    }

    /** Loads again if a file changed meanwhile, since the version must be that of what was loaded. */
    private static ServedTask load(Path file, Watched state) {
        state.loaded = state.seen;
        while (true) {
            TaskSource source = TaskSource.of(file);
            state.source = source;
            state.loaded = source.stamp();
            TaskVariants variants = TaskLoader.loadVariants(file);
            if (source.equals(TaskSource.of(file))) {
                return new ServedTask(variants, source.version());
            }
        }
    }
}
