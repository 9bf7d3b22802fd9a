package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives the printed lemmas of a proof by counter boxes their meaning. */
final class PrintedBoxes {
    private record Move(String name, char letter, int from, int to, int weight) {}

    private final List<Move> moves = new ArrayList<>();

    /** Takes a line that introduces the weights, and tells whether it was one. */
    boolean learn(PrintedLine line, PrintedGrammar grammar) {
        Optional<List<String>> plain = line.match(
                "The weight of a word is the sum of its letters' weights: §.",
                "Das Gewicht eines Wortes ist die Summe der Gewichte seiner Buchstaben: §.");
        plain.ifPresent(found -> line.items(found.get(0)).stream()
                .map(item -> item.split(" = "))
                .forEach(item -> moves.add(new Move(item[0], grammar.character(item[0]), 0, 0, number(item[1])))));
        boolean control = line.match("A word is read from state 0 §", "Ein Wort wird ab Zustand 0 §")
                .isPresent();
        for (PrintedLine detail : control ? line.details() : List.<PrintedLine>of()) {
            List<String> m = detail.match(
                            "§ reads § from state § to state §, and weighs §.",
                            "§ liest § von Zustand § nach Zustand § und wiegt §.")
                    .orElseThrow();
            moves.add(new Move(
                    m.get(0), grammar.character(m.get(1)), number(m.get(2)), number(m.get(3)), number(m.get(4))));
        }
        return control || plain.isPresent();
    }

    /** Checks a line if it is a lemma, and tells whether it was one. */
    boolean check(PrintedLine line, PrintedGrammar grammar) {
        Optional<List<String>> found = line.match(
                        "From state § to state §, and apart from ε, § derives § words §",
                        "Von Zustand § nach Zustand § und abgesehen von ε erzeugt § § Wörter §")
                .or(() -> line.match("Apart from ε, § derives § words §", "Abgesehen von ε erzeugt § § Wörter §")
                        .map(m -> List.of("0", "0", m.get(0), m.get(1), m.get(2))));
        found.ifPresent(m -> {
            Predicate<List<Move>> inBox =
                    total(line.saying(m.get(4).replaceAll("(\\.| in which:|, für die gilt:)$", "")));
            for (PrintedLine condition : line.details()) {
                inBox = inBox.and(condition(condition));
            }
            assertThat(m.get(3)).isIn("only", "exactly the", "at least all", "nur", "genau die", "mindestens alle");
            boolean only = !List.of("at least all", "mindestens alle").contains(m.get(3));
            boolean all = !List.of("only", "nur").contains(m.get(3));
            Set<String> derived = grammar.words(m.get(2));
            for (String word : grammar.allWords()) {
                List<Move> path = path(word, number(m.get(0)));
                if (!word.isEmpty()
                        && path.size() == word.length()
                        && path.get(path.size() - 1).to() == number(m.get(1))) {
                    boolean wrong = inBox.test(path) ? all && !derived.contains(word) : only && derived.contains(word);
                    assertThat(wrong).as("%s fails for %s", line, word).isFalse();
                }
            }
        });
        return found.isPresent();
    }

    private List<Move> path(String word, int from) {
        List<Move> path = new ArrayList<>();
        for (char letter : word.toCharArray()) {
            int state = path.isEmpty() ? from : path.get(path.size() - 1).to();
            moves.stream()
                    .filter(move -> move.from() == state && move.letter() == letter)
                    .forEach(path::add);
        }
        return path;
    }

    private static Predicate<List<Move>> total(PrintedLine words) {
        return first(
                words,
                words.match("of any weight", "von beliebigem Gewicht").map(m -> path -> true),
                words.match("of weight §", "vom Gewicht §").map(m -> path -> within(words, m.get(0), weight(path))),
                words.match("with as many § as §", "mit gleich vielen § wie §").map(m -> path -> lead(path, m, 0) == 0),
                words.match("with one more § than §", "mit einem § mehr als §").map(m -> path -> lead(path, m, 0) == 1),
                words.match("with exactly § more § than §", "mit genau § § mehr als §")
                        .map(m -> path -> lead(path, m, 1) == number(m.get(0))),
                words.match("with at least as many § as §", "mit mindestens so vielen § wie §")
                        .map(m -> path -> lead(path, m, 0) >= 0),
                words.match("with more § than §", "mit mehr § als §").map(m -> path -> lead(path, m, 0) > 0),
                words.match("with at least § more § than §", "mit mindestens § § mehr als §")
                        .map(m -> path -> lead(path, m, 1) >= number(m.get(0))));
    }

    private static Predicate<List<Move>> condition(PrintedLine line) {
        BiPredicate<String, Move> among = (names, move) -> line.items(names).contains(move.name());
        return first(
                line,
                line.match("- only these letters occur: §", "- nur diese Buchstaben kommen vor: §")
                        .map(m -> path -> path.stream().allMatch(move -> among.test(m.get(0), move))),
                line.match("- only the moves listed above occur", "- nur die oben genannten Übergänge kommen vor")
                        .map(m -> path -> true),
                line.match("- the first letter is §", "- der erste Buchstabe ist §")
                        .map(m -> path -> among.test(m.get(0), path.get(0))),
                line.match("- the last letter is §", "- der letzte Buchstabe ist §")
                        .map(m -> path -> among.test(m.get(0), path.get(path.size() - 1))),
                line.match("- § occurs nowhere after the first place", "- § kommt nach der ersten Stelle nicht vor")
                        .map(m -> atCuts((before, after) -> !among.test(m.get(0), after.get(0)))),
                line.match("- § never comes right after §", "- § folgt nie direkt auf §")
                        .map(m -> atCuts((before, after) -> !among.test(m.get(0), after.get(0))
                                || !among.test(m.get(1), before.get(before.size() - 1)))),
                line.match("- every non-empty proper prefix weighs §", "- jedes nichtleere echte Präfix wiegt §")
                        .map(m -> atCuts((before, after) -> within(line, m.get(0), weight(before)))),
                line.match("- every non-empty proper suffix weighs §", "- jedes nichtleere echte Suffix wiegt §")
                        .map(m -> atCuts((before, after) -> within(line, m.get(0), weight(after)))),
                line.match(
                                "- every non-empty prefix that is followed by § weighs §",
                                "- jedes nichtleere Präfix, auf das § folgt, wiegt §")
                        .map(m -> atCuts((before, after) ->
                                !among.test(m.get(0), after.get(0)) || within(line, m.get(1), weight(before)))),
                line.match(
                                "- every proper suffix that begins with § weighs §",
                                "- jedes echte Suffix, das mit § beginnt, wiegt §")
                        .map(m -> atCuts((before, after) ->
                                !among.test(m.get(0), after.get(0)) || within(line, m.get(1), weight(after)))));
    }

    @SafeVarargs
    private static Predicate<List<Move>> first(PrintedLine line, Optional<Predicate<List<Move>>>... readings) {
        for (Optional<Predicate<List<Move>>> reading : readings) {
            if (reading.isPresent()) {
                return reading.get();
            }
        }
        throw new AssertionError("not understood: " + line.text());
    }

    private static Predicate<List<Move>> atCuts(BiPredicate<List<Move>, List<Move>> holds) {
        return path -> IntStream.range(1, path.size())
                .allMatch(cut -> holds.test(path.subList(0, cut), path.subList(cut, path.size())));
    }

    private static boolean within(PrintedLine line, String ranges, int value) {
        for (String range : line.items(ranges)) {
            String[] parts = range.replace("at ", "").split(" ");
            int last = number(parts[parts.length - 1]);
            boolean holds = switch (parts[0]) {
                case "least", "mindestens" -> value >= last;
                case "most", "höchstens" -> value <= last;
                default -> number(parts[0]) <= value && value <= last;
            };
            if (holds) {
                return true;
            }
        }
        return false;
    }

    private static long lead(List<Move> path, List<String> letters, int at) {
        return path.stream().filter(move -> move.name().equals(letters.get(at))).count()
                - path.stream()
                        .filter(move -> move.name().equals(letters.get(at + 1)))
                        .count();
    }

    private static int weight(List<Move> path) {
        return path.stream().mapToInt(Move::weight).sum();
    }

    private static int number(String text) {
        return Integer.parseInt(text);
    }
}
