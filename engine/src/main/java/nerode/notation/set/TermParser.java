package nerode.notation.set;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.sets.syntax.Phrase;
import nerode.sets.syntax.Term;

/** Reads numbers. */
final class TermParser {
    static final int LARGEST = 1_000_000;

    /** Letters that go on an exponent without brackets, as in {@code a^2n}. */
    private static final String NUMBER_LETTERS = "ijklmnpqrst";

    /** A longer run of new letters is a word of prose, and no product. */
    private static final int MOST_NEW_LETTERS = 2;

    private final Cursor at;
    private final Tokens text;
    private final PhraseParser phrases;
    private final Set<Phrase> binaries = new LinkedHashSet<>();

    TermParser(Cursor at, PhraseParser phrases) {
        this.at = at;
        this.text = at.text;
        this.phrases = phrases;
    }

    Term sum() {
        return sum(true);
    }

    /** Sheets differ on whether the {@code mod} of {@code n + m mod 2} takes the whole sum, so that is refused. */
    Term sum(boolean withMod) {
        Term sum = at.takes("-") ? new Term.Constant(0).minus(product(false)) : product(withMod);
        if (withMod && at.sees(Keyword.MOD)) {
            throw text.fault(at.index(), "set.mod-of-sum");
        }
        boolean remainders = isRemainder(sum);
        while (at.sees("+-")) {
            Term.Operator operator = at.sees("+") ? Term.Operator.PLUS : Term.Operator.MINUS;
            at.takes("+-");
            sum = new Term.Operation(sum, operator, product(withMod && remainders));
            if (withMod && at.sees(Keyword.MOD)) {
                throw text.fault(at.index(), "set.mod-of-sum");
            }
        }
        return sum;
    }

    private static boolean isRemainder(Term term) {
        return term instanceof Term.Operation operation && operation.operator() == Term.Operator.MOD;
    }

    private Term product(boolean withMod) {
        Term product = power();
        while (true) {
            if (withMod && at.takes(Keyword.MOD)) {
                product = product.mod(modulus());
            } else if (at.takes("*·×") || seesFactor(product)) {
                product = new Term.Operation(product, Term.Operator.TIMES, power());
            } else {
                return product;
            }
        }
    }

    long modulus() {
        int start = at.index();
        if (atom() instanceof Term.Constant constant && constant.value() > 0) {
            return constant.value();
        }
        throw text.fault(start, "set.modulus");
    }

    /** A factor with no sign before it, as in {@code 2m} or {@code 3|w|}. */
    private boolean seesFactor(Term before) {
        int i = at.index();
        boolean afterConstant = before instanceof Term.Constant || text.is(i - 1, Token.Kind.DIGIT);
        if (text.is(i, Token.Kind.LETTER)) {
            return at.sees(Keyword.BIN) ? afterConstant : !at.seesWord() && (afterConstant || text.isGlued(i));
        }
        if (at.sees("|") && afterConstant) {
            Runnable back = at.mark();
            boolean length = at.either(() -> length() instanceof Term.Count, () -> false);
            back.run();
            return length;
        }
        return (at.sees("#") && afterConstant) || (at.sees("(") && Keyword.MOD.end(text, i + 1) < 0);
    }

    private Term power() {
        return raised(atom());
    }

    private Term raised(Term base) {
        return at.takes("^") ? new Term.Operation(base, Term.Operator.POWER, at.nested(this::exponent)) : base;
    }

    /** What follows a {@code ^}: brackets, one letter, or digits. */
    Term exponent() {
        int i = at.index();
        if (text.is(i, Token.Kind.LETTER) && !seesMeasure()) {
            return raised(new Term.Variable(at.variable(false)));
        }
        if (!text.is(i, Token.Kind.DIGIT)) {
            return at.sees("|#") ? power() : atom();
        }
        int end = text.is(i, Trait.RAISED) ? i + 1 : text.digitsEnd(i);
        if (end > i + 1 && text.isSymbol(end - 1)) {
            // In 0^21^n the last digit is the next base.
            end -= text.is(end, '^') ? 1 : 0;
            at.context.note("notation.note.long-power", text.slice(i, end).name());
        }
        Term count = constant(end);
        boolean factor = text.isGlued(end) && text.isAny(end, NUMBER_LETTERS) && !text.isSymbol(end);
        return factor
                ? new Term.Operation(count, Term.Operator.TIMES, new Term.Variable(at.variable(false)))
                : raised(count);
    }

    private Term constant(int end) {
        String digits = text.slice(at.index(), end).name();
        if (new BigInteger(digits).compareTo(BigInteger.valueOf(LARGEST)) > 0) {
            throw text.fault(at.index(), "set.too-large-number", LARGEST);
        }
        at.moveTo(end);
        return new Term.Constant(Long.parseLong(digits));
    }

    private Term atom() {
        int i = at.index();
        if (text.is(i, Token.Kind.DIGIT)) {
            return constant(text.digitsEnd(i));
        }
        if (at.sees("({")) {
            String closer = at.sees("(") ? ")" : "}";
            at.takes("({");
            return enclosed(closer);
        }
        if (at.sees("|")) {
            return at.either(this::length, () -> {
                at.expect("|");
                return new Term.Absolute(enclosed("|"));
            });
        }
        if (at.sees("#") || seesMeasure()) {
            return at.sees(Keyword.BIN) ? binary() : count();
        }
        if (!text.is(i, Token.Kind.LETTER) || at.seesWord() || at.seesVariable(true) || seesProse()) {
            throw at.expected("number");
        }
        return new Term.Variable(at.variable(false));
    }

    private Term enclosed(String closer) {
        Term inner = at.nested(this::sum);
        at.expect(closer);
        return inner;
    }

    private boolean seesProse() {
        Tokens word = text.slice(at.index(), text.wordEnd(at.index()));
        return IntStream.range(0, word.size())
                        .filter(i -> word.is(i, Token.Kind.LETTER) && !word.is(i, Trait.LOWERED))
                        .count()
                > MOST_NEW_LETTERS + (at.seesVariable(false) ? 1 : 0);
    }

    /** {@code bin(w)} or {@code n_a(w)}. */
    private boolean seesMeasure() {
        int i = at.index();
        boolean indexed = at.sees("nN") && text.is(i + 1, '_') && !at.seesVariable(false);
        return at.sees(Keyword.BIN) || (indexed && text.is(Math.max(text.wordEnd(i), i + 3), '('));
    }

    private Term length() {
        at.expect("|");
        Phrase word = at.nested(phrases::phrase);
        at.expect("|");
        if (!at.takes("_")) {
            return Term.length(word);
        }
        int start = at.index();
        boolean lowered = text.is(start, Trait.LOWERED);
        return new Term.Count(
                part(i -> lowered ? text.is(i, Trait.LOWERED) : text.isGlued(i) && text.isWordPart(i)), word);
    }

    private Term count() {
        at.moveTo(at.index() + 1);
        if (!text.isSymbol(at.index()) || text.is(at.index() + 1, Trait.LOWERED)) {
            at.takes("_");
        }
        // A bracket that is a symbol is counted, unless the word's variable follows.
        Word part = part(i -> i < text.size() && (!text.is(i, '(') || (text.isSymbol(i) && text.isSymbol(i + 1))));
        at.expect("(");
        return new Term.Count(part, argument());
    }

    /** The symbols that are counted: one token, and those that go on. */
    private Word part(IntPredicate goesOn) {
        int start = at.index();
        if (at.atEnd() || (at.sees("(") && !text.isSymbol(start))) {
            throw at.expected("symbols");
        }
        Word part = Word.EMPTY;
        do {
            part = part.concat(at.symbols());
        } while (goesOn.test(at.index()));
        if (part.isEmpty()) {
            throw text.fault(start, "set.counts-empty-word");
        }
        return part;
    }

    private Phrase argument() {
        boolean lone = at.seesVariable(true) && text.is(at.nameEnd(), ')');
        Phrase word = lone ? Phrase.variable(at.variable(true)) : at.nested(phrases::phrase);
        at.expect(")");
        return word;
    }

    private Term binary() {
        Context context = at.context;
        if (context.isOpen()) {
            context.collect("0");
            context.collect("1");
        } else if (!context.has('0') || !context.has('1')) {
            throw text.fault(at.index(), "set.bin-needs-bits");
        }
        at.takes(Keyword.BIN);
        Phrase word = argument();
        binaries.add(word);
        return new Term.Binary(context.alphabet().indexOf('1'), word);
    }

    /** The words whose {@code bin} has been read since this was last asked. */
    List<Phrase> takeBinaries() {
        List<Phrase> taken = List.copyOf(binaries);
        binaries.clear();
        return taken;
    }
}
