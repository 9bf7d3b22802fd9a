package nerode.notation.dot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import nerode.core.Message;
import nerode.notation.source.Limits;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.Span;

/** Parses a DOT graph into nodes and edges, each with the attributes in force where it first appears. */
final class DotGraph {
    /** A node and its attributes. */
    record Node(Span id, Map<String, Span> attributes) {}

    /** An edge between two nodes' identifiers. */
    record Edge(String from, String to, Map<String, Span> attributes, Span place) {}

    private final DotLexer lexer;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    DotGraph(DotLexer lexer) {
        this.lexer = lexer;
        lexer.takeKeyword("strict");
        if (!lexer.takeKeyword("digraph")) {
            throw lexer.here().fault(0, "notation.file.undirected");
        }
        if (!lexer.sees("{")) {
            lexer.id();
        }
        block(Map.of(), Map.of(), 0);
        lexer.take(";");
        if (lexer.takeKeyword("digraph")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.several-graphs"));
        }
        if (!lexer.atEnd()) {
            throw lexer.fault();
        }
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    List<Edge> edges() {
        return edges;
    }

    /** Returns the nodes that the block mentions. */
    private Set<String> block(Map<String, Span> outerNode, Map<String, Span> outerEdge, int depth) {
        if (depth > Limits.MAX_NESTING) {
            throw lexer.here().fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
        }
        Map<String, Span> node = new HashMap<>(outerNode);
        Map<String, Span> edge = new HashMap<>(outerEdge);
        Set<String> mentioned = new LinkedHashSet<>();
        lexer.expect("{");
        while (!lexer.take("}")) {
            if (lexer.takeKeyword("node")) {
                node.putAll(attributes(true));
            } else if (lexer.takeKeyword("edge")) {
                edge.putAll(attributes(true));
            } else if (lexer.takeKeyword("graph")) {
                attributes(false);
            } else if (!lexer.take(";")) {
                statement(node, edge, depth, mentioned);
            }
        }
        return mentioned;
    }

    private void statement(Map<String, Span> node, Map<String, Span> edge, int depth, Set<String> mentioned) {
        Span place = lexer.here();
        List<Set<String>> chain = new ArrayList<>();
        do {
            Set<String> ends = operand(node, edge, depth);
            mentioned.addAll(ends);
            Limits.add(chain, ends, place);
        } while (lexer.take("->"));
        Map<String, Span> own = attributes(true);
        if (chain.size() == 1) {
            chain.get(0)
                    .forEach(id ->
                            Objects.requireNonNull(nodes.get(id)).attributes().putAll(own));
            return;
        }
        Map<String, Span> attributes = new HashMap<>(edge);
        attributes.putAll(own);
        for (int i = 1; i < chain.size(); i++) {
            for (String from : chain.get(i - 1)) {
                chain.get(i).forEach(to -> Limits.add(edges, new Edge(from, to, attributes, place), place));
            }
        }
    }

    /** A subgraph or a list of nodes. A graph's own attribute, {@code name = value}, gives no nodes. */
    private Set<String> operand(Map<String, Span> node, Map<String, Span> edge, int depth) {
        if (lexer.takeKeyword("subgraph") && !lexer.sees("{")) {
            lexer.id();
        }
        if (lexer.sees("{")) {
            return block(node, edge, depth + 1);
        }
        Set<String> ids = new LinkedHashSet<>(2);
        do {
            Span id = Limits.name(lexer.id());
            if (lexer.take("=")) {
                lexer.id();
                continue;
            }
            while (lexer.take(":")) {
                lexer.id();
            }
            ids.add(id.toString());
            nodes.computeIfAbsent(id.toString(), key -> new Node(id, new HashMap<>(node)));
            Limits.check(nodes.size(), id);
        } while (lexer.take(","));
        return ids;
    }

    /** Those of the whole graph can only change its layout, and are not checked. */
    private Map<String, Span> attributes(boolean checked) {
        Map<String, Span> attributes = new HashMap<>();
        while (lexer.take("[")) {
            while (!lexer.take("]")) {
                Span name = lexer.id();
                lexer.expect("=");
                Span value = lexer.id();
                if (checked && DotAttributes.matters(name)) {
                    attributes.put(name.toString(), value);
                }
                if (!lexer.take(",")) {
                    lexer.take(";");
                }
            }
        }
        return attributes;
    }
}
