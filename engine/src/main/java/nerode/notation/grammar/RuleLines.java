package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.notation.machine.Heading;
import nerode.notation.machine.Prose;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import org.jspecify.annotations.Nullable;

/** Cuts a grammar's text into rules, whose sides are not yet split into symbols. */
public final class RuleLines {
    /** One left side with one alternative. */
    record Rule(Span left, Span right) {}

    private final Context context;
    private final List<Rule> rules = new ArrayList<>();
    private final Set<String> firstWords = new HashSet<>();
    private boolean arrows;
    private boolean braced;
    private boolean dangling;
    private long leftCharacters;
    private @Nullable Span start;
    private @Nullable Span tupleStart;

    RuleLines(Span text, Context context) {
        this.context = context;
        List<Span> lines = Prose.lines(text, context);
        for (Span line : lines) {
            arrows |= Fields.arrow(line, 0) > 0;
            if (line.skipLetters(0) > 2) {
                firstWords.add(line.before(line.skipLetters(0)).toString());
            }
        }
        for (Span line : lines) {
            Heading heading = Heading.of(line);
            boolean tuple = heading != null && heading.key() == Heading.Key.TUPLE;
            for (Span statement :
                    tuple ? List.of(line) : statements(withoutLabel(Fields.withoutNumber(line, context)))) {
                read(statement);
            }
        }
        if (rules.isEmpty()) {
            throw text.fault(0, "notation.grammar.no-rules");
        }
    }

    List<Rule> rules() {
        return rules;
    }

    /** The start symbol that a heading names. */
    @Nullable
    Span start() {
        return start;
    }

    /** The last part of {@code G = (V, Σ, P, S)}, which may be a start symbol or only stand for one. */
    @Nullable
    Span tupleStart() {
        return tupleStart;
    }

    /** The place of the {@code =} or {@code :} behind a single name, or -1. */
    public static int equalsSign(Span line) {
        int end = nameEnd(line, 0);
        int sign = line.skipSpaces(end);
        return end > 0 && line.isAny(sign, "=:") ? sign : -1;
    }

    private static int nameEnd(Span line, int from) {
        if (line.at(from) == '<') {
            return Math.max(from, Nonterminals.bracketEnd(line, from));
        }
        int end = from;
        while (end - from < Limits.MAX_NAME && (Character.isLetterOrDigit(line.at(end)) || line.isAny(end, "_'"))) {
            end++;
        }
        return end;
    }

    /** Without {@code 1.}, {@code (a)}, {@code *} or {@code Rule 2:} before a rule, or any label before the first. */
    private Span withoutLabel(Span line) {
        int arrow = arrows ? Fields.arrow(line, 0) : -1;
        Span left = line.before(Math.max(0, arrow));
        int end = left.containsAny("<[\"'{") ? -1 : left.indexOfAny(":=.)*", 0);
        if (end < 0 || end == left.length() - 1 || Heading.of(line) != null) {
            return line;
        }
        Span label = left.before(end);
        boolean spaced = left.isSpace(end + 1);
        boolean isLabel = switch (left.at(end)) {
            case '*' -> end == 0 && spaced;
            case ':', '=' -> rules.isEmpty() || label.containsAny("0123456789");
            default -> end > 0 && end < 5 && (label.skipDigits(0) == end || (spaced && !label.containsAny("ABCS ")));
        };
        return isLabel && !context.spells(left.before(end + 1)) ? line.after(end + 1) : line;
    }

    /** A semicolon ends a rule; so do a comma, and a semicolon that is a symbol, if another rule follows. */
    private List<Span> statements(Span line) {
        List<Span> statements = new ArrayList<>();
        int from = 0;
        for (int i = Fields.find(line, 0, ";,"); i >= 0; i = Fields.find(line, i + 1, ";,")) {
            int name = line.skipSpaces(i + 1);
            int end = nameEnd(line, name);
            boolean ruleFollows = end > name && Fields.arrowLength(line, line.skipSpaces(end)) > 0;
            boolean symbols = context.has(line.at(i)) && context.has('>');
            boolean ends = line.at(i) == ';' && !context.has(';') && !(context.isOpen() && name < line.length());
            if ((ruleFollows && !symbols) || ends) {
                Limits.add(statements, line.slice(from, i).strip(), line);
                from = i + 1;
            }
        }
        statements.add(line.after(from));
        return statements;
    }

    private void read(Span statement) {
        Heading heading = Heading.of(statement);
        Span line = statement;
        if (heading != null && (arrows || line.skipLetters(0) > 1) && !isRuleAfterAll(heading, line)) {
            if (!take(heading)) {
                return;
            }
            line = heading.value();
        }
        if (line.at(0) == '{' && (line != statement || (rules.isEmpty() && !context.has('{')))) {
            braced = true;
            line = line.after(1);
        }
        line = withoutPunctuation(line);
        if (!line.isEmpty() && !(arrows && isTitle(line))) {
            rule(withoutRemark(line));
        }
    }

    private boolean isTitle(Span line) {
        return Prose.isCaption(line, context) || (rules.isEmpty() && Prose.skipsTitle(line, context));
    }

    /** {@code (Term)} is no remark where Term has rules. */
    private Span withoutRemark(Span line) {
        Span rest = context.isOpen() ? line : Prose.withoutRemark(line, context);
        if (rest == line) {
            return line;
        }
        Span remark = line.after(rest.length()).inner();
        return firstWords.contains(remark.before(remark.skipLetters(0)).toString()) ? line : rest;
    }

    private boolean isRuleAfterAll(Heading heading, Span line) {
        boolean assigns = line.has(line.skipSpaces(nameEnd(line, 0)), ":=");
        return heading.key() != Heading.Key.BODY
                && (assigns || (!arrows && heading.value().containsAny("| ")));
    }

    /** Returns whether rules follow on the heading's line. */
    private boolean take(Heading heading) {
        switch (heading.key()) {
            case START -> {
                Span value = withoutPunctuation(heading.value());
                start = value.isWrappedIn('{', '}') ? value.inner() : value;
            }
            case ALPHABET -> context.declare(heading.symbols());
            case TUPLE -> {
                List<Span> parts = Fields.items(heading.value().inner(), ",");
                tupleStart = parts.get(parts.size() - 1);
                for (Span part : parts) {
                    if (Fields.isGroup(part, '{') && Fields.arrow(part, 0) > 0) {
                        statements(part.inner()).forEach(this::rule);
                    }
                }
            }
            case BODY, NONTERMINALS, TITLE -> {
                return heading.key() == Heading.Key.BODY;
            }
            default -> throw heading.value().fault(0, "notation.grammar.machine-heading");
        }
        return false;
    }

    private Span withoutPunctuation(Span line) {
        Span rest = line;
        for (char c : new char[] {'.', ',', '}'}) {
            boolean closes = c != '}' || (braced && rest.count('}') > rest.count('{'));
            boolean symbol = context.has(c) || rest.at(rest.length() - 2) == '\\';
            if (rest.last() == c && closes && !symbol) {
                rest = rest.before(rest.length() - 1);
            }
        }
        return rest;
    }

    private void rule(Span line) {
        int arrow = arrowOf(line);
        if (arrow > 0 && line.at(0) != '|' && !Fields.beforeArrow(line, arrow).isEmpty()) {
            Span right = line.has(arrow, ":=") || arrows ? Fields.afterArrow(line, arrow) : line.after(arrow + 1);
            alternatives(Fields.beforeArrow(line, arrow), right);
            return;
        }
        boolean marked = arrow == 0 || line.at(0) == '|';
        if (rules.isEmpty() || !(marked || dangling)) {
            throw line.fault("notation.grammar.no-arrow");
        }
        Span left = rules.get(rules.size() - 1).left();
        if (!marked) {
            rules.remove(rules.size() - 1);
        }
        alternatives(left, marked ? Fields.afterArrow(line, 0) : line);
    }

    private int arrowOf(Span line) {
        if (!arrows) {
            return equalsSign(line);
        }
        return Fields.arrow(line, line.at(0) == '<' ? Math.max(0, Nonterminals.bracketEnd(line, 0) - 1) : 0);
    }

    private void alternatives(Span left, Span right) {
        int from = 0;
        boolean slashes = !context.has('/') && !context.isOpen();
        for (int i = 0; i < right.length(); i = skip(right, i)) {
            if (right.at(i) == '|' || (right.at(i) == '/' && slashes)) {
                if (right.at(i) == '/') {
                    context.note("notation.note.read-as-union", "/");
                }
                add(left, right.slice(from, i).strip());
                from = i + 1;
            }
        }
        add(left, right.after(from));
        dangling = right.after(from).isEmpty();
    }

    private void add(Span left, Span right) {
        leftCharacters += left.length();
        Limits.checkWork(leftCharacters, left);
        Limits.add(rules, new Rule(left, right), right);
    }

    private int skip(Span right, int i) {
        if (right.at(i) == '\\') {
            return i + 2;
        }
        boolean prime = right.at(i) == '\'' && (Character.isLetterOrDigit(right.at(i - 1)) || right.at(i - 1) == '\'');
        int end = right.has(i, "<\"") ? Nonterminals.bracketEnd(right, i) : prime ? -1 : context.quotationEnd(right, i);
        return Math.max(i + 1, end);
    }
}
