package nerode.equivalence;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.equivalence.language.Language;
import nerode.testing.Texts;

/** Reads a file of model-written solutions to standard exercises. */
public final class Solutions {
    /** No prover settles these, and each takes a second to give up on. */
    private static final Set<String> OPEN = Set.of(
            "xcy with y not the mirror image of x 1/3",
            "xcy with y not the mirror image of x 1/4",
            "blocks a^i b^j with i at least j, repeated 1/2",
            "between once and twice as many b as a 1/2",
            "between once and twice as many b as a 1/3",
            "two a for three b 1/2",
            "two neighbouring runs of a differ 1/2",
            "odd length and more a than b 1/2",
            "a palindrome of at least three letters inside 1/2");

    /** Two solutions to one exercise. */
    public record Pair(String name, String alphabet, String reference, String answer) {
        public boolean isInReach() {
            return !OPEN.contains(name);
        }

        public Language left() {
            return Texts.language(alphabet, reference);
        }

        public Language right() {
            return Texts.language(alphabet, answer);
        }
    }

    private Solutions() {}

    /** Each solution against the first of its exercise, or against all before it. */
    public static List<Pair> pairs(String file, boolean all) {
        List<Pair> pairs = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        String[] heading = {};
        for (String line : lines(file)) {
            if (line.startsWith("= ")) {
                heading = line.substring(2).split(": ");
                earlier.clear();
            } else if (!line.isBlank() && !line.startsWith("#")) {
                for (int i = 0; i < earlier.size() && (all || i == 0); i++) {
                    String name = heading[0] + " " + (i + 1) + "/" + (earlier.size() + 1);
                    pairs.add(new Pair(name, heading[1], earlier.get(i), line));
                }
                earlier.add(line);
            }
        }
        return pairs;
    }

    private static List<String> lines(String file) {
        try (InputStream in = Solutions.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
