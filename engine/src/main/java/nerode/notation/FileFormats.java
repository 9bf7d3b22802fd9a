package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.notation.automatalib.PythonFormat;
import nerode.notation.davis.DavisFormat;
import nerode.notation.davis.DavisGrammarFormat;
import nerode.notation.document.Answer;
import nerode.notation.document.Documents;
import nerode.notation.dot.DotFormat;
import nerode.notation.file.FileFormat;
import nerode.notation.file.ForeignFiles;
import nerode.notation.file.Teacher;
import nerode.notation.jflap.JflapFormat;
import nerode.notation.json.JsonFormat;
import nerode.notation.mermaid.MermaidFormat;
import nerode.notation.source.Context;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.stanford.StanfordFormat;
import nerode.notation.tikz.TikzFormat;
import nerode.notation.token.Lexer;
import nerode.notation.tutor.TutorFormat;
import org.jspecify.annotations.Nullable;

/**
 * Tells a tool's file from typed text, and hands each to its reader. A format is tried only on a text that has its
 * clue, so that a typed answer loads neither its classes nor its library.
 */
final class FileFormats {
    private FileFormats() {}

    /** Most answers are regexes of letters, digits and operators alone, which no file and no document is. */
    static boolean mayBeFile(String text) {
        return !Lexer.isPlain(text) || text.startsWith("**");
    }

    static Description read(Description.@Nullable Kind expected, String text, Context context) {
        Span whole = original(text);
        Answer answer = answerIn(whole, context);
        Span part = answer == null ? whole : answer.text();
        Description file = readFile(part, context);
        if (file != null) {
            return file;
        }
        try {
            return TypedText.read(part, expected, context);
        } catch (InputException e) {
            ForeignFiles.refuse(part);
            throw answer == null ? e : answer.refusal(e);
        }
    }

    /** Whether a text that can be read is a tool's file, or a document that holds one. */
    static boolean holdsFile(String text, Context context) {
        Answer answer = answerIn(original(text), context);
        return readFile(answer == null ? original(text) : answer.text(), context) != null;
    }

    private static Span original(String text) {
        return Source.original(text.startsWith("\uFEFF") ? " " + text.substring(1) : text);
    }

    /** The answer in a document, or null if the text is no document. Markdown may hold LaTeX. */
    private static @Nullable Answer answerIn(Span whole, Context context) {
        Span head = whole.strip();
        if (isJson(head) || isXml(head)) {
            return null;
        }
        Answer answer = mayBeMarkdown(head) ? Documents.inMarkdown(whole, context) : null;
        Span part = answer == null ? whole : answer.text();
        return isLatex(part.toString()) ? Documents.inLatex(part, context) : answer;
    }

    /** One hash may start a comment, so it counts only before a label with a number. */
    private static boolean mayBeMarkdown(Span head) {
        int label = head.has(0, "# ") ? head.skipSpaces(head.skipLetters(2)) : 0;
        boolean headed = head.has(0, "## ") || head.has(0, "### ") || head.has(0, "#### ") || head.has(0, "**");
        String text = head.toString();
        return headed
                || (label > 0 && head.skipDigits(label) > label)
                || text.contains("```")
                || text.contains("~~~\n");
    }

    private static boolean isLatex(String text) {
        return isTikz(text)
                || hasAny(text, "\\documentclass", "\\begin{document}", "\\newcommand", "\\includegraphics")
                || hasAny(text, "\\section", "\\subsection", "\\subsubsection", "\\paragraph", "\\question")
                || hasAny(text, "\\begin{problem}", "\\begin{exercise}", "\\begin{aufgabe}", "\\begin{solution}");
    }

    /** The description in a tool's file, or null if the text is typed in one of the plain notations. */
    private static @Nullable Description readFile(Span file, Context context) {
        for (FileFormat format : candidates(file.toString(), file.strip())) {
            Description description = format.read(file, context);
            if (description != null) {
                return description;
            }
        }
        if (isXml(file.strip())) {
            throw Teacher.because("formats.teacher.other-tool", "XML");
        }
        return null;
    }

    /** In the order in which they are tried. */
    private static List<FileFormat> candidates(String text, Span head) {
        List<FileFormat> formats = new ArrayList<>();
        if (head.at(0) == '<' && text.contains("<stateSet")) {
            formats.add(new TutorFormat());
        }
        if (isXml(head) && text.contains("<structure")) {
            formats.add(new JflapFormat());
        }
        if (isJson(head) || isSimulatorLink(head)) {
            formats.add(new JsonFormat());
        }
        if (isTikz(text)) {
            formats.add(new TikzFormat());
        }
        if (hasAny(text, "graph", "Graph", "GRAPH")) {
            formats.add(new DotFormat());
        }
        if (hasAny(text, "stateDiagram", "flowchart", "graph")) {
            formats.add(new MermaidFormat());
        }
        if (hasAny(text, "input_symbols", "from automata.")) {
            formats.add(new PythonFormat());
        }
        if (hasAny(text, "input_alphabet", "tape_alphabet")) {
            formats.add(new DavisFormat());
        }
        if (hasAny(text, "[Part (", "[Q", "parser understands")) {
            formats.add(new StanfordFormat());
        }
        if (opensYamlRule(head)) {
            formats.add(new DavisGrammarFormat());
        }
        return formats;
    }

    private static boolean hasAny(String text, String... clues) {
        for (String clue : clues) {
            if (text.contains(clue)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isTikz(String text) {
        return text.contains("\\begin{tikzpicture}") || (text.contains("\\node") && text.contains("state"));
    }

    private static boolean isSimulatorLink(Span head) {
        return head.has(0, "http") && head.indexOf("automatonsimulator.com/", 0) > 0 && head.containsAny("#");
    }

    /** A grammar may start with the nonterminal {@code <structure>}, and then has an arrow behind it. */
    private static boolean isXml(Span head) {
        if (head.has(0, "<structure")) {
            return !head.isAny(head.skipSpaces(head.indexOf('>') + 1), ":→-=");
        }
        return head.has(0, "<?xml") || head.has(0, "<!--") || head.has(0, "<!DOCTYPE");
    }

    /** A regex may be a set of words in quotes, but has no colon behind the first. */
    private static boolean isJson(Span head) {
        int key = head.skipSpaces(1);
        int end = head.at(0) == '{' && head.at(key) == '"' ? head.indexOfAny("\"\n", key + 1) : -1;
        return end > 0 && head.at(head.skipSpaces(end + 1)) == ':';
    }

    /** Whether the first line below any comments starts as {@code S: [} does, or a list follows below. */
    private static boolean opensYamlRule(Span head) {
        int i = 0;
        while (head.at(i) == '#' && head.indexOf("\n", i) > 0) {
            i = head.skipSpaces(head.indexOf("\n", i));
        }
        boolean key = Character.isUpperCase(head.at(i)) && head.at(i + 1) == ':' && head.isSpace(i + 2);
        return key
                && (head.indexOf(": [", i) > 0
                        || head.toString().lines().anyMatch(line -> line.strip().startsWith("- ")));
    }
}
