package nerode.notation.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.core.Word;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.notation.token.Words;
import org.jspecify.annotations.Nullable;

/** Reads what moves pop and push. No task lists the stack's symbols, so all the moves together tell what is one. */
final class StackWords {
    /** Signs that may be stack symbols, or stand for the empty word. */
    private static final String STAND_INS = "eE_-^!∅";

    private final List<Label> moves;
    private final StackSymbols symbols;
    private final Context context;

    /** The texts that stand alone in some move, and the tokens of longer words. */
    private final Set<String> read = new HashSet<>();

    private final Set<String> popped = new HashSet<>();
    private final Set<String> pushed = new HashSet<>();
    private final Set<String> inLongerWords = new HashSet<>();

    StackWords(List<Label> moves, StackSymbols symbols, Context context) {
        this.moves = moves;
        this.symbols = symbols;
        this.context = context;
        for (Label move : moves) {
            read.add(move.read().size() == 1 ? move.read().name() : "");
            survey(move.pop(), popped);
            survey(move.push(), pushed);
        }
    }

    private void survey(@Nullable Tokens word, Set<String> seen) {
        for (int i = 0; word != null && i < word.size(); i++) {
            seen.add(word.at(i).text());
            if (word.size() > 1 && !word.is(i + 1, Trait.LOWERED) && !Words.standsForEmpty(word)) {
                inLongerWords.add(word.at(i).text());
            }
        }
    }

    Word initial(Tokens value) {
        if (value.isGroup("{") && value.contains(",")) {
            throw value.fault("notation.machine.stack-is-set");
        }
        boolean none = value.isOnly("∅-")
                || (value.size() > 1 && List.of("none", "keins").contains(value.name()));
        return none ? Word.EMPTY : word(value.isGroup("{[") ? value.inner() : value);
    }

    Word word(@Nullable Tokens text) {
        if (text == null || standsForEmpty(text)) {
            return Word.EMPTY;
        }
        if ((text.word(0).equals("pop") || text.word(0).startsWith("push")) && symbols.declaredEnd(text, 0) < 2) {
            throw text.fault("notation.machine.stack-verb");
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < text.size(); ) {
            i = add(text, i, names);
        }
        Word word = symbols.of(names);
        Limits.check(symbols.size(), text.place(0));
        return word;
    }

    private boolean standsForEmpty(Tokens text) {
        if (text.isEmpty() || symbols.declaredEnd(text, 0) == text.size()) {
            return false;
        }
        String name = text.size() == 1 || text.wordEnd(0) == text.size() ? text.name() : "";
        boolean sign = text.isOnly(STAND_INS) && !text.isSymbol(0) && !inLongerWords.contains(name);
        boolean empty = sign ? signIsEmpty(name) : text.size() > 1 && (Words.namesEmpty(name) || name.equals("none"));
        if (empty) {
            context.note("notation.note.read-as-empty", name);
        } else if (sign && !name.equals("E")) {
            context.note("notation.note.stack-symbol-not-empty", name);
        }
        return empty;
    }

    /** A sign that moves also read is the empty word. So, most likely, is one that they only pop or only push. */
    private boolean signIsEmpty(String sign) {
        if (read.contains(sign) && !context.isOpen()) {
            return true;
        }
        boolean likely = !context.isOpen() && (!popped.contains(sign) || !pushed.contains(sign));
        return context.doubt("stack " + sign) != likely;
    }

    /** Adds the symbol here, if it is one, and returns the index behind it. */
    private int add(Tokens text, int i, List<String> names) {
        int declared = symbols.declaredEnd(text, i);
        int indexed = indexedEnd(text, i);
        if (indexed > Math.max(declared, i + 1)) {
            names.add(text.slice(i, indexed).name().replace("_", ""));
            return indexed;
        }
        if (declared > i) {
            names.add(text.slice(i, declared).name());
            return declared;
        }
        if (text.is(i, Token.Kind.COMMAND)) {
            throw text.slice(i, i + 1).fault("notation.unknown-command");
        }
        boolean joins = text.isAny(i, ",·∘.") && !text.isSymbol(i) && i > 0;
        if (joins && text.is(i, ',')) {
            context.note("notation.note.stack-commas", text.excerpt());
        }
        if (!joins && !text.is(i, Token.Kind.EMPTY_WORD)) {
            names.add(text.at(i).text());
        }
        return i + 1;
    }

    /** A letter and its index are one symbol, and so is the usual {@code Z0}. */
    private int indexedEnd(Tokens text, int i) {
        int end = i + 1;
        if (text.isWordPart(i) && text.is(i + 1, '_') && text.is(i + 2, Trait.LOWERED)) {
            end++;
            while (text.is(end, Trait.LOWERED)) {
                end++;
            }
        }
        boolean apart = symbols.declaredEnd(text, i) == i + 1 && symbols.declaredEnd(text, i + 1) > i + 1;
        return text.isAny(i, "Zz") && text.is(i + 1, '0') && text.isGlued(i + 1) && !apart && !text.isSymbol(i)
                ? i + 2
                : end;
    }

    /** A push of small letters or punctuation that no move ever pops is rather a remark or a slip. */
    void objectToProse() {
        for (Label move : moves) {
            Tokens push = move.push();
            if (push != null && context.isUnopposed() && !context.isOpen() && hasStrangers(push)) {
                context.object(push.fault("notation.machine.pushes-prose"));
            }
        }
    }

    private boolean hasStrangers(Tokens push) {
        int letters = 0;
        for (int i = 0;
                i < push.size() && !Words.standsForEmpty(push);
                i = Math.max(i + 1, symbols.declaredEnd(push, i))) {
            boolean stranger = !push.isSymbol(i)
                    && !popped.contains(push.at(i).text())
                    && symbols.declaredEnd(push, i) == i
                    && !push.is(i, Trait.LOWERED);
            letters += stranger && Character.isLowerCase(push.at(i).sign()) ? 1 : 0;
            if (letters > 1 || (stranger && push.isAny(i, "()[]{}<>+*^?"))) {
                return true;
            }
        }
        return false;
    }
}
