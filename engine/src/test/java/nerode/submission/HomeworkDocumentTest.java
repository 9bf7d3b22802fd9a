package nerode.submission;

import static nerode.testing.Uploads.folder;
import static nerode.testing.Uploads.grade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.core.Alphabet;
import nerode.exercise.TaskLoader;
import nerode.notation.DescriptionReader;
import nerode.notation.document.DocumentHeading;
import nerode.notation.document.DocumentOutline;
import nerode.notation.source.ReadOptions;
import nerode.task.Task;
import nerode.testing.Mutations;
import nerode.testing.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first task asks for a*, and the second for b*. */
class HomeworkDocumentTest {
    private static final String A = "$\\st{a}$\n";
    private static final String B = """
            \\begin{tikzpicture}[->]
            % Problem 1
            \\node[only] (p) {}; \\path (p) edge[loop above] node {b} ();
            \\end{tikzpicture}
            """;
    private static final String MERMAID = "```mermaid\nstateDiagram-v2\n[*] --> p\np --> p: b\np --> [*]\n```\n";

    @TempDir
    Path dir;

    private static String latex(String body) {
        return """
                \\documentclass{article}
                \\newcommand{\\st}[1]{#1^*}
                \\tikzset{only/.style={state, initial, accepting}}
                \\title{Problem set 2}
                \\begin{document}\\maketitle
                """ + body + "\\end{document}\n";
    }

    private List<String> verdicts(String text, String... ids) throws IOException {
        return grade(folder(dir, "kim/homework.tex", text), Uploads.tasks(ids)).verdicts();
    }

    static Stream<String> homeworks() {
        return Stream.of(
                latex("Kim Lee\n\\section*{Problem 2}\n" + B + "\\section*{Problem 1: Letters (5 points)}" + A),
                latex("\\section{Letters}" + A + "\\section{More letters}" + B),
                latex("\\subsection*{1. Letters}" + A + "\\subsection*{2. More}\\paragraph{Solution}" + B),
                latex("\\begin{problem}[5]Give a regex.\\end{problem}" + A + "\\begin{problem}[5]" + B
                        + "\\end{problem}"),
                latex("\\begin{problem}{1}" + A + "\\end{problem}\\begin{problem}{2}" + B + "\\end{problem}"),
                latex("\\begin{questions}\\question[2] Why? \\begin{solution}" + A
                        + "\\end{solution}\n\\question[1] How?" + "\\begin{solution}" + B
                        + "\\end{solution}\\end{questions}"),
                latex("\\begin{enumerate}\n\\item " + A + "\\item\n" + B + "\\end{enumerate}"),
                latex("\\noindent\\textbf{Aufgabe 1.} " + A + "\n{\\bf Aufgabe 2}\n" + B
                        + "Problem 1 was much easier."),
                latex("\\newcommand{\\problem}[1]{\\section*{Problem #1}}\\problem{1}" + A + "\\problem{2}" + B),
                latex("% Task 1\n" + A + "% Task 2\n" + B),
                latex("\\section{q1}" + A + "% \\section{q2}\n\\section{q2}" + B + "\\section{Thanks} To my cat."),
                "# Sheet 2\nKim\n\n## Aufgabe 1\nGeben Sie einen Ausdruck an.\n\n`a*`\n\n## Aufgabe 2\n" + MERMAID,
                "**Q1** $a^*$\n\n**Q2**\nOne state is enough.\n" + MERMAID,
                "# Problem 1\n```\n# Problem 2\na*\n```\n# Problem 2\n### Solution\n" + MERMAID,
                "# Our regular expression parser understands this.\n[Q1] # one\na+ | _\n[Q2]\nS -> bS | _\n");
    }

    @ParameterizedTest
    @MethodSource("homeworks")
    void eachPartIsGradedForItsTask(String text) throws IOException {
        assertThat(verdicts(text, "q1", "q2")).containsExactly("kim: correct correct");
    }

    static Stream<String> withParts() {
        return Stream.of(
                latex("\\section*{Problem 3} Two parts.\\begin{enumerate}[(a)]\\item " + A + "\\item " + B
                        + "\\end{enumerate}"),
                latex("\\setcounter{question}{2}\\begin{questions}\\question\\begin{parts}\\part[1] " + A + "\\part "
                        + B + "\\end{parts}\\end{questions}"),
                latex("\\section*{Problem 3}\\subsection*{Part (b)}" + B + "\\subsection*{(a)}" + A),
                latex("\\newcommand{\\question}[2]{{\\bf #1: #2}}\\question{3}{Letters}\n\\part{a} " + A + "\\part{b}"
                        + B),
                "## Exercise 3\n(a) a*\n\n**(b)**\n" + MERMAID);
    }

    @ParameterizedTest
    @MethodSource("withParts")
    void partsOfAProblemAreTasksToo(String text) throws IOException {
        assertThat(verdicts(text, "q3a", "q3b")).containsExactly("kim: correct correct");
    }

    static Stream<String> withOneCountedPart() {
        return Stream.of(
                latex("\\begin{problem}" + B + "\\end{problem}"),
                latex("\\section{Letters}" + B),
                latex("\\begin{enumerate}\\item " + B + "\\end{enumerate}"));
    }

    @ParameterizedTest
    @MethodSource("withOneCountedPart")
    void countingIsNotTrustedIfATaskIsLeftOut(String text) throws IOException {
        assertThat(verdicts(text, "q1", "q2")).containsExactly("kim: undecided undecided");
    }

    @Test
    void whatStandsUnderAnotherHeadingIsNotTakenForTheTaskAbove() throws IOException {
        String text = latex("\\section*{Problem 1}" + A + "\\section*{Problem 2}\\section*{Bonus}" + B);
        assertThat(verdicts(text, "q1", "q2")).containsExactly("kim: correct undecided");
    }

    @Test
    void aListInsideAPartHoldsNoParts() throws IOException {
        String inner = "\\begin{enumerate}\\item First. \\item $b^*$ \\end{enumerate}";
        String text = latex("\\section*{Problem 3}\\begin{enumerate}[a)]\\item " + inner + "\\end{enumerate}");
        assertThat(verdicts(text, "q3a", "q3b")).containsExactly("kim: undecided missing");
    }

    @Test
    void aFileNamedForOneTaskIsNotCutAtNumberedSections() throws IOException {
        String text = "## 1. Idea\nOne state.\n## 2. Drawing\n" + MERMAID.replace(": b", ": a");
        assertThat(grade(folder(dir, "kim/q1.md", text)).verdicts()).containsExactly("kim: correct missing");
    }

    @Test
    void aTitleNamesATaskUnlessTheNumberNamesAnother() throws IOException {
        String text = latex("\\section*{Problem 1: second}" + B + "\\section*{Problem 2 (first)}" + A);
        assertThat(verdicts(text, "first", "second")).containsExactly("kim: correct correct");
        assertThat(verdicts(text.replace("second", "q2").replace("first", "q1"), "q1", "q2"))
                .containsExactly("kim: undecided undecided");
    }

    @Test
    void aPartMayAnswerAnExercise() throws IOException {
        Task derivation = TaskLoader.parse(
                Path.of("q2.yaml"), "kind: derivation\nalphabet: [a, b]\nword: ab\ngiven:\n  grammar: S -> aSb | ε\n");
        List<Task> tasks = List.of(Uploads.TASKS.get(0), derivation);
        Path upload = folder(
                dir,
                "kim/homework.tex",
                latex("\\section{Problem 1}" + A + "\\section{Problem 2}$S \\Rightarrow aSb \\Rightarrow ab$"),
                "lee/homework.md",
                "**Q1** a*\n\n**Q2** S => aSb => ab");
        assertThat(grade(upload, tasks).verdicts()).containsExactly("kim: correct correct", "lee: correct correct");
    }

    @Test
    void proseCostsOnlyItsOwnTaskAVerdict() throws IOException {
        String text = latex("\\section*{Problem 1} All words without the letter $b$.\n\\section*{Problem 2}" + B);
        assertThat(verdicts(text, "q1", "q2")).containsExactly("kim: undecided correct");
    }

    /** For a longer run, pass {@code -Drounds=20000}. */
    @Test
    void aDamagedHomeworkCrashesNoReader() throws IOException {
        List<String> whole = Stream.concat(homeworks(), withParts()).toList();
        Random random = new Random(11);
        int rounds = Integer.getInteger("rounds", 200);
        for (int i = 0; i < rounds; i++) {
            String text = whole.get(i % whole.size());
            folder(dir, "s" + i + "/homework.tex", Mutations.of(text, whole.get(random.nextInt(whole.size())), random));
        }
        Uploads.Graded graded = grade(dir, Uploads.tasks("q1", "q2", "q3a", "q3b"));
        assertThat(graded.students()).hasSize(rounds);
        assertThat(graded.students().stream().flatMap(student -> student.answers().stream()))
                .noneMatch(answer -> answer.assessment().toString().contains("verdict.undecided.failure"));
    }

    @Test
    void aFaultIsPlacedInTheWholeFile() {
        DocumentOutline outline =
                DocumentOutline.of(latex("\\section{Problem 1}\n" + A + "  \\section{Problem 2} $\\st{a}(b$\n"));
        DocumentHeading second = outline.headings().get(1);
        String piece = outline.piece(second, outline.length());
        assertThatThrownBy(() -> DescriptionReader.read(piece, ReadOptions.over(Alphabet.ofCharacters("ab"))))
                .hasMessageStartingWith("8:30:");
    }
}
