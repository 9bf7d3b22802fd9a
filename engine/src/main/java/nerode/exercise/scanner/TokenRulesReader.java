package nerode.exercise.scanner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.core.Message;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.grammar.Nonterminals;
import nerode.notation.machine.Prose;
import nerode.notation.regex.RegexReader;
import nerode.notation.source.Context;
import nerode.notation.source.Located;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Reads a scanner: one token rule a line, as {@code NAME: regex}. */
public final class TokenRulesReader {
    private static final List<String> SEPARATORS = List.of("::=", ":=", "->", "=>", "→", ":", "=");

    private static final Pattern ACTION = Pattern.compile("\\s(?:\\{ ?)?return (\\w{1,99});? ?}?$");

    /** A token's name, and the readings of its regex as {@link DescriptionReader#read} gives them. */
    public record Rule(String name, List<Reading> readings) {}

    private final Context context;
    private final Map<String, String> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private TokenRulesReader(ReadOptions options, Collection<String> names) {
        context = new Context(options, null);
        names.forEach(name -> known.put(name, name));
    }

    /**
     * Names that differ only in letter case come back in one spelling.
     *
     * @param names the tokens that the rules may have, which may then also stand last, as in lex; any if there are none
     */
    public static List<Located<Rule>> read(String text, ReadOptions options, Collection<String> names) {
        TokenRulesReader reader = new TokenRulesReader(options, names);
        List<Located<Rule>> rules = new ArrayList<>();
        for (Span written : ExerciseText.lines(text, reader.context)) {
            Span line = Fields.withoutNumber(written, reader.context);
            boolean caption = rules.isEmpty()
                    && Prose.isCaption(line, reader.context)
                    && !names.isEmpty()
                    && !reader.known.containsKey(line.before(line.length() - 1).toString());
            if (!caption) {
                ExerciseText.add(rules, new Located<>(reader.rule(reader.plain(line), names.isEmpty()), line), line);
            }
        }
        if (rules.isEmpty()) {
            throw Source.original(text).fault(0, "answer.scanner.no-rule");
        }
        return rules;
    }

    /** With the bare name for {@code <NAME>} in front, or for lex's <code>{ return NAME; }</code> behind. */
    private Span plain(Span line) {
        int close = Nonterminals.bracketEnd(line, 0);
        if (close > 0 && known.containsKey(Nonterminals.nameOf(line.before(close)))) {
            return line.blanking(close - 1, close).after(1);
        }
        Matcher action = ACTION.matcher(line.toString());
        return action.find() ? line.blanking(action.start(), action.start(1)).before(action.end(1)) : line;
    }

    private Rule rule(Span line, boolean anyName) {
        int end = 0;
        while (isNamePart(line, end)) {
            end++;
        }
        String first = line.before(end).toString();
        if (anyName && end > 0) {
            known.putIfAbsent(first, first);
        }
        int start = line.length();
        while (isNamePart(line, start - 1)) {
            start--;
        }
        String last = line.after(start).toString();
        if (!anyName
                && start > 0
                && isNameLast(first, last, line.after(end))
                && (line.isSpace(start - 1) || Fields.arrow(line, 0) >= 0)) {
            return rule(last, withoutTrailingArrow(line.before(start)));
        }
        if (!known.containsKey(first)) {
            throw anyName || end == 0
                    ? line.fault(0, "answer.scanner.no-rule")
                    : line.fault(0, "answer.scanner.name", Message.excerpt(first), List.copyOf(known.values()));
        }
        return rule(first, withoutSeparator(line, end));
    }

    /** In "if IF" either word could be the name, so the one that is spelled like the task's is. */
    private boolean isNameLast(String first, String last, Span afterFirst) {
        if (!known.containsKey(first)) {
            return known.containsKey(last);
        }
        return last.equals(known.get(last)) && !first.equals(known.get(first)) && !afterFirst.isAny(0, ":=");
    }

    private Rule rule(String name, Span regex) {
        if (regex.isEmpty()) {
            throw regex.fault(0, "answer.scanner.no-rule");
        }
        return new Rule(known.getOrDefault(name, name), RegexReader.read(regex, context.copy()));
    }

    /** A sign that the alphabet can spell separates only if a space follows it, or if it is one character at the name. */
    private Span withoutSeparator(Span line, int nameEnd) {
        int at = line.skipSpaces(nameEnd);
        for (String separator : SEPARATORS) {
            int end = at + separator.length();
            if (line.has(at, separator)
                    && (line.isSpace(end) || !context.spells(line.slice(at, end)) || end == nameEnd + 1)) {
                return line.after(end);
            }
        }
        return line.after(at);
    }

    private Span withoutTrailingArrow(Span text) {
        for (String separator : SEPARATORS) {
            int at = text.length() - separator.length();
            if (at > 0 && text.has(at, separator) && (text.isSpace(at - 1) || !context.spells(text.after(at)))) {
                return text.before(at);
            }
        }
        return text;
    }

    private static boolean isNamePart(Span line, int i) {
        char c = line.at(i);
        boolean hyphen = c == '-' && Character.isLetter(line.at(i - 1)) && Character.isLetter(line.at(i + 1));
        return Character.isLetterOrDigit(c) || c == '_' || hyphen;
    }
}
