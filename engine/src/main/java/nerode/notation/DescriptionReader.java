package nerode.notation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.TextDecoder;
import nerode.notation.grammar.GrammarReader;
import nerode.notation.machine.MachineReader;
import nerode.notation.regex.RegexReader;
import nerode.notation.source.Context;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.notation.source.RegexNotation;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Tidy;
import org.jspecify.annotations.Nullable;

/**
 * Turns one text or file into a description. The kind and the format are told from the content. A fault is an {@link
 * InputException} with its place in the text as it was handed in.
 */
public final class DescriptionReader {
    /** The most that one description may take up, in bytes of a file or of UTF-8. */
    public static final int MAX_BYTES = 4 * 1024 * 1024;

    private DescriptionReader() {}

    /**
     * The text of a file.
     *
     * @throws NeedsTeacherException for a PDF, a picture, a Word file and the like
     */
    public static String decode(byte[] bytes) {
        BinaryFiles.refuseDocument(bytes);
        checkSize(bytes.length);
        String text = TextDecoder.decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new InputException(Message.of("notation.file.binary"));
        }
        return text;
    }

    /** Whether a text holds only white space and invisible characters. */
    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && Character.getType(c) != Character.FORMAT) {
                return false;
            }
        }
        return true;
    }

    /** One reading; or two, textbook first, for a regex that parses differently in the two notations allowed. */
    public static List<Reading> read(String text, ReadOptions options) {
        return read(null, text, new Context(options, null));
    }

    /** As {@link #read}, for a text whose kind is known. */
    public static List<Reading> readAs(Description.Kind kind, String text, ReadOptions options) {
        List<Reading> readings = read(kind, text, new Context(options, null));
        Description.Kind found = readings.get(0).description().kind();
        if (found != kind) {
            throw Source.original(text).fault(0, "notation.other-kind", name(kind), name(found));
        }
        return readings;
    }

    /** Whether a text that can be read is the file of a tool such as JFLAP, and not in one of the plain notations. */
    public static boolean isOtherToolsFile(String text, ReadOptions options) {
        return FileFormats.holdsFile(text, new Context(options, null));
    }

    /** The symbols that the texts use, sorted. A text that cannot be read gives those before its fault. */
    public static Alphabet symbolsUsed(List<String> texts) {
        Set<String> symbols = new TreeSet<>();
        for (String text : texts) {
            try {
                read(null, text, new Context(ReadOptions.over(Alphabet.of(List.of())), symbols));
            } catch (InputException | NeedsTeacherException e) {
                // The caller meets the fault again when it reads the text, and knows its file name.
            }
        }
        return Alphabet.of(List.copyOf(symbols));
    }

    private static Message name(Description.Kind kind) {
        return Message.of(
                switch (kind) {
                    case REGEX -> "notation.kind.regex";
                    case AUTOMATON -> "notation.kind.automaton";
                    case GRAMMAR -> "notation.kind.grammar";
                    case PDA -> "notation.kind.pda";
                });
    }

    private static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InputException(Message.of("notation.too-large", MAX_BYTES >> 20));
        }
    }

    private static List<Reading> read(Description.@Nullable Kind expected, String text, Context context) {
        checkSize(text.length());
        if (text.length() > MAX_BYTES / 3) {
            checkSize(text.getBytes(StandardCharsets.UTF_8).length);
        }
        BinaryFiles.refuseDocument(text);
        return FileFormats.read(expected, text, context);
    }

    /** Reads a text in the plain notations, which may be a part of a document. */
    static List<Reading> readTyped(Description.@Nullable Kind expected, Span original, Context context) {
        Context plain = context.copy();
        Span tidy = Tidy.of(original, Tidy.Mode.TEXT, plain).strip();
        if (tidy.isEmpty()) {
            throw original.fault(0, "notation.empty");
        }
        Description.Kind kind = expected == null ? TextKind.of(tidy, plain) : expected;
        if (kind == Description.Kind.REGEX) {
            return RegexReader.read(tidy, plain);
        }
        if (kind == Description.Kind.GRAMMAR) {
            return List.of(plain.reading(GrammarReader.read(tidy, plain), RegexNotation.AUTO));
        }
        boolean pushdown = kind == Description.Kind.PDA;
        boolean stack = original.containsAny("#$") && (pushdown || TextKind.mentionsStack(tidy));
        Context used = stack ? context : plain;
        Span machine = stack ? Tidy.of(original, Tidy.Mode.STACK, used).strip() : tidy;
        return List.of(used.reading(MachineReader.read(machine, pushdown, used), RegexNotation.AUTO));
    }
}
