package nerode.lms.moodle;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.core.UserFiles;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.StudentText;
import nerode.lms.exchange.TotalScale;
import nerode.report.html.CommentHtml;
import nerode.report.output.LmsExport;
import nerode.report.output.ReportFiles;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.people.MoodleGroups;
import nerode.submission.people.People;
import nerode.submission.people.StudentIndex;
import nerode.submission.table.Row;
import nerode.submission.table.Table;
import nerode.task.Marking;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes {@code moodle-worksheet.csv}: the teacher's own grading worksheet, with marks and comments filled in. */
public final class MoodleWorksheet implements LmsExport {
    private static final String FILE = "moodle-worksheet.csv";

    /** {@code absent}: no answer was found, and no teacher has set any points. */
    private record Mark(Optional<BigDecimal> total, BigDecimal maxTotal, String comment, boolean absent) {}

    private final ReportFiles files;
    private final Lang lang;
    private final TotalScale scale;
    private final List<String> header;
    private final List<Row> rows = new ArrayList<>();
    private final List<Student> students = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Set<Notice> notices = new LinkedHashSet<>();

    /** Reads the worksheet at once, so that a wrong file is reported before any grading. */
    public MoodleWorksheet(Path worksheet, TotalScale scale, ReportFiles files, Lang lang) {
        this.files = files;
        this.lang = lang;
        this.scale = scale;
        Predicate<List<String>> isHeader = row -> Table.column(row, "Identifier", "ID") >= 0 && gradeColumn(row) >= 0;
        try (Table table = Table.open(worksheet, isHeader, Message.of("export.moodle.expected"))) {
            header = table.header().cells();
            if (Table.column(header, "Scale", "Skala") >= 0) {
                throw table.header().fault(Message.of("export.moodle.scale"));
            }
            for (Row row = table.next(); row != null; row = table.next()) {
                rows.add(row);
            }
        } catch (InputException e) {
            throw e.in(worksheet);
        } catch (IOException e) {
            throw UserFiles.fault(worksheet, e);
        }
    }

    private static int gradeColumn(List<String> header) {
        return Table.column(header, "Grade", "Bewertung");
    }

    @Override
    public void add(GradedStudent student) {
        List<CommentHtml.Paragraph> paragraphs = student.answers().stream()
                .map(answer -> new CommentHtml.Paragraph(
                        StudentText.heading(answer, lang),
                        StudentText.of(answer, lang).lines().toList()))
                .toList();
        students.add(student.student());
        marks.add(new Mark(
                student.total(),
                student.maxTotal(),
                CommentHtml.of(paragraphs),
                student.answers().stream().allMatch(answer -> answer.source() == null && !answer.overridden())));
    }

    @Override
    public void finish(List<Notice> earlier) throws IOException {
        int[] owners = owners();
        // Not through Csv: Moodle must get the other cells back as it wrote them.
        try (Writer out = files.createText(FILE);
                CSVPrinter csv = CSVFormat.RFC4180.print(out.append('\uFEFF'))) {
            csv.printRecord(header);
            for (int i = 0; i < rows.size(); i++) {
                List<String> cells = new ArrayList<>(IntStream.range(0, header.size())
                        .mapToObj(rows.get(i)::cell)
                        .toList());
                if (owners[i] >= 0) {
                    fill(cells, students.get(owners[i]), marks.get(owners[i]));
                }
                csv.printRecord(cells);
            }
        }
        Set<Integer> placed = Arrays.stream(owners).boxed().collect(Collectors.toSet());
        for (int student = 0; student < students.size(); student++) {
            if (!placed.contains(student)) {
                tell(students.get(student), Message.of("export.moodle.no-row"));
            }
        }
        long unmarked = Arrays.stream(owners).filter(owner -> owner < 0).count();
        if (unmarked > 0) {
            notices.add(Notice.of(Notice.Kind.INFO, Message.of("export.moodle.rows-left", unmarked)));
        }
    }

    /** For each row, whose mark it gets: the group's if a group of that name handed in, else the person's. */
    private int[] owners() {
        People people = new People(header);
        MoodleGroups groups = new MoodleGroups(students);
        int[] owners =
                rows.stream().mapToInt(row -> groups.find(people.group(row))).toArray();
        int[] persons = new StudentIndex(groups.withoutGroups())
                .match(rows.stream().map(people::student).toList());
        for (int i = 0; i < owners.length; i++) {
            Student person = people.student(rows.get(i));
            if (owners[i] < 0 && persons[i] >= 0 && !StudentIndex.mayShareName(person, students.get(persons[i]))) {
                // A group's id and a participant's number can be equal by chance, as can numbers of two assignments.
                tell(
                        students.get(persons[i]),
                        Message.of("export.moodle.other-name", rows.get(i).number(), person.name()));
            } else if (owners[i] < 0) {
                owners[i] = persons[i];
            }
        }
        return owners;
    }

    private void fill(List<String> cells, Student student, Mark mark) {
        if (mark.absent() && showsWork(cells)) {
            tell(student, Message.of("export.moodle.work-elsewhere"));
            return;
        }
        int changeable = Table.column(header, "Grade can be changed", "Bewertung kann geändert werden");
        if (changeable >= 0 && List.of("No", "Nein").contains(cells.get(changeable))) {
            tell(student, Message.of("export.moodle.locked"));
        }
        int comment = Table.column(header, "Feedback comments", "Feedback als Kommentar");
        if (comment >= 0) {
            cells.set(comment, mark.comment());
        }
        if (mark.total().isEmpty()) {
            tell(student, Message.of("export.open", FILE));
            return;
        }
        BigDecimal maximum = maximum(cells).orElse(mark.maxTotal());
        if (maximum.compareTo(mark.maxTotal()) != 0) {
            boolean scaled = scale == TotalScale.LMS_MAXIMUM;
            notices.add(Notice.of(
                    scaled ? Notice.Kind.INFO : Notice.Kind.EXPORT,
                    Message.of(scaled ? "export.scaled" : "export.moodle.other-maximum", mark.maxTotal(), maximum)));
        }
        // Moodle takes a decimal point in every language, and cuts 7,5 to 7 in English.
        cells.set(
                gradeColumn(header),
                scale.apply(mark.total().get(), mark.maxTotal(), maximum).toPlainString());
    }

    /** The download may be older than the worksheet or of one group only, and work on paper has a grade already. */
    private boolean showsWork(List<String> cells) {
        int status = Table.column(header, "Status");
        return (status >= 0
                        && Stream.of("Submitted", "Zur Bewertung abgegeben").anyMatch(cells.get(status)::startsWith))
                || cells.get(gradeColumn(header)).chars().anyMatch(digit -> digit >= '1' && digit <= '9');
    }

    private Optional<BigDecimal> maximum(List<String> cells) {
        int column = Table.column(header, "Maximum grade", "Bestwertung");
        String number = column < 0 ? "" : cells.get(column).strip().replace(',', '.');
        return number.matches("[0-9]{1,9}(\\.[0-9]{1,9})?")
                ? Optional.of(Marking.plain(new BigDecimal(number)))
                : Optional.empty();
    }

    private void tell(Student student, Message message) {
        notices.add(new Notice(Notice.Kind.EXPORT, student.key(), null, message));
    }

    @Override
    public List<Notice> notices() {
        return List.copyOf(notices);
    }
}
