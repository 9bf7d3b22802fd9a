package nerode.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One random NFA over a and b, written as each tool would, with random decorations that mean nothing. */
final class RandomFiles {
    /** An empty symbol is an empty move. */
    record Edge(int from, String symbol, int to) {}

    private final Random random;
    private final int size;
    private final int start;
    private final List<Integer> accepting;
    private final List<Edge> edges = new ArrayList<>();

    RandomFiles(long seed) {
        random = new Random(seed);
        size = 2 + random.nextInt(4);
        start = random.nextInt(size);
        accepting = random.ints(2, 0, size).distinct().boxed().toList();
        for (int i = 0; i < 2 * size; i++) {
            edges.add(new Edge(i % size, any("a", "a", "b", "b", ""), random.nextInt(size)));
        }
        Collections.shuffle(edges, random);
    }

    /** By following the edges, with no reader or engine involved. */
    boolean accepts(String word) {
        List<List<Integer>> seen = new ArrayList<>(List.of(List.of(start, 0)));
        for (int i = 0; i < seen.size(); i++) {
            int at = seen.get(i).get(1);
            for (Edge edge : edges) {
                List<Integer> next = List.of(edge.to(), at + edge.symbol().length());
                if (edge.from() == seen.get(i).get(0) && word.startsWith(edge.symbol(), at) && !seen.contains(next)) {
                    seen.add(next);
                }
            }
        }
        return accepting.stream().anyMatch(state -> seen.contains(List.of(state, word.length())));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String states(String separator, IntFunction<String> state) {
        return IntStream.range(0, size).mapToObj(state).collect(Collectors.joining(separator));
    }

    private String edges(String separator, Function<Edge, String> edge) {
        return edges.stream().map(edge).collect(Collectors.joining(separator));
    }

    private String finals(String separator, IntFunction<String> state) {
        return accepting.stream().map(state::apply).collect(Collectors.joining(separator));
    }

    private String label(Edge edge, String... empty) {
        return edge.symbol().isEmpty() ? any(empty) : edge.symbol();
    }

    private String targets(int from, String symbol, String format) {
        return edges.stream()
                .filter(edge -> edge.from() == from && edge.symbol().equals(symbol))
                .map(edge -> format.formatted(edge.to()))
                .collect(Collectors.joining(", "));
    }

    String tikz() {
        boolean drawnStart = random.nextBoolean();
        String nodes = states(
                "\n",
                state -> "\\node[%s%s%s%s] (q%d) %s {$q_%d$};%s"
                        .formatted(
                                any("state", "mine", "circle, draw"),
                                state == start && !drawnStart
                                        ? any(", initial", ", initial above, initial text={}")
                                        : "",
                                accepting.contains(state) ? any(", accepting", ", double", ", fin") : "",
                                any("", ", fill=blue!10", ", minimum size=1cm, thick", ", label=below:{even, so far}"),
                                state,
                                any("", "at (" + state + ", 1)"),
                                state,
                                any("", " % \\path (q0) edge node {a} (q1);")));
        String arrow = any("\\draw[->] (-1,0) -- (q%d);", "\\draw[<-] (q%d) -- node {start} ++(-1,0);");
        String note = any(
                "", "\\node (n) {seen one};\\draw[dotted,-] (n) -- (q0);", "\\node (n) {a trap};\\draw (n) to (q1);");
        return "\\tikzset{mine/.style={state, draw=red}, back/.style={" + any("<-", "Stealth-", "{Latex[open]}-")
                + "}}\n"
                + "\\tikzstyle{fin}=[accepting]\\newcommand{\\e}{\\varepsilon}\n\\begin{tikzpicture}["
                + any("->", "-latex, auto", ">=stealth', ->, node distance=2cm") + "]\n" + nodes + "\n" + note
                + (drawnStart ? arrow.formatted(start) : "") + edges("\n", this::tikzEdge) + "\n\\end{tikzpicture}";
    }

    private String tikzEdge(Edge edge) {
        String label = "{$" + label(edge, "\\e", "\\lambda", "\\epsilon") + "$}";
        if (edge.from() == edge.to()) {
            return "\\path (q%d) edge[%s] node %s (%s);"
                    .formatted(edge.from(), any("loop above", "in=30, out=60, loop"), label, any("", "q0", "q1"));
        }
        return any(
                        "\\path (q%1$d) edge[bend left=20] node[swap] %3$s (q%2$d);",
                        "\\path (q%2$d) edge[back, dashed] node %3$s (q%1$d);",
                        "\\begin{scope}[back]\\draw (q%2$d) to node %3$s (q%1$d);\\end{scope}",
                        "\\draw (q%1$d.north) -- ++(0,1) -| (q%2$d) node[pos=.2] %3$s;",
                        "\\draw (q%1$d) .. controls (1,1) and +(1,0) .. node %3$s (q%2$d.south west);",
                        "\\path (q%1$d) edge[\"%3$s\"'] (q%2$d);")
                .formatted(edge.from(), edge.to(), label);
    }

    String dot() {
        String marker = any("shape=point", "style=invis", "shape=none, label=\"\"", "shape=plaintext, label=Start");
        return "digraph M { rankdir=LR; node [fontname=Arial];\n"
                + states(
                        "\n",
                        state -> "q%d [%s%s];"
                                .formatted(
                                        state,
                                        accepting.contains(state)
                                                ? any("shape=doublecircle", "peripheries=2")
                                                : "shape=circle",
                                        any("", ", color=red", ", xlabel=\"odd\"")))
                + "\ns [" + marker + "]; s -> q" + start + ";\n"
                + any("", "n [shape=note, label=\"seen one\"]; n -> q0 [style=dashed];", "q0 -> q1 [style=invis];")
                + edges(
                        "\n",
                        edge -> any("q%1$d -> q%2$d [label=\"%3$s\"]", "q%2$d:n -> q%1$d [dir=back, label=<%3$s>]")
                                .formatted(edge.from(), edge.to(), label(edge, "ε", "&lambda;")))
                + "\n}";
    }

    String stateDiagram() {
        return any("stateDiagram", "%% mine\nstateDiagram-v2\ndirection LR") + "\n[*] --> q" + start + "\n"
                + any("", "note left of q0 : seen one\n", "q1 : odd\n", "classDef red fill:red\nclass q0, q1 red\n")
                + edges(
                        "\n",
                        edge -> any("q%d --> q%d: %s", "  q%d-->q%d : \"%s\"")
                                .formatted(edge.from(), edge.to(), label(edge, "ε", "#epsilon;")))
                + "\n"
                + finals("\n", state -> any("q%d --> [*]", "q%d:::accept").formatted(state));
    }

    String flowchart() {
        return any("graph TD;", "flowchart LR") + "\n" + any("s(( ))", "s[ ]", "start", "s([Start])") + " --> q" + start
                + "\n"
                + states(
                        "\n",
                        state -> (accepting.contains(state) ? "q%d(((%<d)))" : any("q%d((%<d))", "q%d[\"s %<d\"]"))
                                .formatted(state))
                + "\n" + any("", "n[seen one] -.- q0\n", "q0 ~~~ q1\n", "style q0 fill:#f9f\n")
                + edges(
                        any("\n", "; "),
                        edge -> any("q%d -->|%s| q%d", "q%d-- %s -->q%d", "q%d == \"%s\" ==> q%d")
                                .formatted(edge.from(), label(edge, "ε", "λ"), edge.to()));
    }

    private String rows(String row, String cell, String target, String separator) {
        return states(
                separator,
                state -> row.formatted(
                        state,
                        List.of("a", "b", "").stream()
                                .map(symbol -> cell.formatted(symbol, targets(state, symbol, target)))
                                .collect(Collectors.joining(", "))));
    }

    String python() {
        return "from automata.fa.nfa import NFA  # the library\ndelta = {" + rows("%d: {%s}", "'%s': {%s}", "%d", ",\n")
                + "}\nm = NFA(states={" + states(", ", String::valueOf) + "}, input_symbols="
                + any("set('ab')", "{'a', \"b\"}")
                + ",\n  transitions=delta, initial_state=" + start + ", final_states={" + finals(", ", String::valueOf)
                + "},)\n" + any("", "print(m.accepts_input('ab'))", "m.show_diagram(path='m.png')");
    }

    String json() {
        return "{\"states\": [" + states(", ", "\"q%d\""::formatted)
                + "], \"input_symbols\": [\"a\", \"b\"], \"transitions\": {"
                + rows("\"q%d\": {%s}", "\"%s\": [%s]", "\"q%d\"", ",\n") + "}, \"initial_state\": \"q" + start
                + "\", \"final_states\": [" + finals(", ", "\"q%d\""::formatted) + "]}";
    }

    String davisYaml() {
        return "# mine\nstates: [" + states(", ", "q%d"::formatted) + "]\ninput_alphabet: [a, b]\nstart_state: q"
                + start
                + "\naccept_states:\n" + finals("\n", "  - q%d"::formatted) + "\ndelta:\n"
                + rows("  q%d: {%s}", "'%s': [%s]", "q%d", any("\n", "  # next\n"));
    }

    String davisLines() {
        return "states = {" + states(any(",", ", // next\n"), "q%d"::formatted)
                + "}\ninput_alphabet = {a,b}\nstart_state = q"
                + start + "\naccept_states = {" + finals(",", "q%d"::formatted) + "}\ndelta =\n"
                + edges(
                        any("\n", " "),
                        edge -> any("q%d,%s -> q%d;", "q%d, %s->{q%d};")
                                .formatted(edge.from(), edge.symbol(), edge.to()));
    }

    String automatarium() {
        return "{\"projectType\": \"FSA\", \"initialState\": " + start
                + ", \"comments\": [{\"text\": \"a\"}], \"states\": ["
                + states(
                        ", ",
                        state -> "{\"id\": %d, \"x\": 1, \"y\": 2, \"isFinal\": %b}"
                                .formatted(state, accepting.contains(state)))
                + "], \"transitions\": ["
                + edges(
                        ", ",
                        edge -> "{\"from\": %d, \"to\": %d, \"read\": \"%s\"}"
                                .formatted(
                                        edge.from(),
                                        edge.to(),
                                        edge.symbol().equals("a") ? any("a", "!b", "[0-a]") : edge.symbol()))
                + "]}";
    }

    String tutor() {
        return "<automaton><alphabet/><stateSet>" + states("\n", "<state sid='%d'><posX>1</posX></state>"::formatted)
                + "</stateSet><transitionSet>"
                + edges(
                        "\n",
                        edge -> "<transition><from>%d</from><to>%d</to><read>%s</read></transition>"
                                .formatted(edge.from(), edge.to(), label(edge, "ε", "?")))
                + "</transitionSet><acceptingSet>" + finals("", "<state sid='%d'/>"::formatted)
                + "</acceptingSet><initState><state sid='" + start + "'/></initState></automaton>";
    }

    String stanford() {
        return "{\"aux\": {\"alphabet\": \"ab\"}, \"nodes\": ["
                + states(
                        ", ",
                        state -> "{\"index\": %d, \"aux\": {\"start\": %b, \"accepting\": %b}}"
                                .formatted(state, state == start, accepting.contains(state)))
                + "], \"edges\": ["
                + edges(
                        ", ",
                        edge -> "{\"from\": %d, \"to\": %d, \"aux\": \"%s\"}"
                                .formatted(edge.from(), edge.to(), label(edge, "\\u0000")))
                + "]}";
    }

    /** A file alone, or as the answer in a document. */
    String wrapped(String file) {
        String latex = file.contains("tikzpicture") ? file : "\\begin{verbatim}\n" + file + "\n\\end{verbatim}";
        return any(
                file,
                "```\n" + file + "\n```",
                "## Problem 1\nGive an NFA for `a*b`.\n\n```text\n" + file + "\n```\nIt guesses the end.",
                file.contains("%%")
                        ? file
                        : "\\documentclass{article}\n\\begin{document}\n\\section{Problem 1}\n" + latex
                                + "\n\\end{document}");
    }
}
