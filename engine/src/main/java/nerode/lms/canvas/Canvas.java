package nerode.lms.canvas;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.Lms;
import nerode.report.output.LmsExport;
import nerode.submission.intake.Student;
import nerode.submission.layout.Download;
import nerode.submission.layout.Layout;
import nerode.submission.people.Dialect;
import nerode.submission.table.Table;

/** Canvas's assignments. */
public final class Canvas implements Lms {
    static final Student.Id ID = Student.Id.ofUser("canvas");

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
        // A lone student's folder with hw_3_1_dfa.jff and hw_3_2_nfa.jff is not from Canvas.
        int leastStudents = download.isWrapped() ? 2 : 1;
        return Optional.<Layout>of(new CanvasLayout(download)).filter(layout -> layout.fits(download, leastStudents));
    }

    @Override
    public Optional<Dialect> dialect(List<String> header) {
        return Table.column(header, "Section", "SIS Login ID") >= 0
                ? Optional.of(new GradebookDialect(header))
                : Optional.empty();
    }

    @Override
    public void open(ExportOptions options, boolean chosen, Consumer<LmsExport> opened) throws IOException {
        if (chosen || !options.assignment().isEmpty()) {
            opened.accept(new CanvasGradebook(options));
        }
    }
}
