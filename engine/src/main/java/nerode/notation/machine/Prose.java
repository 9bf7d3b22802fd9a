package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nerode.notation.grammar.RuleLines;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** The English and German that people write around a grammar or an automaton. */
public final class Prose {
    private static final List<String> CONNECTIVES = List.of("with", "where", "and", "mit", "wobei", "und");
    private static final List<String> VERBS = List.of(" is ", " are ", " ist ", " sind ", " - ");
    private static final List<String> ANNOUNCEMENTS = List.of("given", "defined", "as", "gegeben", "definiert", "wie");
    private static final List<String> OPENINGS = List.of(("the my here let problem exercise question task homework"
                    + " name die der mein meine sei aufgabe übung blatt")
            .split(" "));
    private static final int MAX_SENTENCE = 120;
    private static final int MAX_DEFINITIONS = 8;

    private Prose() {}

    /** The lines, with headings freed of their bullets and numbers, and each of several definitions on its own. */
    public static List<Span> lines(Span text, Context context) {
        List<Span> lines = new ArrayList<>();
        for (Span written : text.lines()) {
            Span line = written.has(0, "**") ? withoutBold(written) : written;
            Span unnumbered = Fields.withoutNumber(line, context);
            line = unnumbered != line && Heading.of(unnumbered) != null ? unnumbered : line;
            for (int count = 0, end = definitionEnd(line);
                    end > 0 && count < MAX_DEFINITIONS;
                    count++, end = definitionEnd(line)) {
                Span rest = withoutConnective(line.after(line.isAny(end, ",.") ? end + 1 : end));
                if (!rest.isEmpty() && Heading.of(rest) == null) {
                    break;
                }
                Limits.add(lines, line.before(end), line);
                line = rest;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static Span withoutBold(Span line) {
        int close = line.indexOf("**", 2);
        return close < 0 ? line : line.blanking(close, close + 2).after(2);
    }

    /** The index behind <code>V = {…}</code> or {@code G = (…)} at the start of a line, or -1. */
    private static int definitionEnd(Span line) {
        int sign = RuleLines.equalsSign(line);
        if (sign < 0) {
            return -1;
        }
        int open = line.skipSpaces(line.has(sign, ":=") ? sign + 2 : sign + 1);
        int end = line.isAny(open, "({") ? Fields.groupEnd(line, open) : -1;
        return end > 0 && Heading.of(line.before(end)) != null ? end : -1;
    }

    private static Span withoutConnective(Span text) {
        int end = text.skipLetters(0);
        boolean connective = CONNECTIVES.contains(text.before(end).toString());
        return connective ? text.after(text.at(end) == ':' ? end + 1 : end) : text;
    }

    /** {@code The start state is q0}, {@code q0 is the start state}, {@code δ is given by} or {@code accept by …}. */
    static @Nullable Heading sentence(Span line) {
        int spaces = line.length() > MAX_SENTENCE ? 0 : line.count(' ');
        // Most lines are like "p a q", and leave here.
        if (spaces < 2 || (spaces == 2 && line.isSpace(line.indexOf(' ') + 2)) || line.containsAny("=>→|")) {
            return null;
        }
        String text = line.toString();
        if (startsWithAny(line, List.of("accept", "accepts", "acceptance", "akzeptiert", "akzeptanz"))) {
            Span value = line.after(line.skipLetters(0) + 1);
            if (value.containsAny(" ") && MachineSettings.acceptance(value) != null) {
                return new Heading(Heading.Key.ACCEPTANCE, value);
            }
        }
        for (String verb : VERBS) {
            int at = text.indexOf(verb);
            if (at > 0 && !(verb.equals(" - ") && line.skipLetters(0) == at)) {
                return equation(line.before(at), line.after(at + verb.length()));
            }
        }
        return null;
    }

    private static @Nullable Heading equation(Span subject, Span predicate) {
        Heading.Key key = Heading.keyOf(subject.toString());
        if (key == Heading.Key.BODY) {
            return startsWithAny(predicate, ANNOUNCEMENTS) ? new Heading(key, predicate.before(0)) : null;
        }
        if (key != null) {
            return new Heading(key, predicate);
        }
        key = predicate.containsAny(",") ? null : Heading.keyOf(predicate.toString());
        return key == Heading.Key.START || key == Heading.Key.ACCEPT ? new Heading(key, subject) : null;
    }

    /** A line such as {@code My grammar for L1:}, which only announces what follows. */
    public static boolean isCaption(Span line, Context context) {
        boolean words = line.skipLetters(0) > 1 && line.last() == ':' && !context.has(':');
        return words && Fields.arrow(line, 0) < 0 && !line.containsAny("|=");
    }

    /** Whether a line above all others is a title or restates the task. If so, a note says that it was passed over. */
    public static boolean skipsTitle(Span line, Context context) {
        boolean language = line.at(0) == 'L' && line.indexOf("= {", 0) > 0 && line.last() == '}';
        boolean words = startsWithAny(line, OPENINGS) && !line.containsAny("|") && !isEdge(line, context);
        if ((language || words) && Fields.arrow(line, 0) < 0) {
            context.note("notation.note.title", line.excerpt());
            return true;
        }
        return false;
    }

    private static boolean isEdge(Span line, Context context) {
        List<Span> items = Fields.items(line, " \t,");
        return items.size() > 2 && (context.spells(items.get(1)) || items.get(1).length() == 1);
    }

    private static boolean startsWithAny(Span text, List<String> words) {
        return words.contains(text.before(text.skipLetters(0)).toString().toLowerCase(Locale.ROOT));
    }

    /** Without a remark in brackets at the end, such as {@code (seen a)} or {@code (2)}. */
    public static Span withoutRemark(Span line, Context context) {
        if (line.last() != ')' || context.has('(')) {
            return line;
        }
        int open = line.length() - 2;
        while (Character.isLetterOrDigit(line.at(open)) || line.isAny(open, " '-")) {
            open--;
        }
        if (line.at(open) != '(' || !line.isSpace(open - 1) || line.isAny(line.skipSpacesBack(open - 1), ":=>→,|")) {
            return line;
        }
        Span remark = line.slice(open + 1, line.length() - 1);
        boolean word = remark.skipLetters(0) > 2 && Character.isLowerCase(remark.at(1)) && !context.isEmptyWord(remark);
        boolean number = remark.skipDigits(0) == remark.length() && !context.isOpen();
        boolean free = !context.spells(remark.before(Math.max(remark.skipLetters(0), remark.skipDigits(0))));
        return (word || number) && free ? line.before(open) : line;
    }

    /** Without the full stop or comma that ends a sentence. */
    public static Span withoutStop(Span line, Context context) {
        boolean stop = line.isAny(line.length() - 1, ".,") && !context.has(line.last());
        return stop && line.at(line.length() - 2) != '\\' ? line.before(line.length() - 1) : line;
    }
}
