package nerode.submission.layout;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.NaturalOrder;
import nerode.core.TextDecoder;
import nerode.core.UserFiles;
import nerode.notation.DescriptionReader;
import nerode.submission.archive.Entry;
import nerode.submission.archive.UploadLimits;
import nerode.submission.archive.Zip;
import nerode.submission.intake.Answer;
import nerode.submission.intake.Attempt;
import nerode.submission.intake.Content;
import nerode.submission.intake.Intake;
import nerode.submission.intake.Names;
import nerode.submission.intake.Notice;
import nerode.submission.sorting.Sorter;
import nerode.submission.sorting.TaskNames;
import org.jspecify.annotations.Nullable;

/** Reads one student's files, with the zips among them, within the limits for one student. */
public final class StudentFiles {
    private record Found(List<String> path, Content content, Attempt attempt, boolean typed) {}

    private final TaskNames tasks;
    private final Intake intake;
    private final Sorter sorter;
    private final @Nullable Charset encoding;
    private final int student;
    private final long allowance;
    private final List<Found> found = new ArrayList<>();
    private long bytesRead;
    private int files;

    /** {@code left} is how many bytes the class as a whole may still unpack. */
    public StudentFiles(TaskNames tasks, Intake intake, @Nullable Charset encoding, int student, long left) {
        this.encoding = encoding;
        this.tasks = tasks;
        this.intake = intake;
        this.sorter = new Sorter(tasks, intake);
        this.student = student;
        this.allowance = Math.min(left, UploadLimits.BYTES_OF_STUDENT);
    }

    /** Returns the number of bytes that were unpacked. */
    public long read(List<Placed> placed) throws IOException {
        readAll(placed, 0);
        found.sort(Comparator.comparing(file -> String.join("/", file.path()), NaturalOrder::compare));
        // With one task any file is for it, unless the student named one for it.
        boolean anyFile = tasks.takesAnyFile()
                && found.stream()
                        .noneMatch(file -> file.content() instanceof Content.Text
                                && !tasks.ofFile(file.path()).isEmpty());
        for (Found file : found) {
            Answer answer = new Answer(Entry.source(file.path()), file.content(), file.attempt());
            if (file.typed()) {
                sorter.typed(student, answer);
            } else {
                sorter.file(student, file.path(), answer, anyFile ? List.of(0) : tasks.ofFile(file.path()));
            }
        }
        return bytesRead;
    }

    /** The smallest first, so that photographs cannot use up the allowance before an answer is read. */
    private void readAll(List<Placed> placed, int depth) {
        List<Placed> bySize = placed.stream()
                .filter(file -> !file.entry().isFolder() || file.entry().refusal() != null)
                .sorted(Comparator.comparingLong((Placed file) -> file.entry().size())
                        .thenComparing(file -> String.join("/", file.path())))
                .toList();
        for (Placed file : bySize) {
            List<String> path = file.path().isEmpty() ? List.of(file.entry().name()) : file.path();
            if (++files > UploadLimits.FILES_OF_STUDENT) {
                sorter.refused(
                        student,
                        Entry.source(path),
                        Message.of("upload.limit.rest", UploadLimits.FILES_OF_STUDENT),
                        List.of());
                return;
            }
            try {
                readOne(file, path, depth);
            } catch (InputException e) {
                refuse(path, e.reason());
            } catch (FileSystemException e) {
                refuse(path, UserFiles.fault(Path.of(""), e).reason());
            } catch (IOException | RuntimeException e) {
                // The unpacking library meets some kinds of damage with unchecked exceptions.
                refuse(path, Message.of("upload.damaged"));
            }
        }
    }

    private void refuse(List<String> path, Message why) {
        boolean archive = Names.hasEnding(path.get(path.size() - 1), ".zip");
        sorter.refused(student, Entry.source(path), why, archive ? List.of() : tasks.ofFile(path));
    }

    private void readOne(Placed file, List<String> path, int depth) throws IOException {
        Entry entry = file.entry();
        if (entry.refusal() != null) {
            throw new InputException(entry.refusal());
        }
        byte[] bytes = bytes(entry, DescriptionReader.MAX_BYTES);
        if (Zip.startsLikeOne(bytes) && unpack(file, path, bytes, depth)) {
            return;
        }
        TextDecoder.Encoding saved = TextDecoder.encodingOf(bytes, encoding);
        Content content = content(file, bytes, saved);
        if (content instanceof Content.Text text) {
            tellEncoding(saved, text, path);
        }
        if (content instanceof Content.Invalid invalid) {
            if (Names.hasEnding(entry.name(), ".zip", ".rar", ".7z", ".tar", ".gz", ".tgz", ".xz", ".bz2")) {
                throw new InputException(Message.of("upload.packing"));
            }
            intake.notice(
                    Notice.Kind.REFUSED,
                    student,
                    Intake.NONE,
                    Message.of("upload.refused", Entry.source(path), invalid.reason()));
        }
        if (file.typed() && content instanceof Content.Text && HtmlText.hasPicture(saved.decode(bytes))) {
            Message source = Entry.source(path);
            intake.doubt(student, Intake.NONE, source, Message.of("upload.picture-in-text", source));
        }
        found.add(new Found(path, content, file.attempt(), file.typed()));
    }

    private void tellEncoding(TextDecoder.Encoding saved, Content.Text text, List<String> path) {
        Message source = Entry.source(path);
        intake.readAs(
                saved,
                Message.of(
                        "upload.file-of", source, intake.students().get(student).key()));
        if (TextDecoder.isDamaged(text.text())) {
            intake.notice(Notice.Kind.DOUBTFUL, student, Intake.NONE, Message.of("upload.broken-byte", source));
        }
    }

    private static Content content(Placed file, byte[] bytes, TextDecoder.Encoding saved) {
        if (!file.typed() && !Names.hasEnding(file.entry().name(), "onlinetext.html")) {
            return Content.of(bytes, saved);
        }
        if (file.entry().name().endsWith("link.html")) {
            return new Content.ForTeacher(Message.of("upload.only-link"));
        }
        // A pasted picture makes a page this large, so it is no fault of the answer.
        return bytes.length > DescriptionReader.MAX_BYTES
                ? new Content.ForTeacher(Message.of("upload.limit.page", DescriptionReader.MAX_BYTES >> 20))
                : HtmlText.of(saved.decode(bytes));
    }

    /** False if the zip is a document. */
    private boolean unpack(Placed file, List<String> path, byte[] head, int depth) throws IOException {
        if (Names.hasEnding(file.entry().name(), ".docx", ".pptx", ".odt", ".pages")) {
            return false;
        }
        if (file.entry().size() > UploadLimits.BYTES_OF_STUDENT) {
            throw tooMuch();
        }
        byte[] whole =
                head.length > DescriptionReader.MAX_BYTES ? bytes(file.entry(), UploadLimits.BYTES_OF_STUDENT) : head;
        try (Zip zip = Zip.of(whole)) {
            if (zip.isDocument()) {
                return false;
            }
            if (depth == UploadLimits.ZIP_DEPTH) {
                throw new InputException(Message.of("upload.limit.nesting", UploadLimits.ZIP_DEPTH));
            }
            List<Placed> inside = new ArrayList<>();
            for (Entry entry : zip.entries(encoding)) {
                List<String> below =
                        Stream.concat(path.stream(), entry.path().stream()).toList();
                inside.add(new Placed(entry, file.owners(), below, false, false, file.attempt()));
            }
            if (inside.stream().filter(each -> !each.entry().isFolder()).count() > UploadLimits.FILES_OF_STUDENT) {
                throw new InputException(Message.of("upload.limit.files", UploadLimits.FILES_OF_STUDENT));
            }
            readAll(inside, depth + 1);
            return true;
        }
    }

    /** At most one byte past the limit. */
    private byte[] bytes(Entry entry, int limit) throws IOException {
        long left = allowance - bytesRead;
        if (Math.min(entry.size(), limit) > left) {
            throw tooMuch();
        }
        // Charged before reading, so that entries which fail midway count too.
        bytesRead += Math.min(entry.size(), limit);
        try (InputStream in = entry.opener().open()) {
            return in.readNBytes(limit + 1);
        }
    }

    private InputException tooMuch() {
        return new InputException(
                allowance < UploadLimits.BYTES_OF_STUDENT
                        ? Message.of("upload.limit.class-bytes", UploadLimits.BYTES >> 30)
                        : Message.of("upload.limit.bytes", UploadLimits.BYTES_OF_STUDENT >> 20));
    }
}
