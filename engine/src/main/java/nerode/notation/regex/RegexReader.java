package nerode.notation.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nerode.core.IntList;
import nerode.notation.outline.Decorations;
import nerode.notation.source.Context;
import nerode.notation.token.Lexer;
import nerode.notation.token.Slot;
import nerode.notation.token.Spellings;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.notation.token.Words;
import nerode.regular.RegularExpression;
import org.jspecify.annotations.Nullable;

/** Reads a regex, with the definitions before it and without what people write around it. */
public final class RegexReader {
    private static final int MOST_DEFINITIONS = 1000;

    /** The slot of a label. */
    private enum Part implements Slot {
        /** {@code R}, {@code L(r)}, {@code R.E.}, {@code <digit>}, {@code Regular expression}. */
        NAME;

        private static final int LONGEST = 40;

        @Override
        public void addEnds(Tokens tokens, int from, IntList ends) {
            int end = tokens.isFree(from, "<") ? tokens.groupEnd(from) : from;
            boolean abbreviated = tokens.at(from).isCapital() && !tokens.isSymbol(from);
            while (tokens.is(from, Token.Kind.LETTER) && end - from < LONGEST && goesOn(tokens, end, abbreviated)) {
                end = tokens.skip(end);
            }
            if (end > from) {
                ends.add(end);
            }
        }

        private static boolean goesOn(Tokens tokens, int index, boolean abbreviated) {
            boolean group = tokens.is(index, '(') && tokens.groupEnd(index) == tokens.wordEnd(index + 1) + 1;
            return tokens.isWordPart(index) || group || (abbreviated && tokens.is(index, '.'));
        }
    }

    /** Loaded only for a text that may have a label. */
    private static final class Labels {
        static final Spellings SPELLINGS = new Spellings(Part.values(), """
                let|sei|sea|soit|seja NAME '=≔'
                NAME ->
                NAME : =
                NAME '=:≔'
                ans . _
                the|my regex is
                the|my regular expression is
                der reguläre ausdruck ist
                """);

        private Labels() {}
    }

    /** A regex, and the label before it, which is a definition's name if a later regex uses it. */
    private record Statement(Tokens name, Tokens body) {}

    private final Context context;
    private final List<Statement> statements = new ArrayList<>();

    private boolean answerFirst;

    private RegexReader(Context context) {
        this.context = context;
    }

    public static RegularExpression read(Tokens text, Context context) {
        // Without spaces and these signs, nothing can stand around the regex.
        if (!text.hasSpaces() && !text.contains("\n:=≔>→;/.") && text.size() > 1 && !text.is(0, 'L')) {
            return new RegularExpression(
                    context.alphabet(),
                    new RegexParser(text, false, Definitions.NONE, context)
                            .parse()
                            .regex());
        }
        RegexReader reader = new RegexReader(context);
        Tokens rest = reader.withoutItemLabel(reader.withoutItemLabel(text));
        if (rest.contains("\n:=≔>→") || (rest.at(0).isCapital() && !rest.mayBeSymbol(0))) {
            rest.lines().forEach(reader::line);
        } else {
            reader.statements.add(new Statement(rest.upTo(0), rest));
        }
        if (reader.statements.isEmpty()) {
            throw text.fault(text.size(), "notation.regex.missing");
        }
        return reader.parse();
    }

    /** Over {a, b}, {@code a. b*} may be item a or a concatenation. */
    private Tokens withoutItemLabel(Tokens text) {
        int end = Decorations.itemLabelEnd(text, 0);
        Tokens label = text.upTo(end);
        if (end == 0 || end == text.size() || text.isAny(end, "|∪*+?·∘)") || (end == 1 && text.isSymbol(0))) {
            return text;
        }
        boolean parses = end > 1 && mayBeOperand(label);
        boolean setOff = label.is(end - 1, '.') && (text.is(end, Trait.SET_OFF) || text.is(end, '\n'));
        if (parses && !setOff && (recurs(label, text.from(end)) || !context.doubt("item label"))) {
            return text;
        }
        if (parses || label.isOnly("*+·∘")) {
            context.note("notation.note.item-label", label.excerpt());
        }
        return text.from(end);
    }

    /** In {@code a. (a+b)*. b} and {@code (a) (a|b)* (b)}, what looks like a label is the author's way to write. */
    private static boolean recurs(Tokens label, Tokens rest) {
        boolean dot = label.is(label.size() - 1, '.');
        return IntStream.range(0, rest.size())
                .anyMatch(i -> dot ? rest.is(i, '.') && rest.isSpaced(i + 1) : rest.is(i, '(') && rest.is(i + 2, ')'));
    }

    private static boolean mayBeOperand(Tokens label) {
        boolean bracketed = label.isAny(0, "([");
        Tokens counter = label.slice(bracketed ? 1 : 0, label.size() - 1);
        return (Words.spells(counter) || label.isOpen()) && (bracketed || label.is(label.size() - 1, '.'));
    }

    private void line(Tokens line) {
        int start = 0;
        for (int i = 0; i <= line.size(); i++) {
            boolean where = i < line.size()
                    && line.isSpaced(i)
                    && line.is(i, 'w')
                    && List.of("where", "wobei").contains(line.word(i));
            int next = where ? line.wordEnd(i) : i + 1;
            if (i == line.size() || ((where || line.isFree(i, ";,")) && label(line.from(next)) != null)) {
                statement(line.slice(start, where && line.is(i - 1, ',') ? i - 1 : i));
                answerFirst |= where;
                start = next;
            }
        }
    }

    private void statement(Tokens text) {
        if (text.isEmpty()) {
            return;
        }
        boolean opens = statements.stream().allMatch(earlier -> earlier.body.isEmpty());
        Tokens body = opens ? withoutItemLabel(text) : text;
        Tokens name = text.upTo(0);
        for (int count = 0; count < 2; count++) {
            Spellings.Match label = label(body);
            if (label != null) {
                name = label.has(Part.NAME) ? label.get(Part.NAME) : label.whole();
                // As in "Ans:- a*".
                body = body.from(
                        body.isFree(label.end(), "-") && body.isSpaced(label.end() + 1)
                                ? label.end() + 1
                                : label.end());
            }
        }
        boolean alphabet = (name.isOnly("Σ") || name.name().equalsIgnoreCase("alphabet")) && !body.contains("*");
        if (statements.isEmpty() && isTitle(text, name)) {
            Decorations.passOver(text, context);
        } else if (!alphabet) {
            add(new Statement(name, body));
        }
    }

    /** A title stands on a line of its own, above the regex. */
    private static boolean isTitle(Tokens text, Tokens name) {
        boolean above = text.isBeforeLineBreak();
        return above
                && Decorations.isTitle(text)
                && !Words.spells(text.upTo(text.wordEnd(0)))
                && (name.isEmpty() || !text.contains("*+") || text.is(0, 'L'));
    }

    /** A line with no label goes on the one above, unless it uses that one's name. */
    private void add(Statement next) {
        Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        if (last != null && (last.body.isEmpty() || (next.name.isEmpty() && !mentions(next.body, last.name)))) {
            Tokens body = last.body.isEmpty() ? next.body : last.body.through(next.body);
            statements.set(statements.size() - 1, new Statement(next.name.isEmpty() ? last.name : next.name, body));
        } else if (statements.size() == MOST_DEFINITIONS) {
            throw next.body.fault(0, "notation.too-many-parts", MOST_DEFINITIONS);
        } else {
            statements.add(next);
        }
    }

    private static boolean mentions(Tokens body, Tokens name) {
        Definitions one = new Definitions(name.isEmpty() ? List.of() : List.of(name.name()));
        for (int i = 0; i < body.size(); i++) {
            if (one.useEnd(body, i) > i) {
                return true;
            }
        }
        return false;
    }

    /** What symbols spell is no label. Nor, without a task, is the {@code a=} of {@code a=b}. */
    private static Spellings.@Nullable Match label(Tokens text) {
        Spellings.Match label = Labels.SPELLINGS.at(text, 0, end -> true);
        if (label == null || !label.has(Part.NAME)) {
            return text.isOpen() ? null : label;
        }
        Tokens name = label.get(Part.NAME);
        boolean symbols = text.isOpen()
                ? !name.at(0).isCapital()
                        && !text.isSpaced(label.end())
                        && label.end() == name.size() + 1
                        && label.end() < text.size()
                : name.isSymbol(0)
                        && (text.isSymbol(name.size())
                                || (name.size() == 1 && name.at(0).text().length() == 1));
        return symbols ? null : label;
    }

    /** The answer is the last regex, or the first if "where" leads on to the names in it. */
    private RegularExpression parse() {
        if (answerFirst) {
            statements.add(statements.remove(0));
        }
        List<Statement> named = statements.subList(0, statements.size() - 1);
        Definitions definitions = named.isEmpty()
                ? Definitions.NONE
                : new Definitions(named.stream()
                        .map(statement -> statement.name.name())
                        .filter(name -> !name.isEmpty())
                        .toList());
        for (Statement statement : named) {
            definitions.define(statement.name, parse(statement.body, definitions));
        }
        Definitions.Value answer = parse(statements.get(named.size()).body, definitions);
        for (Statement statement : named) {
            if (!definitions.isUsed(statement.name)) {
                throw statement.name.through(statement.body).fault("notation.regex.unused");
            }
        }
        return new RegularExpression(context.alphabet(), answer.regex());
    }

    private Definitions.Value parse(Tokens text, Definitions definitions) {
        Tokens body = unwrapped(withoutRemark(text));
        if (body.isEmpty()) {
            throw text.fault(text.size(), "notation.regex.missing");
        }
        return new RegexParser(body, false, definitions, context).parse();
    }

    /** Without words in brackets at the end, or an equation's number that stands well apart. */
    private static Tokens withoutRemark(Tokens text) {
        if (!text.is(text.size() - 1, ')') || text.isOpen()) {
            return text;
        }
        int remark = Decorations.remarkStart(text);
        int number = Decorations.numberStart(text);
        boolean words = remark < text.size()
                && text.wordEnd(text.wordEnd(remark + 1)) > text.wordEnd(remark + 1)
                && !text.from(remark).contains("*+|∪");
        return text.upTo(words ? remark : text.is(number, Trait.SET_OFF) ? number : text.size());
    }

    /** Without a closing semicolon, and without {@code L(…)}, slashes or quotes around the whole. */
    private Tokens unwrapped(Tokens text) {
        Tokens body =
                text.is(text.size() - 1, ';') && !text.isSymbol(text.size() - 1) ? text.upTo(text.size() - 1) : text;
        if (body.isFree(0, "L") && body.from(1).isGroup("(")) {
            body = body.from(1);
        }
        if (body.size() > 2 && body.isFree(0, "/") && body.is(body.size() - 1, '/')) {
            body = body.inner();
        }
        String quoted = body.size() == 1 && body.is(0, Token.Kind.QUOTATION) ? body.name() : "";
        boolean operators = quoted.length() > 1 && quoted.chars().anyMatch(c -> RegexSigns.OPERATORS.indexOf(c) >= 0);
        return operators && !context.spells(body.quoted(0))
                ? Lexer.read(body.quoted(0), Lexer.Mode.LABEL, context)
                : body;
    }
}
