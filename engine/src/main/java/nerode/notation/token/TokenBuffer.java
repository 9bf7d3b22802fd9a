package nerode.notation.token;

import java.util.Arrays;
import nerode.core.Alphabet;
import nerode.notation.source.Span;

/** The tokens of one text with their places and traits. Equal tokens share one object, so a long text stays small. */
final class TokenBuffer {
    /** The tabs before a token are counted in the bits above its traits. */
    static final int TAB = 1 << 8;

    private static final int ASCII = Lexicon.ASCII;
    private static final int MOST_TABS = 100;
    private static final long FREE_STEPS = 2_000_000;
    private static final long STEPS_PER_TOKEN = 200;
    private static final long MOST_STEPS = 150_000_000;

    final Span text;
    Token[] tokens;
    int[] places;
    short[] traits;
    int size;
    boolean hasSpaces;

    /** The traits of all tokens until further notice. */
    int style;

    private final Alphabet alphabet;
    private final Token[] symbols;
    private final Token[] ascii;
    private int gap = Trait.SPACED.bit();
    private long steps;

    /** The signs that occur, each by its {@link #bit}, so that most searches for one end at once. */
    private long signs;

    TokenBuffer(Span text, Alphabet alphabet) {
        this.text = text;
        this.alphabet = alphabet;
        Lexicon lexicon = Lexicon.of(alphabet);
        symbols = lexicon.symbols();
        ascii = lexicon.ascii();
        tokens = new Token[text.length() + 1];
        places = new int[tokens.length];
        traits = new short[tokens.length];
    }

    void add(Token token, int place) {
        if (size == tokens.length) {
            tokens = Arrays.copyOf(tokens, size + size / 2 + 1);
            places = Arrays.copyOf(places, tokens.length);
            traits = Arrays.copyOf(traits, tokens.length);
        }
        signs |= bit(token.sign());
        tokens[size] = token;
        places[size] = place;
        traits[size++] = (short) (gap | style);
        gap = token.sign() == '\n' ? Trait.SPACED.bit() : 0;
    }

    /** Signs whose codes are 64 apart share a bit. */
    private static long bit(char sign) {
        return 1L << sign;
    }

    /** False only if the text has none of the signs. */
    boolean mayHave(String wanted) {
        long bits = 0;
        for (int i = 0; i < wanted.length(); i++) {
            bits |= bit(wanted.charAt(i));
        }
        return (bits & signs) != 0;
    }

    /** Adds a character, as a symbol if it is one. */
    void add(char c, int place) {
        add(c < ASCII ? ascii[c] : alphabet.indexOf(c) >= 0 ? symbols[alphabet.indexOf(c)] : sign(c), place);
    }

    void add(Token token, int place, Trait trait) {
        gap |= trait.bit();
        add(token, place);
    }

    /** A character that is no symbol, whatever the alphabet. */
    static Token sign(char c) {
        return c < ASCII ? Lexicon.sign(c) : Token.plain(String.valueOf(c), -1);
    }

    Token symbol(int index) {
        return symbols[index];
    }

    void space() {
        hasSpaces = true;
        gap |= Trait.SPACED.bit() | (isSpaced() ? Trait.SET_OFF.bit() : 0);
    }

    void tab() {
        hasSpaces = true;
        gap |= Trait.SPACED.bit() | Trait.SET_OFF.bit();
        gap += gap / TAB < MOST_TABS ? TAB : 0;
    }

    boolean isSpaced() {
        return (gap & Trait.SPACED.bit()) != 0;
    }

    Token last() {
        return size == 0 ? Token.NONE : tokens[size - 1];
    }

    boolean isAtLineStart() {
        return size == 0 || last().sign() == '\n';
    }

    /** Whether the next token would go on a name. */
    boolean isInWord() {
        Token.Kind kind = last().kind();
        return !isSpaced() && (kind == Token.Kind.LETTER || kind == Token.Kind.DIGIT || last().sign() == '\'');
    }

    /** Joins the tokens that spell a long symbol once their markup is gone: {@code a₁}, {@code [0, 1]}. */
    void joinLongSymbols() {
        int longest = alphabet.symbols().stream().mapToInt(String::length).max().orElse(0);
        int kept = 0;
        for (int i = 0; i < size; kept++) {
            Token token = tokens[i];
            int end = i + 1;
            StringBuilder joined = new StringBuilder(token.text());
            for (int k = i + 1; k < size && joined.length() <= longest && joins(k); k++) {
                int symbol = alphabet.indexOf(joined.append(tokens[k].text()).toString());
                symbol = symbol >= 0
                        ? symbol
                        : alphabet.indexOf(joined.toString().replace("_", ""));
                if (symbol >= 0
                        && tokens[k].sign() != '_'
                        && (tokens[i].sign() != '_' || alphabet.symbol(symbol).startsWith("_"))) {
                    token = symbol(symbol);
                    signs |= bit(token.sign());
                    end = k + 1;
                }
            }
            places[kept] = places[i];
            traits[kept] = traits[i];
            tokens[kept] = token;
            i = end;
        }
        size = kept;
    }

    private boolean joins(int index) {
        boolean glued = (traits[index] & Trait.SPACED.bit()) == 0 || tokens[index - 1].sign() == ',';
        return glued && isBare(tokens[index - 1]) && isBare(tokens[index]);
    }

    private static boolean isBare(Token token) {
        return token.kind() != Token.Kind.QUOTATION && token.kind() != Token.Kind.ESCAPED;
    }

    /** Patterns backtrack, so the work on a text is counted, and kept in proportion to its length. */
    void spend(int count, int index) {
        steps += count;
        if (steps > FREE_STEPS && steps > Math.min(MOST_STEPS, FREE_STEPS + STEPS_PER_TOKEN * size)) {
            throw text.fault(index < size ? places[index] : text.length(), "notation.too-intricate");
        }
    }
}
