package nerode.notation.automatalib;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;

/** Cuts Python into statements, and those into tokens. Comments are dropped, and indentation is not kept. */
final class PythonTokens {
    /** A number is a name. A string's text is its content. */
    record Token(Kind kind, Span text) {
        boolean is(String other) {
            return kind != Kind.STRING && text.is(other);
        }
    }

    enum Kind {
        NAME,
        STRING,
        SIGN
    }

    private final Span source;
    private final List<List<Token>> statements = new ArrayList<>();
    private List<Token> statement = new ArrayList<>();
    private int depth;
    private int count;

    private PythonTokens(Span source) {
        this.source = source;
    }

    static List<List<Token>> statements(Span source) {
        PythonTokens tokens = new PythonTokens(source);
        for (int i = 0; i < source.length(); ) {
            i = tokens.step(i);
        }
        tokens.endStatement();
        return tokens.statements;
    }

    private int step(int i) {
        if (source.at(i) == '#') {
            int end = source.indexOfAny("\r\n", i);
            return end < 0 ? source.length() : end;
        }
        if (source.at(i) == '\\') {
            return source.skipSpaces(i + 1);
        }
        if (source.isAny(i, "\r\n;") && depth == 0) {
            endStatement();
            return i + 1;
        }
        if (source.isSpace(i) || Character.isSpaceChar(source.at(i))) {
            return i + 1;
        }
        return source.isAny(i, "'\"") ? string(i) : nameOrSign(i);
    }

    private int nameOrSign(int i) {
        int end = i;
        while (Character.isLetterOrDigit(source.at(end)) || source.at(end) == '_') {
            end++;
        }
        if (end > i) {
            add(Kind.NAME, source.slice(i, end));
            return end;
        }
        depth = Math.max(0, depth + (source.isAny(i, "([{") ? 1 : 0) - (source.isAny(i, ")]}") ? 1 : 0));
        end = source.has(i, "==") ? i + 2 : i + 1;
        add(Kind.SIGN, source.slice(i, end));
        return end;
    }

    private int string(int open) {
        String quote = String.valueOf(source.at(open));
        String closer = source.has(open, quote.repeat(3)) ? quote.repeat(3) : quote;
        StringBuilder content = new StringBuilder();
        int i = open + closer.length();
        while (i < source.length() && !source.has(i, closer)) {
            boolean escaped = source.at(i) == '\\' && source.isAny(i + 1, "\\'\"");
            i += escaped ? 1 : 0;
            content.append(source.at(i++));
        }
        add(Kind.STRING, source.rewritten(content.toString(), open));
        return i + closer.length();
    }

    private void add(Kind kind, Span text) {
        Limits.check(++count, text);
        statement.add(new Token(kind, text));
    }

    private void endStatement() {
        if (!statement.isEmpty()) {
            statements.add(statement);
            statement = new ArrayList<>();
        }
    }
}
