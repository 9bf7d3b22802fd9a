package nerode.exercise.scanner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.core.IntList;
import nerode.core.Message;
import nerode.exercise.kind.ExerciseText;
import nerode.notation.outline.Decorations;
import nerode.notation.regex.RegexReader;
import nerode.notation.source.Context;
import nerode.notation.source.Located;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.Readings;
import nerode.notation.source.Source;
import nerode.notation.token.Slot;
import nerode.notation.token.Spellings;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;
import org.jspecify.annotations.Nullable;

/** Reads a scanner: one token rule a line, as {@code NAME: regex}. */
public final class TokenRulesReader {
    /** The slots of a rule. */
    private enum Part implements Slot {
        NAME,
        /** An arrow, colon or equals sign. */
        SIGN,
        /** Any tokens. They are read as a regex, which accounts for each. */
        REGEX;

        @Override
        public void addEnds(Tokens tokens, int from, IntList ends) {
            int end = this == NAME ? nameEnd(tokens, from) : this == SIGN ? signEnd(tokens, from) : from + 1;
            for (; end > from && end <= tokens.size(); end = this == REGEX ? end + 1 : from) {
                ends.add(end);
            }
        }

        private static int nameEnd(Tokens tokens, int from) {
            int end = tokens.isGlued(from) && tokens.isWordPart(from - 1) ? from : tokens.wordEnd(from);
            while (end > from
                    && tokens.is(end, '-')
                    && tokens.isGlued(end)
                    && tokens.isGlued(end + 1)
                    && tokens.is(end + 1, Token.Kind.LETTER)) {
                end = tokens.wordEnd(end + 1);
            }
            return end;
        }

        /** A sign that the alphabet can spell separates only before a space, or as one character at the name. */
        private static int signEnd(Tokens tokens, int from) {
            boolean assigns = tokens.is(from, ':') && tokens.is(from + 1, '=') && tokens.isGlued(from + 1);
            int end = Math.max(tokens.arrowEnd(from), assigns ? from + 2 : tokens.isAny(from, ":=≔") ? from + 1 : from);
            if (tokens.isSpaced(end) || !Words.spells(tokens.slice(from, end))) {
                return end;
            }
            return tokens.isGlued(from) && tokens.isAny(from, ":=") ? from + 1 : from;
        }
    }

    private static final Spellings NAME_FIRST = new Spellings(Part.values(), "NAME SIGN? REGEX\n< NAME > SIGN? REGEX");

    /** As in lex. */
    private static final Spellings NAME_LAST = new Spellings(Part.values(), """
            REGEX _ {? return NAME ;? }?
            REGEX SIGN NAME
            REGEX _ NAME
            """);

    /** A token's name, and the usual reading of its regex in each notation. */
    public record Rule(String name, List<Reading> readings) {}

    private final ReadOptions options;
    private final Map<String, String> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private TokenRulesReader(ReadOptions options, Collection<String> names) {
        this.options = options;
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
        for (Tokens written : ExerciseText.lines(text, new Context(options))) {
            Tokens line = ExerciseText.withoutItemLabel(written);
            boolean caption = rules.isEmpty()
                    && Decorations.isCaption(line)
                    && !names.isEmpty()
                    && !reader.known.containsKey(line.upTo(line.size() - 1).name());
            if (!caption) {
                ExerciseText.add(rules, new Located<>(reader.rule(line, names.isEmpty()), line.place(0)), line);
            }
        }
        if (rules.isEmpty()) {
            throw Source.original(text).fault(0, "answer.scanner.no-rule");
        }
        return rules;
    }

    private Rule rule(Tokens line, boolean anyName) {
        Spellings.Match first = NAME_FIRST.whole(line);
        Spellings.Match last = anyName ? null : NAME_LAST.whole(line);
        String name = first == null ? "" : first.get(Part.NAME).name();
        if (last != null && isNameLast(name, last.get(Part.NAME).name(), first)) {
            return rule(last);
        }
        if (first == null
                || (first.get(Part.REGEX).size() == 1 && first.get(Part.REGEX).isFree(0, ":="))) {
            throw line.fault(0, "answer.scanner.no-rule");
        }
        if (!anyName && !known.containsKey(name)) {
            throw line.fault(0, "answer.scanner.name", Message.excerpt(name), List.copyOf(known.values()));
        }
        known.putIfAbsent(name, name);
        return rule(first);
    }

    /** In "if IF" either word could be the name, so the one that is spelled like the task's is. */
    private boolean isNameLast(String first, String last, Spellings.@Nullable Match nameFirst) {
        if (nameFirst == null || !known.containsKey(first)) {
            return known.containsKey(last);
        }
        return last.equals(known.get(last))
                && !first.equals(known.get(first))
                && !nameFirst.get(Part.SIGN).isAny(0, ":=");
    }

    private Rule rule(Spellings.Match match) {
        String name = match.get(Part.NAME).name();
        Tokens regex = match.get(Part.REGEX);
        List<Reading> readings = Readings.of(regex.size(), options, context -> RegexReader.read(regex, context));
        return new Rule(known.getOrDefault(name, name), Reading.usualOf(readings));
    }
}
