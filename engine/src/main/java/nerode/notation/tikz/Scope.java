package nerode.notation.tikz;

import java.util.List;
import nerode.notation.file.Teacher;
import nerode.notation.source.Span;
import nerode.notation.tikz.KnownOptions.Effect;

/** The styles and options in force in a document, a picture, a scope or a path. */
record Scope(Styles styles, Settings settings) {
    static Scope outermost() {
        return new Scope(new Styles(), new Settings());
    }

    /** A scope within this one, to which a style such as {@code every picture} applies first. */
    Scope inner(String every, Span place) {
        Scope inner = new Scope(new Styles(styles), settings.inherited());
        inner.use(every, place);
        return inner;
    }

    void use(String every, Span place) {
        settings.apply(styles.of(every, place), styles);
    }

    void set(Span options) {
        settings.apply(styles.expand(options), styles);
    }

    /** Sets the options of a picture or a scope. TikZ does not pass marks on to the states in it, as one might think. */
    void setForAll(Span options) {
        set(options);
        if (settings.has(Effect.ACCEPTING) || settings.has(Effect.INITIAL)) {
            throw Teacher.at(options, "formats.teacher.unclear");
        }
    }

    /** The settings of a node, which inherits none that matter. */
    Settings node(List<Span> options, Span place) {
        Scope node = new Scope(new Styles(styles), new Settings());
        node.use("every node", place);
        options.forEach(node::set);
        if (!node.settings.has(Effect.STATE) || !styles.has("every state")) {
            return node.settings;
        }
        // The node's own options come after those of every state, and override them.
        Scope state = new Scope(new Styles(styles), new Settings());
        state.use("every node", place);
        state.use("every state", place);
        options.forEach(state::set);
        return state.settings;
    }
}
