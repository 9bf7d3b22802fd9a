package nerode.submission.intake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.core.Message;

/** Makes keys unique, so that two students with one name stay two. */
final class StudentKeys {
    private StudentKeys() {}

    /** Changes the keys that are shared, and returns the students' numbers in the order of the reports. */
    static int[] assign(List<Student> students, Intake intake) {
        int[] order = sorted(students);
        Set<String> taken = new HashSet<>();
        int end = 0;
        while (end < order.length) {
            int start = end;
            String key = students.get(order[start]).key();
            while (end < order.length && students.get(order[end]).key().equals(key)) {
                end++;
            }
            if (end - start > 1) {
                if (taken.isEmpty()) {
                    students.forEach(student -> taken.add(student.key()));
                }
                tellApart(students, Arrays.copyOfRange(order, start, end), taken, intake);
            }
            Student next = end < order.length ? students.get(order[end]) : null;
            if (next != null && next.ids().isEmpty() && next.key().equalsIgnoreCase(key)) {
                intake.notice(
                        Notice.Kind.DUPLICATE, order[start], Intake.NONE, Message.of("upload.other-case", next.key()));
            }
            if (isPath(key)) {
                intake.notice(Notice.Kind.REFUSED, order[start], Intake.NONE, Message.of("upload.name-is-path"));
            }
        }
        return taken.isEmpty() ? order : sorted(students);
    }

    private static boolean isPath(String key) {
        return key.equals("..")
                || key.contains("../")
                || key.contains("..\\")
                || key.startsWith("/")
                || key.startsWith("\\");
    }

    private static void tellApart(List<Student> students, int[] namesakes, Set<String> taken, Intake intake) {
        List<String> keys = new ArrayList<>();
        boolean byIds = true;
        int ordinal = 0;
        for (int number : namesakes) {
            Student student = students.get(number);
            String key = student.ids().values().stream()
                    .map(id -> student.key() + " (" + id + ")")
                    .filter(candidate -> !taken.contains(candidate))
                    .findFirst()
                    .orElse(student.key());
            while (!taken.add(key)) {
                byIds = false;
                key = student.key() + " (" + ++ordinal + ")";
            }
            keys.add(key);
            students.set(number, new Student(key, student.name(), student.ids()));
        }
        intake.notice(
                byIds ? Notice.Kind.INFO : Notice.Kind.DUPLICATE,
                Message.of(byIds ? "upload.namesakes" : "upload.namesakes-without-id", keys));
    }

    private static int[] sorted(List<Student> students) {
        return IntStream.range(0, students.size())
                .boxed()
                .sorted(Comparator.comparing(students::get, Student.ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
