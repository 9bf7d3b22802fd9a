package nerode.notation.stanford;

import java.util.List;
import nerode.core.Description;
import nerode.core.Word;
import nerode.notation.data.Value;
import nerode.notation.drawing.Points;
import nerode.notation.machine.Machine;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Words;

/** The {@code .automaton} files of the editor: a graph whose nodes and edges keep their meaning under {@code aux}. */
public final class StanfordAutomaton {
    /** Positions are shares of the window's width. */
    private static final double WINDOW = 1000;

    private static final int EMPTY_MOVE = 0;

    private StanfordAutomaton() {}

    public static boolean isOne(Value root) {
        return root.get("aux").has("alphabet") && root.has("nodes") && root.has("edges");
    }

    public static Description read(Value root, Context context) {
        Machine machine = new Machine(root.text(), context);
        String alphabet = root.get("aux").get("alphabet").string();
        context.declare(alphabet.codePoints().mapToObj(Character::toString).toList());
        for (Value node : root.get("nodes").items()) {
            Value position = node.get("pos");
            int state = machine.declare(
                    node.get("index").text(),
                    node.get("label").string(),
                    Points.of(position.item(0).string(), position.item(1).string(), WINDOW, WINDOW));
            if (node.get("aux").get("start").isTrue()) {
                machine.start(state);
            }
            if (node.get("aux").get("accepting").isTrue()) {
                machine.accept(state);
            }
        }
        for (Value edge : root.get("edges").items()) {
            int from = machine.declared(edge.get("from").text());
            int to = machine.declared(edge.get("to").text());
            Value symbols = edge.get("aux");
            if (!symbols.is(Value.Type.SCALAR)) {
                throw edge.text().fault(0, "notation.file.bad-json");
            }
            List<Integer> characters = symbols.string().codePoints().boxed().toList();
            for (int character : characters) {
                Span symbol = symbols.key(Character.toString(character));
                machine.edge(from, character == EMPTY_MOVE ? Word.EMPTY : Words.read(symbol, context), to, symbol);
            }
        }
        return machine.build("notation.file.no-start");
    }
}
