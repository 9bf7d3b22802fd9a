package nerode.notation.set;

import java.util.List;
import java.util.stream.Stream;
import nerode.notation.regex.RegexParser;
import nerode.notation.regex.Repetition;
import nerode.notation.source.RegexNotation;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.regular.Regex;
import nerode.sets.syntax.Condition;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;
import nerode.sets.syntax.Variables;
import org.jspecify.annotations.Nullable;

/** Reads words with variables and exponents, and the regexes that stand among them. */
final class PhraseParser {
    private static final int MOST_FACTORS = 60;

    private final Cursor at;
    private final Tokens text;
    private final TermParser terms;

    /** Only while the left side is read: what its regexes, which stand as variables, must meet. */
    private @Nullable List<Condition> leftSide;

    PhraseParser(Cursor at) {
        this.at = at;
        this.text = at.text;
        this.terms = new TermParser(at, this);
    }

    TermParser terms() {
        return terms;
    }

    Phrase leftSide(List<Condition> conditions) {
        leftSide = conditions;
        Phrase pattern = phrase(true);
        leftSide = null;
        return pattern;
    }

    Phrase phrase() {
        return phrase(false);
    }

    private Phrase phrase(boolean outermost) {
        Phrase phrase = factor(outermost);
        while (startsFactor() && !at.seesWord()) {
            if (phrase.factors().size() >= MOST_FACTORS) {
                throw text.fault(at.index(), "set.too-many-factors", MOST_FACTORS);
            }
            phrase = phrase.then(factor(outermost));
        }
        return phrase;
    }

    private boolean startsFactor() {
        int i = at.index();
        if (text.isSymbol(i)) {
            // A symbol that is a sign of the notation too is that sign where it stands apart.
            return !at.sees("|:,=<>") || text.isGlued(i);
        }
        return switch (text.at(i).kind()) {
            case LETTER, DIGIT, ESCAPED, QUOTATION, EMPTY_WORD -> true;
            default -> at.sees("({·∘") || (text.isOpen() && at.sees("#$@"));
        };
    }

    private Phrase factor(boolean outermost) {
        if (!text.isSymbol(at.index())) {
            at.takes("·∘");
        }
        if (outermost && leftSide != null && seesRegex()) {
            Phrase word = Phrase.variable("@" + at.index());
            leftSide.add(regexFactor(word));
            return word;
        }
        Phrase phrase = atom();
        while (!text.isSymbol(at.index()) && at.takes("^")) {
            phrase = takesReversal() ? phrase.reverse() : power(phrase);
        }
        return phrase;
    }

    private Phrase power(Phrase base) {
        int start = at.index();
        Term exponent = terms.exponent();
        if (leftSide == null && text.slice(start, at.index()).contains("-")) {
            throw text.fault(start, "set.minus-in-condition");
        }
        at.evident |= !Variables.of(exponent).isEmpty();
        return base.power(exponent);
    }

    private boolean takesReversal() {
        int i = at.index();
        boolean bracketed = text.isAny(i, "({")
                && List.of("R", "rev")
                        .contains(text.slice(i, text.skip(i)).inner().name());
        if (!bracketed && !text.is(i, 'R')) {
            return false;
        }
        at.moveTo(text.skip(i));
        at.evident = true;
        return true;
    }

    private Phrase atom() {
        int i = at.index();
        if (!text.isSymbol(i) && at.takes("(")) {
            Phrase inner = at.nested(this::phrase);
            at.expect(")");
            return inner;
        }
        if (seesVariable()) {
            return Phrase.variable(at.variable(true));
        }
        if (!text.isSymbol(i) && (!startsFactor() || at.sees("{Σ") || at.seesVariable(false))) {
            throw at.expected("word");
        }
        return Phrase.of(at.symbols());
    }

    private boolean seesVariable() {
        int i = at.index();
        if (!text.is(i, Token.Kind.LETTER) || at.sees("Σ") || at.seesVariable(false)) {
            return false;
        }
        return at.seesVariable(true) || (!text.isSymbol(i) && (!text.isOpen() || at.sees(Cursor.WORD_LETTERS)));
    }

    private int atomEnd() {
        return text.isSymbol(at.index()) ? at.index() + 1 : text.skip(at.index());
    }

    /** The index behind a star or a raised plus here, or -1. */
    private int starEnd(int i) {
        if (text.isSymbol(i)) {
            return -1;
        }
        Repetition raised = text.is(i, '^') ? Repetition.exponent(text, i) : null;
        return text.is(i, '*') ? i + 1 : raised != null && raised.min() != raised.max() ? raised.end() : -1;
    }

    /** {@code a*}, {@code Σ^n} or <code>{a,b}</code>. */
    private boolean seesRegex() {
        int i = at.index();
        boolean choice = at.sees("{Σ")
                || (at.sees("(") && text.slice(i, atomEnd()).inner().items("|∪").size() > 1);
        return (choice && !text.isSymbol(i)) || (startsFactor() && starEnd(atomEnd()) > 0);
    }

    private Condition regexFactor(Phrase word) {
        int start = at.index();
        int end = Math.max(atomEnd(), starEnd(atomEnd()));
        Regex regex = regexUpTo(end);
        if (!at.takes("^")) {
            return new Condition.Matches(word, regex);
        }
        if (!Regex.isOneSymbol(regex)) {
            throw text.fault(start, "set.power-of-regex");
        }
        Term length = terms.exponent();
        at.evident |= !Variables.of(length).isEmpty();
        return Condition.all(
                new Condition.Matches(word, Regex.star(regex)),
                new Condition.Compare(Term.length(word), Condition.Relation.EQUAL, length));
    }

    /** What follows "in": a regex that runs to the end of its condition, or to the bar if it is on the left side. */
    Condition member(Phrase word, boolean beforeBar) {
        int caret = atomEnd();
        if (text.is(caret, '^') && Repetition.exponent(text, caret) == null) {
            return regexFactor(word);
        }
        int end = at.index();
        while (end < text.size() && !endsRegex(end, beforeBar)) {
            end = text.isSymbol(end) ? end + 1 : text.skip(end);
        }
        return new Condition.Matches(word, regexUpTo(end));
    }

    private boolean endsRegex(int i, boolean beforeBar) {
        if (text.isAny(i, beforeBar ? ",;})∧|:" : ",;})∧") && (!text.isSymbol(i) || text.isSpaced(i))) {
            return true;
        }
        boolean word = text.isSpaced(i) && (text.isFree(i, "&") || text.wordEnd(i) > i + 1);
        return word
                && Stream.of(Keyword.AND, Keyword.OR, Keyword.COMMA, Keyword.FOR_SOME)
                        .anyMatch(next -> next.end(text, i) > 0);
    }

    /** Whoever writes a bar or a comma for union, or ends on a plus, means one or more by {@code +}. */
    private Regex regexUpTo(int end) {
        Tokens part = text.slice(at.index(), end);
        if (part.isEmpty()) {
            throw at.expected("regex");
        }
        boolean posix = at.context.options().notation() == RegexNotation.AUTO
                && (part.contains("|∪,") || (part.is(part.size() - 1, '+') && !part.contains("(")));
        at.context.settle(posix ? RegexNotation.POSIX : null);
        at.moveTo(end);
        return RegexParser.ofPart(part, at.context);
    }
}
