package nerode.notation.document;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.document.Page.Kind;
import nerode.notation.source.Span;
import nerode.notation.tex.Macros;
import nerode.notation.tex.Tex;

/** Finds the parts of a LaTeX document, or of a fragment of one. */
final class LatexScanner {
    private static final Set<String> LAYOUT =
            names("maketitle noindent indent newpage clearpage pagebreak centering par"
                    + " medskip bigskip smallskip hfill vfill hrule hrulefill tableofcontents raggedright qed newline linebreak"
                    + " tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge printanswers");

    /** With the number of their arguments. */
    private static final Map<String, Integer> LAYOUT_WITH_ARGUMENTS = Map.ofEntries(
            Map.entry("title", 1),
            Map.entry("author", 1),
            Map.entry("date", 1),
            Map.entry("label", 1),
            Map.entry("caption", 1),
            Map.entry("vspace", 1),
            Map.entry("hspace", 1),
            Map.entry("pagestyle", 1),
            Map.entry("thispagestyle", 1),
            Map.entry("usepackage", 1),
            Map.entry("usetikzlibrary", 1),
            Map.entry("setlength", 2));

    private static final Map<String, Integer> DEFINITIONS =
            Map.of("tikzset", 1, "definecolor", 3, "providecolor", 3, "colorlet", 2, "documentclass", 1);

    private static final Set<String> WRAPPERS =
            names("center flushleft flushright figure figure* table minipage quote questions framed mdframed frame");
    private static final Set<String> LISTS = names("enumerate itemize description parts subparts");
    private static final Set<String> LISTINGS = names("verbatim Verbatim lstlisting minted alltt");
    private static final Set<String> DISPLAYS =
            names("align align* equation equation* gather gather* eqnarray eqnarray*"
                    + " displaymath multline multline* flalign flalign* alignat alignat* tabular tabularx array");
    private static final Set<String> SOLUTIONS = names(
            "solution Solution answer sol soln loesung lösung antwort" + " solutionorbox solutionorlines solutionbox");
    private static final Set<String> OTHER_FILES = names("includegraphics includepdf input include includesvg");
    private static final Pattern BOLD =
            Pattern.compile("\\\\(?:textbf|textit|emph|underline|textsc)\\{|\\{\\\\(?:bf|it|em|[lL]arge)");
    private static final Pattern BOLD_CUE = Pattern.compile("(?iu)\\\\textbf\\{" + Wording.ANSWER_WORD + "[:.]?}");
    private static final Pattern STATES = Pattern.compile("state|initial|loop|double|circle \\(3\\)");

    private final Span text;
    private final String written;
    private final Page page;
    private final LatexHeadings headings = new LatexHeadings();

    /** Whether only layout stands before this place in its line. */
    private boolean opensLine = true;

    private LatexScanner(Span source) {
        this.text = Tex.withoutComments(source, (offset, comment) -> {});
        this.written = text.toString();
        this.page = new Page(source, written);
    }

    private static Set<String> names(String list) {
        return Set.of(list.split(" "));
    }

    static Page scan(Span source) {
        LatexScanner scanner = new LatexScanner(source);
        for (int i = 0; i < source.length(); ) {
            i = Math.max(i + 1, scanner.step(i));
        }
        return scanner.page;
    }

    private int step(int i) {
        if (text.isSpace(i)) {
            opensLine |= text.isAny(i, "\r\n");
            return opensLine && page.source().at(i) == '%' ? commentLine(i) : i + 1;
        }
        int behindLabel = opensLine || isBoldCue(i) ? lineLabel(i) : i;
        if (behindLabel > i) {
            return behindLabel;
        }
        boolean opened = opensLine;
        opensLine = false;
        if (page.isBlank(i)) {
            return i + 1;
        }
        if (text.has(i, "$$") || text.has(i, "\\[")) {
            return setOff(i, i + 2, text.at(i) == '$' ? "$$" : "\\]");
        }
        if (text.at(i) == '$') {
            return inlineEnd(i);
        }
        if (text.at(i) != '\\') {
            return i + 1;
        }
        int end = command(new Tex(text, i), i);
        opensLine = opened && page.isBlank(i);
        return end;
    }

    private int inlineEnd(int open) {
        int end = Marks.lineEnd(written, open);
        for (int i = open + 1; i < end; i += text.at(i) == '\\' ? 2 : 1) {
            if (text.at(i) == '$') {
                return i + 1;
            }
        }
        return open + 1;
    }

    private boolean isBoldCue(int i) {
        return text.at(i) == '\\'
                && BOLD_CUE.matcher(written).region(i, written.length()).lookingAt();
    }

    private int commentLine(int i) {
        int end = Marks.lineEnd(written, i);
        String label = HeadingText.label(page.source().slice(i, end).toString().replace('%', ' '));
        if (!label.isEmpty()) {
            page.add(new DocumentHeading(DocumentHeading.Kind.COMMENT, label, "", LatexHeadings.TASK_LEVEL, i, end));
        }
        return end;
    }

    /** Takes "Problem 2" or "Answer:" at the start of a line, in bold or not. */
    private int lineLabel(int i) {
        if (!BOLD.matcher(written).region(i, written.length()).lookingAt()) {
            return Marks.plain(page, written, i, LatexHeadings.TASK_LEVEL);
        }
        Tex tex = new Tex(text, text.at(i) == '{' ? i : Tex.commandEnd(text, i));
        Span bold = tex.group();
        return Marks.bold(page, written, bold.toString(), i, tex.end(), LatexHeadings.TASK_LEVEL);
    }

    private int command(Tex tex, int from) {
        Span command = tex.token();
        String name = command.toString().substring(1);
        if (name.equals("begin") || name.equals("end")) {
            String environment = tex.argument().toString();
            return name.equals("begin") ? begin(environment, tex, from) : end(environment, tex, from);
        }
        DocumentHeading heading = headings.command(name, tex, from);
        if (heading != null) {
            return heading(heading);
        }
        if (takeDefinition(command, tex)) {
            page.add(Kind.DEFINITION, from, tex.end());
        } else if (OTHER_FILES.contains(name)) {
            page.add(Kind.IMAGE, from, skipArguments(tex, 1));
        } else if (SOLUTIONS.contains(name) && tex.peek() != '{') {
            page.add(Kind.SURE_CUE, from, tex.end());
        } else if (name.equals("iffalse")) {
            return blank(from, closer(tex.end(), "\\fi"));
        } else if (!takeLayout(name, tex)) {
            return tex.end();
        }
        return blank(from, tex.end());
    }

    /** Takes the rest of a definition of a macro, a style or a colour, if the command opens one. */
    static boolean takeDefinition(Span command, Tex tex) {
        Integer arguments = DEFINITIONS.get(command.toString().substring(1));
        if (arguments != null) {
            skipArguments(tex, arguments);
        } else if (command.is("\\tikzstyle")) {
            tex.argument();
            tex.take("+");
            tex.take("=");
            tex.optional();
        } else {
            return Macros.skipDefinition(command, tex);
        }
        return true;
    }

    private boolean takeLayout(String name, Tex tex) {
        if (name.equals("setcounter") || name.equals("addtocounter")) {
            headings.setCounter(tex.argument().toString(), tex.argument().toString(), name.startsWith("add"));
        } else if (name.equals("stepcounter")) {
            headings.setCounter(tex.argument().toString(), "1", true);
        } else if (LAYOUT_WITH_ARGUMENTS.containsKey(name)) {
            skipArguments(tex, LAYOUT_WITH_ARGUMENTS.get(name));
        } else {
            return LAYOUT.contains(name);
        }
        return true;
    }

    private static int skipArguments(Tex tex, int count) {
        tex.take("*");
        tex.optional();
        for (int i = 0; i < count; i++) {
            tex.argument();
        }
        return tex.end();
    }

    private int heading(DocumentHeading heading) {
        page.add(heading);
        if (heading.opensAnswer()) {
            page.add(Kind.SURE_CUE, heading.from(), heading.to());
        }
        return blank(heading.from(), heading.to());
    }

    private int begin(String name, Tex tex, int from) {
        String closer = "\\end{" + name + "}";
        if (name.equals("tikzpicture")) {
            int end = closer(tex.end(), closer);
            Matcher states = STATES.matcher(written).region(from, end);
            page.add(states.find() ? Kind.DRAWING : Kind.FIGURE, from, end);
            return blank(from, end);
        }
        if (DISPLAYS.contains(name)) {
            return setOff(from, tex.end(), closer);
        }
        if (LISTINGS.contains(name)) {
            return listing(
                    from,
                    tex.position() == tex.end() ? skipArguments(tex, name.equals("minted") ? 1 : 0) : tex.end(),
                    closer);
        }
        if (name.equals("document")) {
            page.startAt(tex.end());
            page.add(Kind.DEFINITION, from, tex.end());
        } else if (name.equals("comment")) {
            return blank(from, closer(tex.end(), closer));
        } else if (LatexHeadings.isTaskName(name)) {
            return heading(headings.task(name, tex.optional(), tex, from));
        } else if (!takeWrapper(name, tex, from)) {
            return tex.end();
        }
        return blank(from, tex.end());
    }

    private boolean takeWrapper(String name, Tex tex, int from) {
        if (LISTS.contains(name)) {
            headings.beginList(name, tex.optional());
        } else if (SOLUTIONS.contains(name) || name.equals("proof")) {
            // An answer may itself start with a bracket.
            int end = tex.position() == tex.end() ? skipArguments(tex, 0) : tex.end();
            page.add(name.equals("proof") ? Kind.CUE : Kind.SURE_CUE, from, end);
        } else if (WRAPPERS.contains(name)) {
            skipArguments(tex, name.equals("minipage") ? 1 : 0);
        } else {
            return false;
        }
        return true;
    }

    private int end(String name, Tex tex, int from) {
        if (name.equals("document")) {
            return blank(from, text.length());
        }
        if (LISTS.contains(name)) {
            headings.endList();
        } else if (LatexHeadings.isTaskName(name)) {
            page.add(Kind.SURE_CUE, from, tex.end());
        } else if (!WRAPPERS.contains(name) && !SOLUTIONS.contains(name) && !name.equals("proof")) {
            return tex.end();
        }
        return blank(from, tex.end());
    }

    /** A picture may stand between the signs of a displayed formula, only to be centred. */
    private int setOff(int from, int inside, String closer) {
        int end = closer(inside, closer);
        if (text.slice(inside, end).indexOf("\\begin{tikzpicture}", 0) >= 0) {
            blank(Math.max(inside, end - closer.length()), end);
            return blank(from, inside);
        }
        page.add(Kind.SET_OFF, from, end);
        return end;
    }

    private int listing(int from, int inside, String closer) {
        int end = closer(inside, closer);
        int close = text.has(end - closer.length(), closer) ? end - closer.length() : end;
        blank(from, inside);
        Marks.listing(page, inside, Math.max(inside, close));
        return blank(Math.max(inside, close), end);
    }

    /** The index behind the next such closer. What is never closed runs to the end. */
    private int closer(int from, String closer) {
        int found = written.indexOf(closer, from);
        return found < 0 ? written.length() : found + closer.length();
    }

    private int blank(int from, int to) {
        page.blank(from, to);
        return to;
    }
}
