package nerode.submission.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import nerode.submission.table.Times;
import nerode.task.Task;
import nerode.testing.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaskNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            q02 q02d l01;  Kim_L01_Q02_d.jff;       q02d
            q1 q10;        q10.txt;                 q10
            q1 q2;         q10.txt;
            1 2;           sheet-21.txt;
            q1 q2;         KimQ-01.jff;             q1
            q01 q1;        q01.txt;                 q01
            q2 q2d;        q2_dfa.jff;              q2
            q2 q21;        q2-1.jff;                q2
            1-2 1-3;       a13.txt;                 1-3
            ends ends-ab;  Roth_EndsAB.jff;         ends-ab
            ends ends-ab;  myendsabfinal.jff;       ends-ab
            2 3 10;        Blatt10_Aufgabe2.txt;    2
            1 2 3;         aufgabe3 (2).txt;        3
            1 2 3;         3_2.txt;                 2 3
            dot q1;        q1.dot;                  q1
            q1 q2;         q2/answer.txt;           q2
            q1 q2;         q2/q1.txt;               q1
            groesse q2;    Größe.txt;               groesse
            1.1 1.2;       Task 1.2/dfa.jff;        1.2
            """)
    void aFileBelongsToTheLongestIdInItsName(String ids, String file, String expected) {
        TaskNames names = new TaskNames(Uploads.tasks(ids.split(" ")));
        assertThat(String.join(" ", names.ids(names.ofFile(List.of(file.split("/"))))))
                .isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void globsOverrideIds() {
        TaskNames names = new TaskNames(List.of(
                Uploads.task("q1", "a", "files: ['*even*.{jff,txt}', 'a[1-3]?.x', 'dir/[!b].*']"),
                Uploads.task("q2", "a", "")));
        assertThat(Stream.of("q2_EVEN.jff", "a2x.x", "dir/a.txt", "dir/b.txt", "q1.jff", "a4x.x", "q2.jff")
                        .map(file -> names.ids(names.ofFile(List.of(file.split("/"))))
                                .toString()))
                .containsExactly("[q1]", "[q1]", "[q1]", "[]", "[]", "[]", "[q2]");
    }

    @ParameterizedTest
    @CsvSource({"Q 1,0", "Task 1,0", "Aufgabe 2b,1", "2B,1", "Even length,2", "2,-1", "q3,-1", "'',-1"})
    void aLabelNamesATaskByIdNumberOrTitle(String label, int task) {
        List<Task> tasks = List.of(
                Uploads.task("q1", "a", ""),
                Uploads.task("02b-brackets", "a", ""),
                Uploads.task("even", "a", "title: Even length"));
        assertThat(new TaskNames(tasks).named(label)).isEqualTo(task);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-11-03 21:15:00.000000000 Z", "2026-11-03T21:15:07Z", "2026/11/03 9:15:00 PM GMT+1",
                        "03.11.2026 21:15",
                "3 November 2026  9:15 PM", "Dienstag, 3. November 2026, 21:15", "Nov 3, 2026 9:15pm", "46329.88542"
            })
    void readsTheTimesOfExports(String time) {
        assertThat(Times.minute(time))
                .isEqualTo(Instant.parse("2026-11-03T21:15:00Z").getEpochSecond() / 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"11/3/2026 9:15:00", "-", "31.02.2026 10:00", "3 Brumaire 2026 10:00"})
    void doesNotGuessATime(String time) {
        assertThat(Times.minute(time)).isZero();
    }
}
