package nerode.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a proof as it is printed, and checks each statement in it on all short words. A line that it cannot read fails. */
final class PrintedProof {
    /** The lines that only name a method or lead on to others. */
    private static final Pattern PROSE = Pattern.compile("Methode?: .*|(Case|Fall) \\d+:|So .*|Regular nonterminals .*"
            + "|All exponents .*|Both languages are regular.*|Jedes Wort, das .*|Die Wörter eines .*|Diese rechtslinearen .*"
            + "|Reguläre Nichtterminale .*|Alle Exponenten .*|Beide Sprachen sind regulär.*");

    private final Map<String, Integer> checked;
    private final PrintedBoxes boxes = new PrintedBoxes();
    private PrintedGrammar grammar;
    private Predicate<String> dfa;

    /** Counts the statements of each kind. */
    PrintedProof(PrintedGrammar grammar, Map<String, Integer> checked) {
        this.grammar = grammar;
        this.checked = checked;
    }

    PrintedGrammar grammar() {
        return grammar;
    }

    /** Checks the lines under this one. Rules hold from their place to the end of those lines. */
    void checkUnder(PrintedLine parent) {
        for (PrintedLine line : parent.details()) {
            if (learnRules(line) || boxes.learn(line, grammar) || learnDfa(line)) {
                continue;
            }
            if (boxes.check(line, grammar)) {
                count("box");
            } else if (!checkRuns(line) && !checkExponents(line)) {
                assertThat(checkSets(line) || PROSE.matcher(line.text()).matches())
                        .as("not understood: %s", line.text())
                        .isTrue();
                new PrintedProof(grammar, checked).checkUnder(line);
            }
        }
    }

    private boolean learnRules(PrintedLine line) {
        if (!line.text()
                .matches(
                        "(The reference|The answer|With these|These rules|Die Referenz|Die Antwort|Mit diesen|Diese Regeln).*:")) {
            return false;
        }
        PrintedGrammar before = grammar;
        for (PrintedLine rule : line.details()) {
            List<String> m = rule.match("§ has no rule.", "§ hat keine Regel.")
                    .or(() -> rule.match("§ → §", "§ → §"))
                    .orElseThrow();
            grammar = grammar.with(
                    m.get(0), m.size() == 1 ? List.of() : List.of(m.get(1).split(" \\| ")));
        }
        if (line.match("These rules derive the same words§", "Diese Regeln erzeugen dieselben Wörter§")
                .isPresent()) {
            line.details().stream()
                    .map(rule -> rule.text().split(" ")[0])
                    .filter(name -> !name.contains("\\"))
                    .forEach(name -> assertThat(grammar.words(name)).isEqualTo(before.words(name)));
        }
        return true;
    }

    private boolean learnDfa(PrintedLine line) {
        if (line.details().isEmpty() || !line.details().get(0).text().matches("(State|Zustand) 0.*")) {
            return false;
        }
        dfa = word -> {
            PrintedLine state = line.details().get(0);
            for (char letter : word.toCharArray()) {
                Matcher move = Pattern.compile(Pattern.quote(" " + letter + " → ") + "(\\d+)")
                        .matcher(state.text());
                assertThat(move.find()).isTrue();
                state = line.details().get(Integer.parseInt(move.group(1)));
            }
            return state.match("State §, accepting: §", "Zustand §, akzeptierend: §")
                    .isPresent();
        };
        return true;
    }

    /** The last DFA that was printed. */
    Predicate<String> dfa() {
        return dfa;
    }

    private boolean checkSets(PrintedLine line) {
        return is(
                        "inclusion",
                        line.match("Every word of § is a word of §.", "Jedes Wort von § ist ein Wort von §."),
                        m -> grammar.words(m.get(1)).containsAll(grammar.words(m.get(0))))
                || is(
                        "equality",
                        line.match("§ derive the same words.", "§ erzeugen dieselben Wörter."),
                        m -> line.items(m.get(0)).stream()
                                        .map(grammar::words)
                                        .distinct()
                                        .count()
                                == 1)
                || is(
                        "product",
                        line.match(
                                "Every non-empty word of § is a word of §.",
                                "Jedes nichtleere Wort von § ist ein Wort von §."),
                        m -> grammar.words(m.get(1)).containsAll(nonEmpty(m.get(0))))
                || is(
                        "product",
                        line.match(
                                "A non-empty word of §, followed by a non-empty word of §, is a word of §.",
                                "Ein nichtleeres Wort von §, gefolgt von einem nichtleeren Wort von §, ist ein Wort von §."),
                        m -> grammar.words(m.get(2))
                                .containsAll(PrintedGrammar.product(
                                        nonEmpty(m.get(0)), nonEmpty(m.get(1)), grammar.length())))
                || is(
                        "shape",
                        line.match("§ Every word of § has the form §.", "§ Jedes Wort von § hat die Form §."),
                        m -> ofShape(m.get(1), m.get(2)).equals(grammar.words(m.get(1))))
                || is(
                        "restriction",
                        line.match(
                                "§ and § derive those words of § and of § that the DFA §.",
                                "§ und § erzeugen die Wörter von § und von §, die der DFA §."),
                        m -> restricts(line, m));
    }

    private boolean restricts(PrintedLine line, List<String> m) {
        PrintedProof inner = new PrintedProof(grammar, checked);
        inner.learnRules(line.details().get(0));
        Predicate<String> kept = m.get(4).matches("accepts|akzeptiert") ? dfa : dfa.negate();
        int length = Math.min(grammar.length(), inner.grammar.length());
        return IntStream.range(0, 2)
                .allMatch(i -> inner.grammar
                        .words(m.get(i))
                        .equals(grammar.words(m.get(i + 2)).stream()
                                .filter(word -> word.length() <= length)
                                .filter(kept)
                                .collect(Collectors.toSet())));
    }

    /** Statements such as "S ⇒* w b" for each word w of a nonterminal. */
    private boolean checkRuns(PrintedLine line) {
        Optional<List<String>> cases = line.match(
                "For every word § of §, one of these holds:", "Für jedes Wort § von § gilt einer dieser Fälle:");
        Optional<List<String>> found =
                cases.or(() -> line.match("For every word § of §: §.", "Für jedes Wort § von § gilt: §."));
        return is(cases.isPresent() ? "cases" : "run", found, m -> {
            List<Predicate<String>> options = (cases.isPresent()
                            ? line.details().stream().map(item -> item.text().substring(2))
                            : Stream.of(m.get(2)))
                    .map(option -> line.items(option).stream()
                            .map(run -> derives(run, m.get(0)))
                            .reduce(word -> true, Predicate::and))
                    .toList();
            return grammar.words(m.get(1)).stream()
                    .allMatch(word -> options.stream().anyMatch(option -> option.test(word)));
        });
    }

    private Predicate<String> derives(String run, String variable) {
        String[] sides = run.split(" ⇒\\* ");
        String[] around = (" " + sides[1] + " ").split(" " + variable + " ", -1);
        Set<String> from = grammar.words(sides[0]);
        Set<String> before = grammar.words(around[0]);
        Set<String> after = grammar.words(around[1]);
        int length = grammar.length();
        return word -> from.containsAll(
                PrintedGrammar.product(PrintedGrammar.product(before, Set.of(word), length), after, length));
    }

    private boolean checkExponents(PrintedLine line) {
        return is(
                "exponents",
                line.match(
                        "Of the form §, § derives exactly these words, §",
                        "Von der Form § erzeugt § genau diese Wörter, §"),
                m -> {
                    Set<String> listed = new HashSet<>();
                    line.details().forEach(family -> spell(family.text().substring(2), 1, listed));
                    return listed.equals(ofShape(m.get(1), m.get(0)));
                });
    }

    /** Tries each value for the variables from this one on. */
    private void spell(String family, int variable, Set<String> words) {
        StringBuilder least = new StringBuilder();
        Matcher block = Pattern.compile("(\\([^^]*?\\)|\\S)\\^\\((.*?)\\)").matcher(family);
        while (block.find()) {
            int exponent = Arrays.stream(block.group(2).split("\\+"))
                    .filter(term -> !term.contains("n"))
                    .mapToInt(term -> Arrays.stream(term.split("·"))
                            .filter(factor -> !factor.isEmpty())
                            .mapToInt(Integer::parseInt)
                            .reduce(1, (a, b) -> a * b))
                    .sum();
            least.append(block.group(1)
                    .replaceAll("^\\((.+)\\)$", "$1")
                    .replace(" ", "")
                    .repeat(exponent));
        }
        if (least.length() <= grammar.length()) {
            words.add(least.toString());
            for (int value = 0; family.contains("n") && value <= grammar.length(); value++) {
                spell(family.replaceAll("n" + variable + "\\b", "·" + value), variable + 1, words);
            }
        }
    }

    private Set<String> ofShape(String name, String shape) {
        Pattern pattern = Pattern.compile(shape.replace(" ", "").replace("ε", ""));
        return grammar.words(name).stream().filter(pattern.asMatchPredicate()).collect(Collectors.toSet());
    }

    private List<String> nonEmpty(String form) {
        return grammar.words(form).stream().filter(word -> !word.isEmpty()).toList();
    }

    private boolean is(String kind, Optional<List<String>> match, Predicate<List<String>> holds) {
        match.ifPresent(m -> {
            assertThat(holds.test(m)).as("%s: %s", kind, m).isTrue();
            count(kind);
        });
        return match.isPresent();
    }

    private void count(String kind) {
        checked.merge(kind, 1, Integer::sum);
    }
}
