package nerode.lms.exchange;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import nerode.report.output.LmsExport;
import nerode.submission.intake.Student;
import nerode.submission.layout.Origin;

/** A system that answers come from and marks go back to. It overrides what it has. */
public interface Lms extends Origin {
    /** In lower case: its value of {@code --format}. */
    String name();

    /** Its id for a student, if it takes a class's marks or feedback back by one. */
    default Optional<Student.Id> idKind() {
        return Optional.empty();
    }

    /**
     * Opens the files that go back to it, one by one, so that the caller can close them if a later one fails.
     *
     * @param chosen whether its format is wanted. An option of its own may call for a file even so
     */
    default void open(ExportOptions options, boolean chosen, Consumer<LmsExport> opened) throws IOException {}

    /** If it can run Nerode on one student's files. */
    default Optional<Autograder> autograder() {
        return Optional.empty();
    }
}
