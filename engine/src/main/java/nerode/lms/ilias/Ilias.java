package nerode.lms.ilias;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.FeedbackZip;
import nerode.lms.exchange.Lms;
import nerode.report.html.PageNames;
import nerode.report.output.LmsExport;
import nerode.submission.archive.Entry;
import nerode.submission.intake.Student;
import nerode.submission.layout.Download;
import nerode.submission.layout.Layout;
import nerode.submission.people.Dialect;

/** ILIAS's exercises. */
public final class Ilias implements Lms {
    static final Student.Id ID = Student.Id.ofUser("ilias");

    /** In every language. */
    private static final String REVIEWS = "Feedback_files";

    @Override
    public String name() {
        return ID.name();
    }

    @Override
    public Optional<Student.Id> idKind() {
        return Optional.of(ID);
    }

    @Override
    public Optional<Layout> layout(Download download) {
        return Optional.<Layout>of(new IliasLayout(download.name(), download.entries()))
                .filter(layout -> layout.fits(download, 1));
    }

    @Override
    public Optional<Dialect> dialect(List<String> header) {
        return TextDialect.fits(header) ? Optional.of(new TextDialect()) : Optional.empty();
    }

    /** Peer reviews lie in {@code Feedback_files/to_Roth_Lena_lroth_6042/from_Fox_Tom_tfox_6043}. */
    @Override
    public boolean isAside(Entry entry) {
        int reviews = entry.path().indexOf(REVIEWS);
        if (reviews < 0) {
            return false;
        }
        return reviews + 1 < entry.path().size() ? entry.path().get(reviews + 1).startsWith("to_") : entry.isFolder();
    }

    @Override
    public void open(ExportOptions options, boolean chosen, Consumer<LmsExport> opened) throws IOException {
        if (chosen) {
            opened.accept(new FeedbackZip("ILIAS", ID, Ilias::feedbackFile, options));
        }
    }

    /** ILIAS wants three parts to a path, and goes by the number that ends the second. */
    private static String feedbackFile(Student student, String id) {
        String name = student.name().replace('_', ' ');
        int space = name.lastIndexOf(' ');
        String folder = Stream.of(
                        name.substring(space + 1),
                        name.substring(0, Math.max(space, 0)),
                        student.id(Student.Id.LOGIN).orElse(""))
                .map(PageNames::safe)
                .collect(Collectors.joining("_"));
        return "multi_feedback/" + folder + "_" + id + "/feedback.html";
    }
}
