package nerode.notation.tex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.core.IntList;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Expands the macros that a document defines with {@code \newcommand}, {@code \def} or {@code \let}, and drops their
 * definitions. What a macro stands for is placed where the macro is used. Comments stay.
 */
public final class Macros {
    private static final Set<String> NEW_COMMAND = Set.of(
            "\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand", "\\DeclareMathOperator");
    private static final Set<String> NEW_ENVIRONMENT = Set.of("\\newenvironment", "\\renewenvironment");
    private static final int MAX_DEPTH = 20;

    /** Steps that one use of a macro counts for, so that macros which expand to nothing are bounded too. */
    private static final int COST_OF_USE = 20;

    /** {@code fallback} is the first argument where that is optional. A {@code \let} is not expanded again. */
    private record Macro(int parameters, @Nullable String fallback, String body, boolean expands) {}

    private final Span document;
    private final Map<String, Macro> macros = new HashMap<>();
    private final List<String> open = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private final IntList origins = new IntList();
    private long work;
    private int lastCommandEnd = -1;

    private Macros(Span document) {
        this.document = document;
        macros.put("\\xspace", new Macro(0, null, "", false));
        macros.put("\\ensuremath", new Macro(1, null, "#1", true));
    }

    public static Span expand(Span document) {
        Macros macros = new Macros(document);
        macros.scan(document, -1);
        macros.origins.add(document.length());
        return document.rewritten(macros.out.toString(), macros.origins.toArray());
    }

    /** Takes the rest of the definition that the command opens, if it opens one. */
    public static boolean skipDefinition(Span command, Tex tex) {
        return new Macros(command).define(command.toString(), tex);
    }

    /** Copies a text, which is the document itself or else comes from the macro used at {@code origin}. */
    private void scan(Span text, int origin) {
        work += text.length() + (long) COST_OF_USE;
        Limits.checkWork(work, document);
        for (int i = 0; i < text.length(); ) {
            int end = i + 1;
            if (text.at(i) == '%') {
                end = text.indexOfAny("\r\n", i);
                end = end < 0 ? text.length() : end;
            } else if (text.at(i) == '\\') {
                i = command(text, i, origin);
                continue;
            }
            copy(text, i, end, origin);
            i = end;
        }
    }

    private int command(Span text, int start, int origin) {
        Tex tex = new Tex(text, start);
        String name = tex.token().toString();
        int end = tex.end();
        if (define(name, tex)) {
            return tex.end();
        }
        Macro macro = macros.get(name);
        if (macro == null || open.size() > MAX_DEPTH || isRecursive(name, macro)) {
            copy(text, start, end, origin);
            lastCommandEnd = Character.isLetter(text.at(end - 1)) ? out.length() : -1;
            return end;
        }
        Span body = text.rewritten(filled(macro, tex), start);
        if (macro.parameters() == 0 && text.has(end, "{}")) {
            tex.group();
        }
        if (macro.expands()) {
            open.add(name);
            scan(body, origin < 0 ? start : origin);
            open.remove(open.size() - 1);
        } else {
            copy(body, 0, body.length(), origin < 0 ? start : origin);
            lastCommandEnd = body.at(0) == '\\' ? out.length() : lastCommandEnd;
        }
        return tex.end();
    }

    /** A macro may well stand in its own argument, but not in its own body. */
    private boolean isRecursive(String name, Macro macro) {
        return open.contains(name) && (macro.parameters() == 0 || macro.body().contains(name));
    }

    private String filled(Macro macro, Tex tex) {
        List<String> arguments = new ArrayList<>();
        if (macro.fallback() != null) {
            arguments.add(tex.peek() == '[' ? tex.group().toString() : macro.fallback());
        }
        while (arguments.size() < macro.parameters()) {
            arguments.add(plain(tex.argument()));
        }
        String body = macro.body();
        StringBuilder filled = new StringBuilder();
        for (int i = 0; i < body.length(); i++) {
            boolean hash = body.charAt(i) == '#' && i + 1 < body.length() && (i == 0 || body.charAt(i - 1) != '\\');
            int parameter = hash ? body.charAt(i + 1) - '1' : -1;
            if (parameter >= 0 && parameter < arguments.size()) {
                filled.append(endsInCommand(filled) ? " " : "").append(arguments.get(parameter));
                filled.append(endsInCommand(filled) ? " " : "");
                Limits.checkWork(filled.length(), document);
                i++;
            } else {
                filled.append(body.charAt(i));
            }
        }
        return filled.toString();
    }

    private static boolean endsInCommand(StringBuilder text) {
        int i = text.length() - 1;
        int reach = Math.max(0, i - Limits.MAX_NAME);
        while (i > reach && Character.isLetter(text.charAt(i))) {
            i--;
        }
        return i >= 0 && i < text.length() - 1 && text.charAt(i) == '\\';
    }

    private boolean define(String command, Tex tex) {
        if (NEW_COMMAND.contains(command) || NEW_ENVIRONMENT.contains(command)) {
            tex.take("*");
            String name = tex.argument().toString();
            Span count = tex.optional();
            int parameters = count.length() == 1 && count.skipDigits(0) == 1 ? count.at(0) - '0' : 0;
            String fallback = tex.peek() == '[' ? tex.group().toString() : null;
            macros.put(name, new Macro(parameters, fallback, plain(tex.argument()), true));
            if (NEW_ENVIRONMENT.contains(command)) {
                tex.argument();
            }
        } else if (command.equals("\\def") || command.equals("\\gdef")) {
            primitive(tex);
        } else if (command.equals("\\let")) {
            String name = tex.token().toString();
            tex.take("=");
            String other = tex.argument().toString();
            macros.put(name, macros.getOrDefault(other, new Macro(0, null, other, false)));
        } else {
            return false;
        }
        return true;
    }

    /** A {@code \def} whose parameters have delimiters stays unknown. */
    private void primitive(Tex tex) {
        String name = tex.token().toString();
        int parameters = 0;
        while (tex.take("#" + (parameters + 1))) {
            parameters++;
        }
        boolean simple = tex.peek() == '{';
        while (!tex.atEnd() && tex.peek() != '{') {
            tex.token();
        }
        String body = plain(tex.argument());
        if (simple) {
            macros.put(name, new Macro(parameters, null, body, true));
        } else {
            macros.remove(name);
        }
    }

    /** A comment at the end of a body would swallow what follows the macro's use. */
    private static String plain(Span text) {
        return Tex.withoutComments(text, (offset, comment) -> {}).strip().toString();
    }

    private void copy(Span text, int from, int to, int origin) {
        // A letter must not become part of the command that a macro has put before it.
        if (out.length() == lastCommandEnd && from < to && Character.isLetter(text.at(from))) {
            out.append(' ');
            origins.add(origin < 0 ? from : origin);
        }
        for (int i = from; i < to; i++) {
            out.append(text.at(i));
            origins.add(origin < 0 ? i : origin);
        }
    }
}
