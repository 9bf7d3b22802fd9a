package nerode.statement;

import java.util.List;
import java.util.stream.Collectors;

/** One MathML element of a formula, and its class in TeX's rules for spacing. */
record Atom(Kind kind, String xml) {
    static final Atom EMPTY = row(List.of());

    /** The space on each side of an operator is in eighteenths of an em, as in TeX. */
    enum Kind {
        ORDINARY(0, 0),
        OPENING(0, 0),
        CLOSING(0, 0),
        BINARY(4, 4),
        RELATION(5, 5),
        PUNCTUATION(0, 3),
        /** A name such as max. */
        FUNCTION(0, 3),
        /** A sum or the like, whose scripts stand under and over it in a displayed formula. */
        LARGE(0, 3),
        SPACE(0, 0);

        private final int before;
        private final int after;

        Kind(int before, int after) {
            this.before = before;
            this.after = after;
        }

        int before() {
            return before;
        }

        int after() {
            return after;
        }
    }

    /** {@code attributes} are never a task's text; {@code text} may be. */
    static Atom leaf(Kind kind, String tag, String attributes, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return new Atom(kind, "<" + tag + attributes + ">" + escaped + "</" + tag + ">");
    }

    /** Its spacing is left to {@link #spaced}, since browsers' own depends on where a formula is broken into lines. */
    static Atom operator(Kind kind, String sign) {
        String behaviour = kind == Kind.LARGE ? " movablelimits=\"true\"" : " stretchy=\"false\"";
        return leaf(kind, "mo", " lspace=\"0\" rspace=\"0\"" + behaviour, sign);
    }

    /** A bracket, arrow or accent that grows with what it spans. */
    static Atom stretchy(String sign) {
        return leaf(Kind.ORDINARY, "mo", " lspace=\"0\" rspace=\"0\" stretchy=\"true\"", sign);
    }

    static Atom space(int eighteenths) {
        int thousandths = eighteenths * 1000 / 18;
        return new Atom(
                Kind.SPACE, eighteenths == 0 ? "" : "<mspace width=\"" + thousandths / 1000.0 + "em\"></mspace>");
    }

    static Atom of(Kind kind, String tag, String attributes, List<Atom> children) {
        return new Atom(
                kind,
                children.stream()
                        .map(Atom::xml)
                        .collect(Collectors.joining("", "<" + tag + attributes + ">", "</" + tag + ">")));
    }

    static Atom row(List<Atom> atoms) {
        return of(Kind.ORDINARY, "mrow", "", atoms);
    }

    /** The atom at this place with the space that its class and its neighbours call for. */
    static Atom spaced(List<Atom> atoms, int place) {
        Atom atom = atoms.get(place);
        Kind previous = place == 0 ? Kind.OPENING : atoms.get(place - 1).kind;
        Kind next = place == atoms.size() - 1 ? Kind.CLOSING : atoms.get(place + 1).kind;
        boolean followsOperand = previous == Kind.ORDINARY || previous == Kind.CLOSING || previous == Kind.SPACE;
        boolean tight = switch (atom.kind) {
            case BINARY -> !followsOperand || next == Kind.CLOSING || next == Kind.PUNCTUATION;
            case FUNCTION -> next == Kind.OPENING;
            default -> atoms.size() == 1;
        };
        if (tight) {
            return atom;
        }
        // Two relations make one sign, as in := or ::=.
        boolean relation = atom.kind == Kind.RELATION;
        Atom before = space(relation && previous == Kind.RELATION ? 0 : atom.kind.before());
        Atom after = space(relation && next == Kind.RELATION ? 0 : atom.kind.after());
        return new Atom(atom.kind, before.xml + atom.xml + after.xml);
    }
}
