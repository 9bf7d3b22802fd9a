package nerode.submission.people;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.core.Message;
import nerode.submission.intake.Content;
import nerode.submission.intake.Student;
import nerode.submission.table.Row;

/** What is particular to one kind of table that an LMS exports. The defaults are those of a table made by hand. */
public interface Dialect {
    Dialect PLAIN = new Dialect() {};

    /** Tells the dialect of a table by its header. */
    @FunctionalInterface
    interface Finder {
        Dialect of(List<String> header);
    }

    /** The header in words that {@link Role} knows, with a blank for each column that must not be read. */
    default List<String> headings(List<String> header) {
        return header;
    }

    /** What the column {@link Role#ID} holds, if it is the LMS's own id. */
    default Optional<Student.Id> idKind() {
        return Optional.empty();
    }

    /** The id in a cell of that column. */
    default String id(String cell) {
        return cell;
    }

    /** The group that the row's student hands in with, or empty. */
    default String group(Row row) {
        return "";
    }

    /**
     * Those of the rows that must get no 0.
     *
     * @param assignment the heading of the assignment's column where the table has several, or empty
     */
    default Map<Row, Hold> holds(List<Row> rows, String assignment) {
        return Map.of();
    }

    /** Whether the row is an attempt that was not finished, in words that only the LMS uses. */
    default boolean isUnfinished(Row row) {
        return false;
    }

    /** In a table of answers: why the row's student may have answers that it does not show. */
    default Optional<Message> answersElsewhere(Row row) {
        return Optional.empty();
    }

    /** The answer in a cell, with what the export did to it undone. {@code symbols} are those of its task. */
    default Content answer(String cell, Set<String> symbols) {
        return Content.Text.of(cell);
    }

    /** What the teacher should know about answers that came this way. */
    default Optional<Message> remark() {
        return Optional.empty();
    }
}
