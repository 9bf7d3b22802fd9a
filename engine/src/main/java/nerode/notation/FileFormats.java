package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.notation.automatalib.PythonFormat;
import nerode.notation.davis.DavisFormat;
import nerode.notation.davis.DavisGrammarFormat;
import nerode.notation.dot.DotFormat;
import nerode.notation.file.FileFormat;
import nerode.notation.file.ForeignFiles;
import nerode.notation.file.Teacher;
import nerode.notation.jflap.JflapFormat;
import nerode.notation.json.JsonFormat;
import nerode.notation.source.Context;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.stanford.StanfordFormat;
import nerode.notation.tikz.TikzFormat;
import nerode.notation.tutor.TutorFormat;
import org.jspecify.annotations.Nullable;

/**
 * Tells a tool's file from typed text, and hands each to its reader. A format is tried only on a text that has its
 * clue, so that a typed answer loads neither its classes nor its library.
 */
final class FileFormats {
    private FileFormats() {}

    static List<Reading> read(Description.@Nullable Kind expected, String text, Context context) {
        Description file = readFile(text, context);
        if (file != null) {
            return List.of(context.reading(file, RegexNotation.AUTO));
        }
        try {
            return DescriptionReader.readTyped(expected, Source.original(text), context);
        } catch (InputException e) {
            ForeignFiles.refuse(Source.original(text));
            throw e;
        }
    }

    /** The description in a tool's file, or null if the text is typed in one of the plain notations. */
    static @Nullable Description readFile(String handedIn, Context context) {
        String text = withoutFence(handedIn.startsWith("\uFEFF") ? " " + handedIn.substring(1) : handedIn);
        Span file = Source.original(text);
        for (FileFormat format : candidates(text, file.strip())) {
            Description description = format.read(file, context);
            if (description != null) {
                return description;
            }
        }
        if (isXml(file.strip())) {
            throw Teacher.because("formats.teacher.other-tool", "XML");
        }
        if (text.contains("\\documentclass")) {
            throw Teacher.because("notation.teacher.document");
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
        if (isJson(head) || (head.has(0, "http") && text.contains("automatonsimulator.com/") && text.contains("#"))) {
            formats.add(new JsonFormat());
        }
        if (text.contains("\\begin{tikzpicture}") || (text.contains("\\node") && text.contains("state"))) {
            formats.add(new TikzFormat());
        }
        if (text.contains("graph") || text.contains("Graph") || text.contains("GRAPH")) {
            formats.add(new DotFormat());
        }
        if (text.contains("input_symbols")) {
            formats.add(new PythonFormat());
        }
        if (text.contains("input_alphabet:") || text.contains("tape_alphabet")) {
            formats.add(new DavisFormat());
        }
        if (text.contains("[Part (") || text.contains("[Q") || text.contains("parser understands")) {
            formats.add(new StanfordFormat());
        }
        if (opensYamlRule(head)) {
            formats.add(new DavisGrammarFormat());
        }
        return formats;
    }

    /** Blanks stand in for Markdown's code fence around a file, which keeps every place as it was. */
    private static String withoutFence(String text) {
        Span whole = Source.original(text);
        int open = whole.skipSpaces(0);
        int close = whole.skipSpacesBack(text.length() - 1) - 2;
        int body = whole.has(open, "```") ? whole.indexOfAny("\r\n", open) : -1;
        if (body < 0 || close <= body || !whole.has(close, "```")) {
            return text;
        }
        return text.substring(0, open) + " ".repeat(body - open) + text.substring(body, close);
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
        return key && (head.indexOf(": [", i) > 0 || head.indexOf("- ", i) > 0);
    }
}
