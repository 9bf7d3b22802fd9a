package nerode.notation.outline;

import java.util.Locale;
import java.util.Set;
import nerode.notation.source.Context;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;

/** What people write around a description without changing it: item labels, titles, remarks and full stops. */
public final class Decorations {
    private static final Set<String> TITLE_OPENINGS = Set.of(("the my here this let problem exercise question task"
                    + " homework part name die der mein meine sei aufgabe übung blatt ejercicio problema pregunta"
                    + " exercice exercício questão")
            .split(" "));
    /** Brackets that open with one of these add to the answer, and hold no mere remark. */
    private static final Set<String> ADDITIONS =
            Set.of("and", "also", "plus", "except", "und", "oder", "auch", "außer", "aussi", "también", "também");

    private static final Set<String> ROMAN = Set.of("ii", "iii", "iv", "vi", "vii", "viii", "ix");
    private static final int LONGEST_NUMBER = 3;
    private static final int SHORTEST_WORD = 3;
    private static final int LONGEST_OPENING = 12;

    private Decorations() {}

    /** The index behind a bullet or an item's label, such as {@code 1.}, {@code (b)} or {@code 2a)}; or the same index. */
    public static int itemLabelEnd(Tokens line, int from) {
        if (line.isAny(from, "-·∘*+")) {
            return line.isSpaced(from + 1) && line.arrowEnd(from) < 0 ? from + 1 : from;
        }
        boolean bracketed = line.isAny(from, "([");
        int end = counterEnd(line, bracketed ? from + 1 : letterInBrackets(line, from));
        int behind = line.is(end, '.') && line.is(end + 1, ')') ? end + 2 : end + 1;
        boolean closed = line.isGlued(end) && line.isAny(behind - 1, bracketed ? ")]" : ".)");
        boolean apart = !line.isGlued(behind)
                || line.is(behind, '\n')
                || line.at(behind).isCapital();
        return end > 0 && closed && apart ? behind : from;
    }

    /** The index of the letter in {@code 1(a)} or {@code 1 (a)}, or else the same index. */
    private static int letterInBrackets(Tokens line, int from) {
        int open = line.digitsEnd(from);
        boolean lettered = open > from && line.is(open, '(') && line.is(open + 1, Token.Kind.LETTER);
        // With a space, the number could be a symbol or a state.
        boolean label = lettered && (line.isGlued(open) || (!line.mayBeSymbol(from) && !line.contains("=>→")));
        return label ? open + 1 : from;
    }

    /** The index behind {@code 2}, {@code 1.3}, {@code b}, {@code 2a} or {@code iv}, or -1. */
    private static int counterEnd(Tokens line, int start) {
        int number = line.digitsEnd(start);
        if (number - start > LONGEST_NUMBER) {
            return -1;
        }
        while (number > start
                && line.is(number, '.')
                && line.isGlued(number + 1)
                && line.digitsEnd(number + 1) > number + 1) {
            number = line.digitsEnd(number + 1);
        }
        boolean dotted =
                number > start && line.is(number, '.') && line.isGlued(number + 1) && line.isAny(number + 2, ".)");
        int letter = dotted ? number + 1 : number;
        int end = letter == start || line.isGlued(letter) ? line.wordEnd(letter) : letter;
        return end > start && isCounter(line.slice(letter, end).name()) ? end : -1;
    }

    private static boolean isCounter(String letters) {
        return letters.length() == 1
                ? Character.isLowerCase(letters.charAt(0))
                : letters.isEmpty() || ROMAN.contains(letters);
    }

    /** Without an item's label that the alphabet cannot spell. */
    public static Tokens withoutItemLabel(Tokens line) {
        int end = itemLabelEnd(line, 0);
        return Words.spells(line.upTo(end)) ? line : line.from(end);
    }

    /** Without the full stop or comma that ends a sentence. */
    public static Tokens withoutStop(Tokens line) {
        int last = line.size() - 1;
        boolean stop = line.isAny(last, ".,") && !line.isSymbol(last) && !line.is(last - 1, '.');
        return stop ? line.upTo(last) : line;
    }

    /** A line such as {@code My grammar for L1:}, which only announces what follows. */
    public static boolean isCaption(Tokens line) {
        boolean words = line.wordEnd(0) > 1 && line.is(1, Token.Kind.LETTER);
        return words && line.isFree(line.size() - 1, ":") && line.arrow() < 0 && !line.contains("|=");
    }

    /** Whether a line that stands above all others is a title, a lone item label, or restates the task. */
    public static boolean isTitle(Tokens line) {
        Tokens text = line.from(itemLabelEnd(line, 0));
        int equals = text.find("=", 0);
        boolean language =
                text.is(0, 'L') && equals > 0 && text.from(equals + 1).isGroup("{") && text.contains("|:");
        boolean words = TITLE_OPENINGS.contains(letters(text).toLowerCase(Locale.ROOT)) && !text.contains("|");
        boolean named = Meaning.of(text.upTo(text.wordEnd(0))).contains(Meaning.MACHINE) && !text.contains("|");
        return text.isEmpty() || ((language || words || named) && text.arrow() < 0);
    }

    private static String letters(Tokens text) {
        int end = 0;
        while (end < text.wordEnd(0) && !text.is(end, Token.Kind.DIGIT) && end < LONGEST_OPENING) {
            end++;
        }
        return text.upTo(end).name();
    }

    /** Passes over a title in the open. One that speaks of start or accepting states may be part of the answer. */
    public static void passOver(Tokens title, Context context) {
        Set<Meaning> meanings = Meaning.within(title);
        if (meanings.contains(Meaning.STATE)
                && (meanings.contains(Meaning.START) || meanings.contains(Meaning.ACCEPT))) {
            context.object(title.fault("notation.prose"));
        } else if (!isCaption(title) && itemLabelEnd(title, 0) < title.size()) {
            context.note("notation.note.title", title.excerpt());
        }
    }

    /** Whether brackets open here that hold a remark in words or a number, such as {@code (seen a)} or {@code [2]}. */
    public static boolean isRemarkAt(Tokens line, int open) {
        if (!line.isAny(open, "([") || line.isSymbol(open) || !line.isSpaced(open) || open == 0) {
            return false;
        }
        Tokens word = line.slice(open + 1, line.wordEnd(open + 1));
        boolean number = !word.isEmpty()
                && word.digitsEnd(0) == word.size()
                && line.isAny(open + word.size() + 1, ")]")
                && !line.isOpen();
        boolean awaited = line.isAny(open - 1, ":=→,|") || (line.is(open - 1, '>') && line.isAny(open - 2, "-="));
        return (number || opensRemark(word.name())) && !Words.spells(word) && !awaited;
    }

    private static boolean opensRemark(String word) {
        return word.length() >= SHORTEST_WORD
                && Character.isLowerCase(word.charAt(1))
                && !Words.namesEmpty(word)
                && !ADDITIONS.contains(word);
    }

    /** The index at which a remark starts that ends the line, or the line's size. */
    public static int remarkStart(Tokens line) {
        for (int i = line.isAny(line.size() - 1, ")]") ? 0 : line.size(); i < line.size(); i = line.skip(i)) {
            if (isRemarkAt(line, i) && line.groupEnd(i) == line.size()) {
                return i;
            }
        }
        return line.size();
    }

    /** The index at which a number such as {@code (2)} or {@code (b)} starts that ends the line, or the line's size. */
    public static int numberStart(Tokens line) {
        int open = line.size() - 2;
        while (open > 0 && line.is(open, Token.Kind.DIGIT) && line.size() - open <= LONGEST_NUMBER) {
            open--;
        }
        open -= open == line.size() - 2 && isCounter(line.at(open).text()) ? 1 : 0;
        boolean brackets =
                line.is(open, '(') && line.is(line.size() - 1, ')') && open < line.size() - 2 && !line.isSymbol(open);
        boolean apart = open > 0 && line.isSpaced(open) && !line.isAny(open - 1, "|+∪=:>→·.");
        return brackets && apart ? open : line.size();
    }

    /** Passes over a remark. One such as "for all states" or "not accepting" may be part of the answer. */
    public static void passOverRemark(Tokens remark, Context context) {
        Set<Meaning> meanings = Meaning.within(remark);
        boolean marks = meanings.contains(Meaning.START) || meanings.contains(Meaning.ACCEPT);
        boolean general = meanings.contains(Meaning.ALL)
                && (meanings.contains(Meaning.STATE) || remark.word(1).equals("for") || meanings.size() == 1);
        if (context.isUnopposed() && (general || (marks && meanings.contains(Meaning.STATE)))) {
            context.object(remark.fault("notation.prose"));
        }
    }
}
