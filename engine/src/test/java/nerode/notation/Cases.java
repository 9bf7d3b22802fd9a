package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Lang;
import nerode.core.Message;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;

/**
 * Reads the case files beside this class. A line {@code @ a b} sets the alphabet, where {@code ?} means the symbols
 * used. Any other line is {@code text ⟹ outcome}, with ⏎ for a line break and ⇥ for a tab.
 */
final class Cases {
    static final List<String> FILES =
            List.of("regexes", "grammars", "automata", "files", "drawings", "tools", "documents");

    record Case(String symbols, String text, String expected) {
        Alphabet alphabet() {
            return symbols.equals("?") ? DescriptionReader.symbolsUsed(List.of(text)) : Cases.alphabet(symbols);
        }
    }

    private Cases() {}

    static Alphabet alphabet(String symbols) {
        return Alphabet.of(List.of(symbols.split(" ")));
    }

    static List<Case> load(String name) {
        List<Case> cases = new ArrayList<>();
        String symbols = "";
        try (InputStream in = Cases.class.getResourceAsStream(name + ".txt")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("@ ")) {
                    symbols = line.substring(2);
                } else if (!line.isEmpty()) {
                    String[] sides = line.split(" ⟹ ");
                    cases.add(new Case(symbols, sides[0].replace("⏎", "\n").replace("⇥", "\t"), sides[1]));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cases;
    }

    static Description read(String text, Alphabet alphabet) {
        return DescriptionReader.read(text, ReadOptions.over(alphabet)).get(0).description();
    }

    /** Each reading as plain text with its notes, or the fault with its place. Every message must render. */
    static String outcome(String text, ReadOptions options) {
        try {
            StringJoiner readings = new StringJoiner(" OR ");
            for (Reading reading : DescriptionReader.read(text, options)) {
                String written = TextWriter.write(reading.description()).strip().replace("\n", "; ");
                readings.add(written.replace("; by: final-state", "")
                        + reading.notes().stream()
                                .map(note -> " [" + key(note).replace("note.", "") + "]")
                                .collect(Collectors.joining()));
            }
            return readings.toString();
        } catch (InputException e) {
            return "! "
                    + e.position()
                            .map(at -> at.line() + ":" + at.column() + " ")
                            .orElse("") + key(e.reason());
        } catch (NeedsTeacherException e) {
            return "! " + key(e.reason());
        }
    }

    static String key(Message message) {
        for (Lang lang : Lang.values()) {
            assertThat(message.in(lang)).isNotBlank();
        }
        return message.key().substring(message.key().indexOf('.') + 1);
    }
}
