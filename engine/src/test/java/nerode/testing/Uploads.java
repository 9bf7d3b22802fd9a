package nerode.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nerode.core.Keywords;
import nerode.core.Lang;
import nerode.exercise.TaskLoader;
import nerode.grading.AttemptRule;
import nerode.grading.ClassGrader;
import nerode.grading.GradedAnswer;
import nerode.grading.GradedStudent;
import nerode.grading.Overrides;
import nerode.lms.KnownLms;
import nerode.submission.Submissions;
import nerode.submission.intake.Notice;
import nerode.submission.people.Roster;
import nerode.task.Task;

/** Made-up uploads, and what grading them gives. */
public final class Uploads {
    /** The right answer to the first task is a*, to the second b*, and so on. Each is worth 2 points. */
    public static final List<Task> TASKS = tasks("q1", "q2");

    public static final Submissions.Options OPTIONS = options(List.of(), Roster.NONE, null);

    public static final byte[] PDF = "%PDF-1.7\n%\0\0".getBytes(StandardCharsets.UTF_8);

    /** A graded class. */
    public record Graded(List<GradedStudent> students, List<Notice> notices) {
        /** As in "kim: correct missing". */
        public List<String> verdicts() {
            return students.stream()
                    .map(student -> student.student().key() + ":"
                            + student.answers().stream()
                                    .map(answer -> " "
                                            + Keywords.of(answer.assessment().verdict()))
                                    .collect(Collectors.joining()))
                    .toList();
        }

        /** The notices that need attention, a line each. */
        public String urgent() {
            return lines(notices.stream().filter(notice -> notice.kind().needsAttention()));
        }

        public String told(Notice.Kind kind) {
            return lines(notices.stream().filter(notice -> notice.kind() == kind));
        }

        public GradedAnswer answer(int student, int task) {
            return students.get(student).answers().get(task);
        }

        private static String lines(Stream<Notice> notices) {
            return notices.map(notice -> notice.in(Lang.EN)).collect(Collectors.joining("\n"));
        }
    }

    private Uploads() {}

    public static List<Task> tasks(String... ids) {
        return IntStream.range(0, ids.length)
                .mapToObj(i -> task(ids[i], (char) ('a' + i % 3) + "*", ""))
                .toList();
    }

    public static Task task(String id, String regex, String more) {
        return TaskLoader.parse(
                Path.of(id + ".yaml"), "alphabet: [a, b, c]\npoints: 2\nreference:\n  regex: '" + regex + "'\n" + more);
    }

    public static Graded grade(Path upload) throws IOException {
        return grade(upload, TASKS, OPTIONS, AttemptRule.LAST);
    }

    public static Graded grade(Path upload, List<Task> tasks) throws IOException {
        return grade(upload, tasks, OPTIONS, AttemptRule.LAST);
    }

    public static Graded grade(Path upload, List<Task> tasks, Submissions.Options options, AttemptRule rule)
            throws IOException {
        try (Submissions submissions = Submissions.read(upload, tasks, options)) {
            List<GradedStudent> students = new ArrayList<>();
            return new Graded(students, ClassGrader.grade(submissions, rule, Overrides.NONE, 2, students::add));
        }
    }

    public static Graded gradeWithRoster(Path upload, Path roster) throws IOException {
        return grade(upload, TASKS, options(List.of(), roster(roster), null), AttemptRule.LAST);
    }

    public static Roster roster(Path file) {
        return KnownLms.roster(file, null, "");
    }

    public static Submissions.Options options(
            List<Map.Entry<String, String>> columns, Roster roster, Charset encoding) {
        return new Submissions.Options(columns, roster, List.of(), KnownLms.ALL, encoding);
    }

    /** Names alternate with contents, which are texts or bytes. */
    public static Path folder(Path root, Object... files) throws IOException {
        Files.createDirectories(root);
        for (int i = 0; i < files.length; i += 2) {
            if (files[i].toString().endsWith("/")) {
                Files.createDirectories(root.resolve(files[i].toString()));
            } else {
                file(root.resolve(files[i].toString()), files[i + 1]);
            }
        }
        return root;
    }

    public static Path file(Path file, Object content) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes(content));
    }

    public static byte[] zip(Object... files) throws IOException {
        return zipIn(StandardCharsets.UTF_8, files);
    }

    public static byte[] zipIn(Charset names, Object... files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            zip.setLevel(1);
            for (int i = 0; i < files.length; i += 2) {
                zip.putNextEntry(new ZipEntry(files[i].toString()));
                zip.write(bytes(files[i + 1]));
            }
        }
        return bytes.toByteArray();
    }

    /** A sheet for each text, with a row on each line and bars between the cells. Cells of digits are numbers. */
    public static byte[] workbook(String... sheets) throws IOException {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        List<Object> files = new ArrayList<>();
        for (int n = 1; n <= sheets.length; n++) {
            list.append("<sheet name='Sheet" + n + "' sheetId='" + n + "' r:id='r" + n + "'/>");
            links.append("<Relationship Id='r" + n + "' Type='" + office + "/worksheet' Target='worksheets/s" + n
                    + ".xml'/>");
            files.addAll(List.of("xl/worksheets/s" + n + ".xml", sheet(sheets[n - 1])));
        }
        files.addAll(List.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                        + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office + "'><sheets>" + list + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + links + "</Relationships>"));
        return zip(files.toArray());
    }

    private static String sheet(String text) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int number = 0;
        for (String line : text.lines().toList()) {
            xml.append("<row r='" + ++number + "'>");
            char column = 'A';
            for (String cell : line.split("\\|")) {
                String place = "<c r='" + column++ + number + "'";
                if (cell.matches("[0-9.]+")) {
                    xml.append(place + "><v>" + cell + "</v></c>");
                } else if (cell.startsWith("=")) {
                    xml.append(place + "><f>" + cell.substring(1) + "</f></c>");
                } else if (!cell.isEmpty()) {
                    xml.append(place + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(StandardCharsets.UTF_8);
    }
}
