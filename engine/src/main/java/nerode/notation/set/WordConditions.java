package nerode.notation.set;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nerode.core.Word;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;

/** Reads what is said of words. */
final class WordConditions {
    /** "w starts with x" and "x is a prefix of w" say the same. */
    private record PartSpelling(Condition.Place place, Keyword ofWhole, Keyword ofPart) {}

    private static final List<PartSpelling> PARTS = List.of(
            new PartSpelling(Condition.Place.START, Keyword.STARTS, Keyword.PREFIX_OF),
            new PartSpelling(Condition.Place.END, Keyword.ENDS, Keyword.SUFFIX_OF),
            new PartSpelling(Condition.Place.ANYWHERE, Keyword.CONTAINS, Keyword.FACTOR_OF));

    private final Cursor at;
    private final PhraseParser phrases;

    WordConditions(Cursor at, PhraseParser phrases) {
        this.at = at;
        this.phrases = phrases;
    }

    /** One predicate may serve a list, as in {@code x, y in a*}. It is read once for each. */
    Condition read() {
        List<Phrase> subjects = new ArrayList<>();
        do {
            subjects.add(subject());
        } while (at.takes(","));
        int start = at.index();
        List<Condition> all = new ArrayList<>();
        for (Phrase subject : subjects) {
            at.moveTo(start);
            all.add(predicate(subject));
        }
        return Condition.all(all);
    }

    /** A square bracket behind a variable opens a position, even if it is a symbol too. */
    private Phrase subject() {
        boolean indexed = at.seesVariable(true) && at.text.is(at.nameEnd(), '[');
        return indexed ? Phrase.variable(at.variable(true)) : phrases.phrase();
    }

    private Condition predicate(Phrase word) {
        if (at.sees("[")) {
            return position(word);
        }
        if (at.takes(Keyword.NOT_IN)) {
            return phrases.member(word, false).negated();
        }
        if (at.takes(Keyword.UNEQUAL)) {
            return new Condition.Equal(word, phrases.phrase()).negated();
        }
        if (!at.sees(Keyword.IN)) {
            at.takes(Keyword.IS);
        }
        return at.takes(Keyword.DOES_NOT) || at.takes(Keyword.NOT)
                ? property(word).negated()
                : property(word);
    }

    private Condition property(Phrase word) {
        if (at.takes(Keyword.IN)) {
            return phrases.member(word, false);
        }
        if (at.takes(Keyword.EQUAL)) {
            Phrase other = phrases.phrase();
            Condition equal = new Condition.Equal(word, other);
            return at.sees(Keyword.EQUAL) ? Condition.all(equal, at.nested(() -> property(other))) : equal;
        }
        if (at.takes(Keyword.PALINDROME)) {
            return new Condition.Equal(word, word.reverse());
        }
        for (PartSpelling spelling : PARTS) {
            if (at.takes(spelling.ofWhole)) {
                return new Condition.Has(word, spelling.place, phrases.phrase());
            }
            if (at.takes(spelling.ofPart)) {
                return new Condition.Has(phrases.phrase(), spelling.place, word);
            }
        }
        throw at.expected("predicate");
    }

    /** {@code w[2] = a} or {@code w[1] != w[-1]}. Both are false where a word is too short. */
    private Condition position(Phrase word) {
        Term position = index();
        boolean unequal = at.takes(Keyword.UNEQUAL);
        if (!unequal && !at.takes(Keyword.EQUAL)) {
            throw at.expected("equality");
        }
        int start = at.index();
        Phrase other = subject();
        IntStream symbols = IntStream.range(0, at.context.alphabet().size());
        if (at.sees("[")) {
            Term second = index();
            return Condition.any(symbols.mapToObj(symbol ->
                            Condition.all(new Condition.At(word, position, symbol), is(other, second, symbol, unequal)))
                    .toList());
        }
        Word symbol = other.literal()
                .filter(found -> found.length() == 1)
                .orElseThrow(() -> at.text.fault(start, "set.one-symbol"));
        return is(word, position, symbol.at(0), unequal);
    }

    private Condition is(Phrase word, Term position, int symbol, boolean anyOther) {
        return Condition.any(IntStream.range(0, at.context.alphabet().size())
                .filter(each -> (each == symbol) != anyOther)
                .<Condition>mapToObj(each -> new Condition.At(word, position, each))
                .toList());
    }

    private Term index() {
        at.expect("[");
        int start = at.index();
        Term position = phrases.terms().sum();
        if (position.equals(new Term.Constant(0))) {
            throw at.text.fault(start, "set.position-zero");
        }
        at.expect("]");
        return position;
    }
}
