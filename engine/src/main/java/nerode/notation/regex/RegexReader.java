package nerode.notation.regex;

import java.util.List;
import nerode.core.InputException;
import nerode.notation.machine.Heading;
import nerode.notation.source.Context;
import nerode.notation.source.Quotes;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.Tidy;
import nerode.regular.RegularExpression;

/** Reads a regex in the notations that a task allows, without what people write around one. */
public final class RegexReader {
    private static final int MAX_LABEL = 40;
    private static final List<String> OPENINGS =
            List.of("Ans. ", "The regex is ", "The regular expression is ", "Der reguläre Ausdruck ist ");

    private RegexReader() {}

    public static List<Reading> read(Span text, Context context) {
        Span body = body(text.strip(), context);
        RegexNotation notation = context.options().notation();
        Context first = context.copy();
        RegexParser textbook = new RegexParser(body, RegexParser.Dialect.TEXTBOOK, first);
        Reading reading;
        try {
            RegularExpression regex = textbook.parse();
            if (!textbook.dependsOnNotation()) {
                return List.of(first.reading(regex, RegexNotation.AUTO));
            }
            reading = first.reading(regex, RegexNotation.TEXTBOOK);
        } catch (InputException e) {
            if (notation == RegexNotation.TEXTBOOK || !textbook.dependsOnNotation()) {
                throw e;
            }
            return List.of(posix(body, context));
        }
        return switch (notation) {
            case TEXTBOOK -> List.of(reading);
            case POSIX -> List.of(posix(body, context));
            case AUTO -> withPosix(reading, body, context);
        };
    }

    private static List<Reading> withPosix(Reading textbook, Span body, Context context) {
        try {
            return List.of(textbook, posix(body, context));
        } catch (InputException e) {
            return List.of(textbook);
        }
    }

    private static Reading posix(Span body, Context context) {
        return context.reading(new RegexParser(body, RegexParser.Dialect.POSIX, context).parse(), RegexNotation.POSIX);
    }

    private static Span body(Span text, Context context) {
        Span body = text;
        int lineEnd = text.indexOf('\n');
        Heading heading = lineEnd < 0 ? null : Heading.of(text.before(lineEnd));
        if (heading != null && heading.key() == Heading.Key.ALPHABET) {
            context.declare(heading.symbols());
            body = text.after(lineEnd);
        }
        body = unwrapped(withoutLabel(withoutLabel(withoutNumber(body, context), context), context), context);
        if (body.isEmpty()) {
            throw text.fault(text.length(), "notation.regex.missing");
        }
        return body;
    }

    /** Without {@code a)} or {@code 2.} in front, where that could not be part of the regex. */
    private static Span withoutNumber(Span text, Context context) {
        if (!text.isAny(1, ").") || !text.isSpace(2) || !Character.isLetterOrDigit(text.at(0))) {
            return text;
        }
        return text.at(1) == ')' || (!context.has(text.at(0)) && !context.isOpen() && text.at(0) != 'Σ')
                ? text.after(2)
                : text;
    }

    /** Without a closing semicolon, and without {@code L(…)}, slashes or quotes around the whole. */
    private static Span unwrapped(Span text, Context context) {
        Span body = text;
        if (body.last() == ';' && !context.has(';') && !context.isOpen()) {
            body = body.before(body.length() - 1);
        }
        if (body.has(0, "L(") && !context.has('L') && Fields.groupEnd(body, 1) == body.length()) {
            body = body.after(1);
        }
        if (body.isWrappedIn('/', '/') && body.length() > 2 && !context.has('/') && !context.isOpen()) {
            body = body.inner();
        }
        if (context.quotationEnd(body, 0) == body.length() && isQuotedRegex(body, context)) {
            body = Tidy.of(body.inner(), Tidy.Mode.LABEL, context);
        }
        return body;
    }

    private static boolean isQuotedRegex(Span quotation, Context context) {
        Span content = Quotes.content(quotation);
        return content.length() > 1 && content.containsAny(RegexParser.OPERATORS) && !context.spells(content);
    }

    /** Without {@code L =}, {@code r1 :=} or {@code Regex:} in front. */
    private static Span withoutLabel(Span text, Context context) {
        if (!Character.isLetter(text.at(0)) || context.symbolLength(text, 0) > 1) {
            return text;
        }
        int end = labelEnd(text, context);
        if (!text.isAny(end, "=:")) {
            return withoutSentence(text, context);
        }
        Span label = text.before(end);
        boolean symbols = context.isOpen()
                ? !Character.isUpperCase(text.at(0)) && text.at(end + 1) != ' ' && !text.has(end, ":=")
                : context.symbolLength(text, 0) > 0 && (context.has(text.at(end)) || context.spells(label));
        if (symbols || label.count('(') != label.count(')')) {
            return text;
        }
        return text.after(text.has(end, ":=") || (text.has(end, ":- ") && !context.has('-')) ? end + 2 : end + 1);
    }

    private static int labelEnd(Span text, Context context) {
        // The dots of "R.E. =".
        String signs = Character.isUpperCase(text.at(0)) && context.symbolLength(text, 0) == 0 ? " _'()." : " _'()";
        int end = 0;
        while (end < MAX_LABEL && (Character.isLetterOrDigit(text.at(end)) || text.isAny(end, signs))) {
            end++;
        }
        return end;
    }

    private static Span withoutSentence(Span text, Context context) {
        if (context.isOpen() || context.symbolLength(text, 0) > 0) {
            return text;
        }
        for (String opening : OPENINGS) {
            if (text.has(0, opening)) {
                return text.after(opening.length());
            }
        }
        return text;
    }
}
