package nerode.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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
import nerode.submission.layout.Download;
import nerode.submission.layout.FolderLayout;
import nerode.submission.layout.Layout;
import nerode.submission.layout.Origin;
import nerode.submission.layout.Placed;
import nerode.submission.layout.StudentFiles;
import nerode.submission.people.Authors;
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

    Authors read(Path upload) throws IOException {
        String name =
                Names.tidy(Objects.toString(upload.toAbsolutePath().normalize().getFileName(), "/"));
        if (Files.isDirectory(upload)) {
            return read(name, FolderEntries.of(upload, options.skipped()));
        }
        Entry.Opener file = Table.opener(upload);
        if (Files.isRegularFile(upload) && Zip.startsLikeOne(UserFiles.read(upload, Zip.SIGNATURE_BYTES))) {
            try (Zip zip = Zip.open(upload)) {
                if (!zip.isDocument()) {
                    intake.readAs(zip.encodingOfNames(options.encoding()), Message.of("upload.names-in-zip"));
                    return read(Names.stem(name), zip.entries(options.encoding()));
                }
            }
        }
        return readTable(file);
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

    private Authors readTable(Entry.Opener file) throws IOException {
        AnswerTable.read(file, tasks, options, intake);
        return Authors.NAMED;
    }

    private boolean isAside(Entry entry) {
        return options.origins().stream().anyMatch(origin -> origin.isAside(entry));
    }

    private Authors read(String name, List<Entry> listed) throws IOException {
        long aside = listed.stream()
                .filter(entry -> !entry.isFolder() && isAside(entry))
                .count();
        if (aside > 0) {
            intake.notice(Notice.Kind.INFO, Message.of("upload.aside", aside));
        }
        List<Entry> entries = listed.stream()
                .filter(entry -> !isAside(entry))
                .sorted(Comparator.comparing(entry -> String.join("/", entry.path())))
                .toList();
        List<Entry> files = entries.stream().filter(entry -> !entry.isFolder()).toList();
        if (files.size() == 1 && isTable(files.get(0), entries)) {
            return readTable(files.get(0).opener());
        }
        if (!options.columns().isEmpty()) {
            throw new InputException(Message.of("upload.columns-without-table"));
        }
        Layout layout =
                layout(new Download(name, entries, tasks, options.roster().students()));
        intake.notice(Notice.Kind.INFO, layout.description());
        layout.guesses(files).ifPresent(guesses -> intake.notice(Notice.Kind.CAUTION, guesses));
        readStudents(byStudent(entries, layout));
        return layout;
    }

    private Map<Integer, List<Placed>> byStudent(List<Entry> entries, Layout layout) {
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
        return byStudent;
    }

    private void readStudents(Map<Integer, List<Placed>> byStudent) throws IOException {
        long left = UploadLimits.BYTES;
        for (Map.Entry<Integer, List<Placed>> student : byStudent.entrySet()) {
            left -= new StudentFiles(tasks, intake, options.encoding(), student.getKey(), left)
                    .read(student.getValue());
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

    private Layout layout(Download download) throws IOException {
        for (Origin origin : options.origins()) {
            Optional<Layout> layout = origin.layout(download);
            if (layout.isPresent()) {
                return layout.get();
            }
        }
        return new FolderLayout(tasks, download.name(), download.entries());
    }
}
