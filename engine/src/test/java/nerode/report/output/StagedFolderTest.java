package nerode.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.report.html.PageNames;
import nerode.submission.intake.Student;
import nerode.testing.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFolderTest {
    @TempDir
    Path dir;

    private void run(String content, boolean commit, String... paths) throws IOException {
        try (StagedFolder folder = new StagedFolder(dir)) {
            for (String path : paths) {
                try (Writer out = folder.createText(path)) {
                    out.write(content);
                }
            }
            if (commit) {
                folder.commit();
            }
        }
    }

    private List<String> contents() throws IOException {
        List<String> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(dir)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !path.endsWith(".nerode-pages"))
                    .sorted()
                    .toList()) {
                contents.add(dir.relativize(file).toString().replace('\\', '/') + "=" + Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void pagesOfStudentsWhoAreGoneGoAndOtherFilesStay() throws IOException {
        run("1", true, "index.html", "students/kim.html", "students/lee.html");
        Uploads.folder(
                dir, "students/mine.html", "x", "overrides.csv", "x", ".nerode-staging-99999999999-1/new/a", "x");
        Files.writeString(
                dir.resolve(".nerode-pages"), "overrides.csv\nstudents/../overrides.csv\n", StandardOpenOption.APPEND);
        run("2", true, "grades.csv");
        run("3", true, "index.html", "students/kim.html");
        assertThat(contents())
                .containsExactly(
                        "grades.csv=2",
                        "index.html=3",
                        "overrides.csv=x",
                        "students/kim.html=3",
                        "students/mine.html=x");
    }

    @Test
    void aRunThatFailsLeavesTheOldReport() throws IOException {
        run("1", true, "a.csv", "students/kim.html");
        run("2", false, "a.csv", "b.csv");
        Files.createDirectory(dir.resolve("z.csv"));
        assertThatThrownBy(() -> run("3", true, "a.csv", "b.csv", "students/lee.html", "z.csv"))
                .hasMessageContaining("z.csv");
        assertThat(contents()).containsExactly("a.csv=1", "students/kim.html=1");
        assertThatThrownBy(() -> run("4", true, "../out.csv")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new StagedFolder(dir.resolve("a.csv"))).hasMessageContaining("a folder is needed");
    }

    @Test
    void pageNamesAreSafeAndDistinct() {
        PageNames names = new PageNames();
        assertThat(Stream.of("Zoé Li", "zoé li", "../../etc", "a/b", "a:b", "CON", "", "x".repeat(300))
                        .map(key -> names.next(Student.named(key))))
                .containsExactly(
                        "Zoé Li.html",
                        "zoé li~2.html",
                        "_.__._etc.html",
                        "a_b.html",
                        "a_b~2.html",
                        "_CON.html",
                        "_.html",
                        "x".repeat(50) + ".html");
    }
}
