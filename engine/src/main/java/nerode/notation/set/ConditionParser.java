package nerode.notation.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Variables;

/** Reads the logic of a condition: {@code not} binds closest, then {@code and}, then {@code or}, then the comma. */
final class ConditionParser {
    private final Cursor at;
    private final NumberConditions numbers;
    private final WordConditions words;
    private final PhraseParser phrases;

    ConditionParser(Cursor at, PhraseParser phrases) {
        this.at = at;
        this.phrases = phrases;
        this.numbers = new NumberConditions(at, phrases.terms());
        this.words = new WordConditions(at, phrases);
    }

    Condition list() {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(alternatives());
        } while (at.takes(Keyword.COMMA));
        return Condition.all(parts);
    }

    private Condition alternatives() {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(conjunction());
        } while (at.takes(Keyword.OR));
        return Condition.any(parts);
    }

    private Condition conjunction() {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(unary());
            if (at.takes(Keyword.FOR_SOME)) {
                parts.add(at.either(this::atom, this::names));
            }
        } while (at.takes(Keyword.AND));
        return Condition.all(parts);
    }

    /** The variables behind "for some", which holds for every variable anyway. */
    private Condition names() {
        do {
            if (!at.seesVariable(true) && !at.seesVariable(false)) {
                throw at.expected("variable");
            }
            at.moveTo(at.nameEnd());
        } while (at.takes(","));
        return Condition.All.TRUE;
    }

    private Condition unary() {
        if (at.takes(Keyword.NOT)) {
            return new Condition.Not(at.nested(this::unary));
        }
        if (at.takes(Keyword.EVERY_PREFIX)) {
            return at.nested(this::everyPrefix);
        }
        return at.sees("(") ? at.either(this::bracketed, this::atom) : atom();
    }

    private Condition bracketed() {
        at.expect("(");
        Condition inner = at.nested(this::list);
        at.expect(")");
        return inner;
    }

    private Condition atom() {
        if (at.atEnd()) {
            throw at.expected("condition");
        }
        if (at.sees(Keyword.BIN)) {
            return numbers.read();
        }
        boolean word = at.seesVariable(true) || (at.sees(Cursor.WORD_LETTERS) && !at.seesVariable(false));
        return word ? at.either(words::read, numbers::read) : at.either(numbers::read, words::read);
    }

    /** The body goes on past a comma as long as it speaks of the prefix. */
    private Condition everyPrefix() {
        String name = at.name();
        if (!at.text.is(at.index(), Token.Kind.LETTER)
                || at.seesWord()
                || at.seesVariable(true)
                || at.seesVariable(false)) {
            throw at.expected("new-variable");
        }
        String prefix = name + "@" + at.index();
        at.moveTo(at.nameEnd());
        if (!at.takes(Keyword.OF)) {
            throw at.expected("of");
        }
        Phrase word = phrases.phrase();
        at.expect(":,");
        at.prefixes.put(name, prefix);
        List<Condition> parts = new ArrayList<>();
        try {
            do {
                parts.addAll(alternatives().conjuncts());
            } while (mentionsAhead(name) && at.takes(Keyword.COMMA));
        } finally {
            at.prefixes.remove(name);
        }
        Map<Boolean, List<Condition>> onPrefix = parts.stream()
                .collect(Collectors.partitioningBy(
                        part -> Variables.of(part).words().contains(prefix)));
        List<Condition> all = new ArrayList<>(onPrefix.getOrDefault(false, List.of()));
        all.add(new Condition.EveryPrefix(prefix, word, Condition.all(onPrefix.getOrDefault(true, List.of()))));
        return Condition.all(all);
    }

    private boolean mentionsAhead(String name) {
        List<Tokens> items = at.text.from(at.index()).items(",;");
        Tokens next = items.isEmpty() ? at.text.upTo(0) : items.get(0);
        return Keyword.EVERY_PREFIX.end(next, 0) < 0
                && IntStream.range(0, next.size())
                        .anyMatch(i -> (next.isSpaced(i) || !next.isWordPart(i - 1))
                                && next.word(i).equals(name));
    }
}
