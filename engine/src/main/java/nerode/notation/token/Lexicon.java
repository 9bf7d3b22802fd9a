package nerode.notation.token;

import java.util.List;
import nerode.core.Alphabet;

/** The tokens of an alphabet's symbols and of the ASCII characters, made once for all the answers to a task. */
final class Lexicon {
    static final int ASCII = 128;

    private static final Lexicon SIGNS = new Lexicon(Alphabet.of(List.of()));

    /** Answers come task by task, so one is enough to keep. Its fields are final, so threads may race for it. */
    private static Lexicon last = SIGNS;

    private final Alphabet alphabet;
    private final Token[] symbols;
    private final Token[] ascii = new Token[ASCII];

    private Lexicon(Alphabet alphabet) {
        this.alphabet = alphabet;
        symbols = new Token[alphabet.size()];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = Token.plain(alphabet.symbol(i), i);
        }
        for (char c = 0; c < ASCII; c++) {
            int symbol = alphabet.indexOf(c);
            ascii[c] =
                    symbol >= 0 ? symbols[symbol] : alphabet.size() > 0 ? sign(c) : Token.plain(String.valueOf(c), -1);
        }
    }

    static Lexicon of(Alphabet alphabet) {
        Lexicon lexicon = last;
        if (!lexicon.alphabet.equals(alphabet)) {
            lexicon = new Lexicon(alphabet);
            last = lexicon;
        }
        return lexicon;
    }

    /** An ASCII character that is no symbol. */
    static Token sign(char c) {
        return SIGNS.ascii[c];
    }

    Token[] symbols() {
        return symbols;
    }

    Token[] ascii() {
        return ascii;
    }
}
