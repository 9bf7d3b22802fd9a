package nerode.notation.dot;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.notation.file.Teacher;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;

/**
 * The attributes of a node or an edge. Graphviz passes over one that it does not know, such as {@code final=true}, but
 * its author meant something by it.
 */
record DotAttributes(Map<String, Span> values) {
    /** No others are kept, since every node copies the defaults. */
    private static final Set<String> MEANINGFUL =
            Set.of(("label xlabel headlabel taillabel texlbl shape style peripheries"
                            + " root pos dir arrowhead arrowtail color fillcolor penwidth")
                    .split(" "));

    private static final Set<String> HARMLESS = Set.of(("area arrowsize bb bgcolor center class colorscheme comment"
                    + " concentrate constraint decorate distortion dpi edgehref edgetarget edgetooltip edgeurl fixedsize"
                    + " font fontcolor fontname fontsize gradientangle group head_lp headclip headhref headport headtarget"
                    + " headtooltip headurl height href id image imagepos imagescale key labelangle labeldistance"
                    + " labelfloat labelfontcolor labelfontname labelfontsize labelhref labeljust labelloc labeltarget"
                    + " labeltooltip labelurl layer lblstyle len lhead lp ltail margin minlen nodesep nojustify ordering"
                    + " orientation overlap pad pencolor pin rank rankdir ranksep ratio rects regular samehead sametail"
                    + " samplepoints showboxes sides size skew sortv splines tail_lp tailclip tailhref tailport tailtarget"
                    + " tailtooltip tailurl target texmode tooltip topath url vertices weight width xlp z"
                    + " _draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_")
            .split(" "));

    private static final Set<String> STYLES = Set.of(("solid dashed dotted bold filled rounded diagonals striped wedged"
                    + " radial tapered invis invisible setlinewidth state initial accepting none")
            .split(" "));

    /** Whether an attribute must be kept. One that is not known sends the answer to a teacher. */
    static boolean matters(Span name) {
        boolean meaningful = MEANINGFUL.contains(name.toString());
        if (!meaningful && !HARMLESS.contains(name.toString().toLowerCase(Locale.ROOT))) {
            throw Teacher.at(name, "formats.teacher.option");
        }
        return meaningful;
    }

    /** In lower case, or empty. */
    String get(String name) {
        Span value = values.get(name);
        return value == null || value.length() > Limits.MAX_NAME
                ? ""
                : value.strip().toString().toLowerCase(Locale.ROOT);
    }

    Span text(String name, Span fallback) {
        return values.getOrDefault(name, fallback);
    }

    /** {@code state}, {@code initial} and {@code accepting} are the styles of dot2tex. */
    boolean hasStyle(String style) {
        return get("style").contains(style);
    }

    void checkStyle(Span place) {
        for (String word : get("style").split("[^a-z]+", -1)) {
            if (!word.isEmpty() && !STYLES.contains(word)) {
                throw Teacher.at(text("style", place), "formats.teacher.option");
            }
        }
    }

    /** Whether the outline or the line has no ink, although a label may still show. */
    boolean hasNoInk() {
        return Set.of("none", "invis", "transparent", "white").contains(get("color"))
                || get("penwidth").equals("0");
    }
}
