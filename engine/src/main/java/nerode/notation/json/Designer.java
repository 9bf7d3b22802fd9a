package nerode.notation.json;

import nerode.core.Description;
import nerode.notation.data.Value;
import nerode.notation.drawing.Drawing;
import nerode.notation.drawing.Points;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.token.Lexer;

/** What Evan Wallace's designer keeps in the browser. Links name nodes by their index, and carry free text. */
final class Designer {
    private Designer() {}

    static boolean wrote(Value root) {
        return root.has("nodes")
                && root.has("links")
                && root.get("links").items().stream().allMatch(link -> link.has("node") || link.has("nodeA"));
    }

    static Description read(Value root, Context context) {
        Drawing drawing = new Drawing(root.text(), Lexer.Mode.LABEL, context);
        Machine machine = drawing.machine();
        for (Value node : root.get("nodes").items()) {
            String name = node.get("text").string();
            int state = machine.state(String.valueOf(machine.size()));
            machine.describe(
                    state,
                    name.isBlank() ? "q" + state : name,
                    Points.of(node.get("x").string(), node.get("y").string()));
            if (node.get("isAcceptState").isTrue()) {
                machine.accept(state);
            }
        }
        for (Value link : root.get("links").items()) {
            boolean oneEnd = link.has("node");
            int from = machine.declared(link.get(oneEnd ? "node" : "nodeA").text());
            if (link.get("type").text().is("StartLink")) {
                machine.start(from);
            } else {
                int to = oneEnd ? from : machine.declared(link.get("nodeB").text());
                drawing.arrow(from, link.get("text").text(), to);
            }
        }
        return drawing.build("notation.file.no-start-arrow");
    }
}
