package nerode.notation.file;

import java.util.regex.Pattern;
import nerode.notation.source.Span;

/** Tells the files of tools that no reader knows from typed answers with a mistake in them. */
public final class ForeignFiles {
    private static final int SNIFFED = 20_000;

    private static final Pattern PROGRAM = Pattern.compile("(?m)^\\h*+(?:"
            + String.join(
                    "|",
                    "#!/|#include\\h*[<\"]|#lang |#import |#let |<\\?php|@start(?:uml|dot)|HOA: v",
                    "import\\h+[\\w.{*\"(][^\\r\\n>→]*$|from [\\w.]+ import |package [\\w.]+;?$|using [\\w. ]+;",
                    "(?:def|fn|func|fun|function)\\h+\\w+\\h*\\(|module \\w+\\h*(?:\\(|where)",
                    "(?:public|private|static)\\h+\\w+\\h+[\\w<\\[]|(?:int|void|bool)\\h+\\w+\\h*\\(",
                    "class\\h+\\w+[^\\r\\n>→]*[:{]\\h*$|(?:const|let|var|val)\\h+\\w+\\h*=\\h*(?:[\\[\"'/]|new |\\{\\h*$)",
                    "\\((?:define|defun|make-\\w+)\\h|print(?:ln|f)?\\h*\\(|console\\.log\\(|\\w+\\(.{0,80}\\)\\h*:-",
                    "\\w+\\h*=\\h*\\{\\s*+\\(?[\"'][^\"'\\r\\n]*[\"'](?:,\\h*[\"'][^\"'\\r\\n]*[\"']\\))?\\h*:",
                    "\\w+\\.(?:add\\w*|set\\w*)\\(")
            + ")");

    /** An element with its end tag. A nonterminal of BNF has none. */
    private static final Pattern XML = Pattern.compile("\\A\\s*+<[\\w:.-]++[\\s\\S]*(?:</[\\w:.-]++>|/>)");

    /** Objects as Python and JavaScript write them, and lists of objects. */
    private static final Pattern OBJECT = Pattern.compile("\\A[\\s\\[]*+\\{\\s*+[\"']?\\w++[\"']?\\h*+:\\s*+[\\[{\"']");

    /** A key whose value is a block of further keys, lists or mappings. */
    private static final Pattern YAML = Pattern.compile("(?m)^\\h*+[\\w-]++:\\h*+\\R"
            + "(?:\\h*+- (?:[\\[{]|\\w++: )|\\h++[\"']?\\w++[\"']?:\\h*+(?:\\{[^}\\r\\n]*:|\\R\\h++[\\w\"'-]))");

    /** The headings of tools that open each part of an automaton with {@code #states} or {@code [states]}. */
    private static final Pattern SECTIONS = Pattern.compile("(?im)^[#\\[]transitions]?\\h*+$");

    /** A drawing's source with other text above it. */
    private static final Pattern DRAWING = Pattern.compile(
            "(?m)^\\h*+(?:digraph\\b[^\\r\\n{]{0,80}+\\s*+\\{|stateDiagram|(?:flowchart|graph) [LRTB]{2}|(?:flowchart|graph) TD)");

    private static final Pattern LINK = Pattern.compile("\\A\\s*+https?://\\S++\\s*+\\z");

    private ForeignFiles() {}

    /** Throws if a text that could not be read is plainly another tool's file. */
    public static void refuse(Span text) {
        String head = text.slice(0, Math.min(text.length(), SNIFFED)).toString();
        if (PROGRAM.matcher(head).find()) {
            throw Teacher.because("formats.teacher.program");
        }
        if (LINK.matcher(head).find()) {
            throw Teacher.because("formats.teacher.link");
        }
        if (DRAWING.matcher(head).find()) {
            throw Teacher.because("formats.teacher.beside-drawing");
        }
        refuse(XML, head, "XML");
        refuse(OBJECT, head, "JSON");
        refuse(YAML, head, "YAML");
        refuse(SECTIONS, head, "Text");
    }

    private static void refuse(Pattern sign, String head, String syntax) {
        if (sign.matcher(head).find()) {
            throw Teacher.because("formats.teacher.other-tool", syntax);
        }
    }
}
