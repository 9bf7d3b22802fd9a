package nerode.lms;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import nerode.lms.canvas.Canvas;
import nerode.lms.exchange.Autograder;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.Lms;
import nerode.lms.gradescope.Gradescope;
import nerode.lms.ilias.Ilias;
import nerode.lms.moodle.Moodle;
import nerode.lms.prairielearn.PrairieLearn;
import nerode.report.output.LmsExport;
import nerode.submission.intake.Student;
import nerode.submission.layout.Origin;
import nerode.submission.people.Roster;
import org.jspecify.annotations.Nullable;

/** Every LMS that Nerode knows. A further one is a folder here and a line in {@link #ALL}. */
public final class KnownLms {
    /** An upload is the first one's that knows it, so those with the surest signs come first. */
    public static final List<Lms> ALL =
            List.of(new Gradescope(), new Moodle(), new Canvas(), new Ilias(), new PrairieLearn());

    private KnownLms() {}

    /** A class list, which may be any LMS's. See {@link Roster#read}. */
    public static Roster roster(Path file, @Nullable Charset encoding, String assignment) {
        return Roster.read(file, encoding, Origin.dialects(ALL), assignment);
    }

    /** The names of those that take a class's marks or feedback back. */
    public static List<String> formats() {
        return ALL.stream()
                .filter(lms -> lms.idKind().isPresent())
                .map(Lms::name)
                .toList();
    }

    /** The names of those whose ids some of the students have. */
    public static List<String> formatsOf(List<Student> students) {
        Set<Student.Id> ids = new HashSet<>();
        students.forEach(student -> ids.addAll(student.ids().keySet()));
        return ALL.stream()
                .filter(lms -> lms.idKind().filter(ids::contains).isPresent())
                .map(Lms::name)
                .toList();
    }

    /** Opens the files of these formats, and those that the options call for. */
    public static void open(Collection<String> formats, ExportOptions options, Consumer<LmsExport> opened)
            throws IOException {
        for (Lms lms : ALL) {
            lms.open(options, formats.contains(lms.name()), opened);
        }
    }

    /** By name. */
    public static Map<String, Autograder> autograders() {
        Map<String, Autograder> all = new LinkedHashMap<>();
        ALL.forEach(lms -> lms.autograder().ifPresent(autograder -> all.put(lms.name(), autograder)));
        return all;
    }
}
