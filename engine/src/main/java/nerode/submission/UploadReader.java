package nerode.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.UserFiles;
import nerode.submission.archive.Entry;
import nerode.submission.archive.FolderEntries;
import nerode.submission.archive.UploadLimits;
import nerode.submission.archive.Zip;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import nerode.submission.intake.Notice;
import nerode.submission.layout.FolderLayout;
import nerode.submission.layout.Layout;
import nerode.submission.layout.Placed;
import nerode.submission.layout.StudentFiles;
import nerode.submission.sorting.TaskNames;
import nerode.submission.table.Table;

/** Tells what kind of upload a path is, and reads it. */
final class UploadReader {
    private final TaskNames tasks;
    private final Submissions.Options options;
    private final Intake intake;

    UploadReader(TaskNames tasks, Submissions.Options options, Intake intake) {
        this.tasks = tasks;
        this.options = options;
        this.intake = intake;
    }

    void read(Path upload) throws IOException {
        String name =
                Names.tidy(Objects.toString(upload.toAbsolutePath().normalize().getFileName(), "/"));
        if (Files.isDirectory(upload)) {
            read(name, FolderEntries.of(upload, options.skipped()));
            return;
        }
        Entry.Opener file = Table.opener(upload);
        if (Files.isRegularFile(upload) && Zip.startsLikeOne(UserFiles.read(upload, 4))) {
            try (Zip zip = Zip.open(upload)) {
                if (!zip.isDocument()) {
                    read(Names.stem(name), zip.entries());
                    return;
                }
            }
        }
        readTable(file);
    }

    void readOneStudent(Path upload) throws IOException {
        List<Entry> entries = Files.isDirectory(upload)
                ? FolderEntries.of(upload, List.of())
                : List.of(new Entry(
                        List.of(upload.getFileName().toString()),
                        false,
                        Files.size(upload),
                        Table.opener(upload),
                        null));
        Placed.Owner owner = Placed.Owner.named("");
        readStudents(Map.of(
                intake.newStudent(owner.student()),
                entries.stream()
                        .map(entry -> Placed.file(entry, owner, entry.path()))
                        .toList()));
    }

    private void readTable(Entry.Opener file) throws IOException {
        AnswerTable.read(file, tasks, options.columns(), intake);
    }

    private void read(String name, List<Entry> listed) throws IOException {
        List<Entry> entries = listed.stream()
                .sorted(Comparator.comparing(entry -> String.join("/", entry.path())))
                .toList();
        List<Entry> files = entries.stream().filter(entry -> !entry.isFolder()).toList();
        if (files.size() == 1 && isTable(files.get(0), entries)) {
            readTable(files.get(0).opener());
            return;
        }
        if (!options.columns().isEmpty()) {
            throw new InputException(Message.of("upload.columns-without-table"));
        }
        Layout layout = layout(name, entries, files);
        intake.notice(Notice.Kind.INFO, layout.description());
        Map<Integer, List<Placed>> byStudent = new TreeMap<>();
        for (Entry entry : entries) {
            Optional<Placed> placed = layout.place(entry);
            if (placed.isPresent()) {
                for (Placed.Owner owner : placed.get().owners()) {
                    int student = intake.student(owner.identity(), owner.student());
                    byStudent
                            .computeIfAbsent(student, first -> new ArrayList<>())
                            .add(placed.get());
                }
            } else if (entry.refusal() != null) {
                intake.notice(
                        Notice.Kind.REFUSED, Message.of("upload.refused", Entry.source(entry.path()), entry.refusal()));
            } else if (!entry.isFolder() && !layout.expects(entry)) {
                intake.notice(Notice.Kind.UNMATCHED, Message.of("upload.no-student", Entry.source(entry.path())));
            }
        }
        readStudents(byStudent);
    }

    private void readStudents(Map<Integer, List<Placed>> byStudent) throws IOException {
        long left = UploadLimits.BYTES;
        for (Map.Entry<Integer, List<Placed>> student : byStudent.entrySet()) {
            left -= new StudentFiles(tasks, intake, student.getKey(), left).read(student.getValue());
            List<Message> late = student.getValue().stream()
                    .filter(Placed::late)
                    .map(file -> Entry.source(file.path()))
                    .toList();
            if (!late.isEmpty()) {
                intake.notice(Notice.Kind.LATE, student.getKey(), Intake.NONE, Message.of("upload.late", late));
            }
        }
    }

    /** Google zips a form's CSV, and ILIAS the spreadsheet of a text assignment, in a folder of the same name. */
    private static boolean isTable(Entry file, List<Entry> entries) {
        boolean alone = file.path().size() == 1
                || (file.path().size() == 2 && entries.size() <= 2 && Names.hasEnding(file.name(), ".xlsx"));
        return alone && file.refusal() == null && Names.hasEnding(file.name(), ".csv", ".tsv", ".xlsx");
    }

    private Layout layout(String name, List<Entry> entries, List<Entry> files) throws IOException {
        Optional<Layout> gradescope = GradescopeLayout.of(entries);
        if (gradescope.isPresent()) {
            return gradescope.get();
        }
        List<Entry> usable =
                files.stream().filter(file -> file.refusal() == null).toList();
        boolean wrapped = !usable.isEmpty()
                && tops(usable.stream()).size() == 1
                && usable.get(0).path().size() > 1;
        Layout canvas = new CanvasLayout(tasks, wrapped ? 1 : 0);
        for (Layout lms : List.of(new MoodleLayout(), canvas, new IliasLayout(name, entries))) {
            // A lone student's folder with hw_3_1_dfa.jff and hw_3_2_nfa.jff is not from Canvas.
            int leastStudents = wrapped && lms.equals(canvas) ? 2 : 1;
            if (fits(lms, usable, leastStudents)) {
                return lms;
            }
        }
        return new FolderLayout(tasks, name, entries);
    }

    /** Most files and most of the top folders must fit: one student's odd names must not decide for the class. */
    private static boolean fits(Layout layout, List<Entry> files, int leastStudents) {
        List<Placed> placed =
                files.stream().flatMap(file -> layout.place(file).stream()).toList();
        Set<String> fitting = tops(placed.stream().map(Placed::entry));
        Set<String> others = tops(files.stream().filter(file -> file.path().size() > 1));
        others.removeAll(fitting);
        return placed.stream().map(Placed::owners).distinct().count() >= leastStudents
                && 2 * placed.size() >= files.size()
                && fitting.size() > others.size();
    }

    private static Set<String> tops(Stream<Entry> files) {
        return files.map(file -> file.path().get(0)).collect(Collectors.toCollection(HashSet::new));
    }
}
