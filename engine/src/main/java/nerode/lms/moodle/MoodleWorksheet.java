package nerode.lms.moodle;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.core.UserFiles;
import nerode.grading.GradedStudent;
import nerode.lms.exchange.ExportOptions;
import nerode.lms.exchange.StudentText;
import nerode.lms.exchange.Total;
import nerode.lms.exchange.TotalScale;
import nerode.report.html.CommentHtml;
import nerode.report.output.LmsExport;
import nerode.report.output.ReportFiles;
import nerode.submission.intake.Notice;
import nerode.submission.intake.Student;
import nerode.submission.people.Hold;
import nerode.submission.people.People;
import nerode.submission.people.StudentIndex;
import nerode.submission.table.Row;
import nerode.submission.table.Table;
import nerode.task.Marking;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code moodle-worksheet.csv}: those rows of the teacher's grading worksheet that get a mark. The others are left
 * out, since Moodle would replace their comments with the flattened text that it exported.
 */
final class MoodleWorksheet implements LmsExport {
    private static final String FILE = "moodle-worksheet.csv";

    private record Mark(Total total, String comment) {}

    private final ReportFiles files;
    private final Lang lang;
    private final TotalScale scale;
    private final boolean withComments;
    private final List<String> header;
    private final WorksheetDialect sheet;
    private final List<Row> rows = new ArrayList<>();
    private final List<Student> students = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Set<Notice> notices = new LinkedHashSet<>();

    /** Reads the worksheet at once, so that a wrong file is reported before any grading. */
    MoodleWorksheet(ExportOptions.Worksheet worksheet, ReportFiles files, Lang lang) {
        this.files = files;
        this.lang = lang;
        scale = worksheet.scale();
        Predicate<List<String>> isHeader = row -> Label.IDENTIFIER.column(row) >= 0 && Label.GRADE.column(row) >= 0;
        try (Table table =
                Table.open(worksheet.file(), worksheet.encoding(), isHeader, Message.of("export.moodle.expected"))) {
            header = table.header().cells();
            sheet = new WorksheetDialect(header);
            withComments = worksheet.withComments() && sheet.column(Label.FEEDBACK_COMMENTS) >= 0;
            if (sheet.column(Label.SCALE) >= 0) {
                throw table.header().fault(Message.of("export.moodle.scale"));
            }
            for (Row row = table.next(); row != null; row = table.next()) {
                rows.add(row);
            }
            table.notices().forEach(notice -> notices.add(notice.about(worksheet.file())));
        } catch (InputException e) {
            throw e.in(worksheet.file());
        } catch (IOException e) {
            throw UserFiles.fault(worksheet.file(), e);
        }
    }

    @Override
    public void add(GradedStudent student) {
        List<CommentHtml.Paragraph> paragraphs = student.answers().stream()
                .map(answer -> new CommentHtml.Paragraph(
                        StudentText.heading(answer, lang),
                        StudentText.of(answer, lang).lines().toList()))
                .toList();
        students.add(student.student());
        marks.add(new Mark(Total.of(student), CommentHtml.of(paragraphs)));
    }

    @Override
    public void finish(List<Notice> earlier) throws IOException {
        int[] owners = owners();
        Map<Row, Hold> holds = sheet.holds(rows, "");
        // Not through Csv: Moodle must get the other cells back as it wrote them.
        try (Writer out = files.createText(FILE);
                CSVPrinter csv = CSVFormat.RFC4180.print(out.append('\uFEFF'))) {
            csv.printRecord(sent(header));
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                if (owners[i] >= 0 && getsMark(row, holds.get(row), owners[i])) {
                    csv.printRecord(sent(filled(row, marks.get(owners[i]))));
                }
            }
        }
        tellOfTheRest(owners);
        // The worksheet is often the roster too, and has had its say as that.
        for (Notice told : earlier) {
            notices.remove(told);
        }
    }

    private void tellOfTheRest(int[] owners) {
        Set<Integer> placed = Arrays.stream(owners).boxed().collect(Collectors.toSet());
        for (int student = 0; student < students.size(); student++) {
            if (!placed.contains(student)) {
                tell(student, Message.of("export.moodle.no-row"));
            }
        }
        long unmarked = Arrays.stream(owners).filter(owner -> owner < 0).count();
        if (unmarked > 0) {
            notices.add(Notice.of(Notice.Kind.INFO, Message.of("export.moodle.rows-left", unmarked)));
        }
        if (withComments) {
            // The worksheet does not show this setting.
            notices.add(Notice.of(Notice.Kind.CAUTION, Message.of("export.moodle.until-pass")));
        }
    }

    /** For each row, whose mark it gets: the group's if a group of that name handed in, else the person's. */
    private int[] owners() {
        People people = new People(header, sheet);
        Map<String, Integer> groups =
                MoodleGroups.find(rows.stream().map(sheet::group).collect(Collectors.toSet()), students);
        int[] persons = StudentIndex.withoutGroups(students, groups.values())
                .match(rows.stream().map(people::student).toList());
        int[] owners = new int[rows.size()];
        for (int i = 0; i < owners.length; i++) {
            Student person = people.student(rows.get(i));
            owners[i] = groups.getOrDefault(sheet.group(rows.get(i)), -1);
            if (owners[i] < 0 && persons[i] >= 0 && !StudentIndex.mayShareName(person, students.get(persons[i]))) {
                // A group's id and a participant's number can be equal by chance, as can numbers of two assignments.
                tell(
                        persons[i],
                        Message.of("export.moodle.other-name", rows.get(i).number(), person.name()));
            } else if (owners[i] < 0) {
                owners[i] = persons[i];
            }
        }
        return owners;
    }

    /** Tells the teacher if it does not. */
    private boolean getsMark(Row row, @Nullable Hold hold, int student) {
        Total total = marks.get(student).total();
        boolean held = hold != null && total.isKeptBy(hold);
        if (hold != null && (held || hold.scope() == Hold.Scope.ZERO)) {
            notices.add(new Notice(Notice.Kind.DOUBTFUL, students.get(student).key(), null, hold.reason()));
        }
        if (held || total.points().isEmpty()) {
            tell(student, Message.of(held ? "export.held" : "export.open", FILE));
            return false;
        }
        if (Label.NO.is(sheet.value(row, Label.GRADE_CAN_BE_CHANGED))) {
            tell(student, Message.of("export.moodle.locked"));
            return false;
        }
        // An absent student's 0 that is there already may have a teacher's comment.
        return !(total.absent() && sheet.hasGrade(row));
    }

    private List<String> filled(Row row, Mark mark) {
        List<String> cells = new ArrayList<>(
                IntStream.range(0, header.size()).mapToObj(row::cell).toList());
        if (withComments) {
            cells.set(sheet.column(Label.FEEDBACK_COMMENTS), mark.comment());
        }
        BigDecimal ofTasks = mark.total().maximum();
        BigDecimal maximum = maximum(row).orElse(ofTasks);
        if (maximum.compareTo(ofTasks) != 0) {
            boolean scaled = scale == TotalScale.LMS_MAXIMUM;
            notices.add(Notice.of(
                    scaled ? Notice.Kind.INFO : Notice.Kind.EXPORT,
                    Message.of(scaled ? "export.scaled" : "export.moodle.other-maximum", ofTasks, maximum)));
        }
        // Moodle takes a decimal point in every language, and cuts 7,5 to 7 in English.
        cells.set(
                sheet.column(Label.GRADE),
                scale.apply(mark.total().points().orElseThrow(), ofTasks, maximum)
                        .toPlainString());
        return cells;
    }

    /** Without comments their column must go, as even an empty cell replaces one. */
    private List<String> sent(List<String> cells) {
        int dropped = withComments ? -1 : sheet.column(Label.FEEDBACK_COMMENTS);
        return IntStream.range(0, cells.size())
                .filter(column -> column != dropped)
                .mapToObj(cells::get)
                .toList();
    }

    private Optional<BigDecimal> maximum(Row row) {
        String number = sheet.value(row, Label.MAXIMUM_GRADE).replace(',', '.');
        return number.matches("[0-9]{1,9}(\\.[0-9]{1,9})?")
                ? Optional.of(Marking.plain(new BigDecimal(number)))
                : Optional.empty();
    }

    private void tell(int student, Message message) {
        notices.add(new Notice(Notice.Kind.EXPORT, students.get(student).key(), null, message));
    }

    @Override
    public List<Notice> notices() {
        return List.copyOf(notices);
    }
}
