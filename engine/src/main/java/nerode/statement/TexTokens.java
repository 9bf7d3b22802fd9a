package nerode.statement;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import nerode.core.InputException;
import nerode.core.Message;

/** A formula as TeX sees it: commands and single characters. Space counts only in {@link #verbatim} text. */
final class TexTokens {
    static final String END = "";

    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\.|\\s+|.\\p{M}*+");

    private final List<String> tokens;
    private int at;

    TexTokens(String tex) {
        tokens = TOKEN.matcher(tex).results().map(MatchResult::group).toList();
    }

    String peek() {
        while (at < tokens.size() && tokens.get(at).isBlank()) {
            at++;
        }
        return at < tokens.size() ? tokens.get(at) : END;
    }

    String next() {
        String token = peek();
        if (token.equals(END)) {
            throw new InputException(Message.of("statement.tex.unfinished"));
        }
        at++;
        return token;
    }

    boolean take(String token) {
        boolean found = peek().equals(token);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String token) {
        if (!take(token)) {
            throw new InputException(Message.of("statement.tex.missing", token));
        }
    }

    void expectEnd() {
        if (!peek().equals(END)) {
            throw new InputException(Message.of("statement.tex.misplaced", peek()));
        }
    }

    /** The tokens of the next argument, with its spaces. */
    List<String> verbatim() {
        if (!take("{")) {
            return List.of(next());
        }
        int start = at;
        for (int depth = 1; at < tokens.size(); at++) {
            depth += tokens.get(at).equals("{") ? 1 : tokens.get(at).equals("}") ? -1 : 0;
            if (depth == 0) {
                return tokens.subList(start, at++);
            }
        }
        throw new InputException(Message.of("statement.tex.missing", "}"));
    }

    static InputException unknown(String token) {
        return new InputException(Message.of("statement.tex.unknown", Message.excerpt(token)));
    }
}
