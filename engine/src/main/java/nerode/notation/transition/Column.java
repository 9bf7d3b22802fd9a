package nerode.notation.transition;

import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.outline.Meaning;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;

/** A column of a transition table, as its heading describes it. */
record Column(Role role, Tokens label) {
    /** What the cells of a column hold. */
    enum Role {
        /** The targets under the column's label. */
        SYMBOL,
        FROM,
        TO,
        READ,
        POP,
        PUSH,
        START,
        ACCEPT,
        REMARK,
        UNKNOWN
    }

    private static final Set<String> PREPOSITIONS =
            Set.of("on", "for", "if", "when", "upon", "bei", "für", "con", "sur");

    private static final List<Map.Entry<Meaning, Role>> PLAIN_ROLES = List.of(
            Map.entry(Meaning.START, Role.START),
            Map.entry(Meaning.ACCEPT, Role.ACCEPT),
            Map.entry(Meaning.PUSH, Role.PUSH),
            Map.entry(Meaning.REMARK, Role.REMARK));

    static Column of(Tokens cell) {
        Tokens label = label(cell);
        if (isSymbols(label)) {
            return new Column(Role.SYMBOL, label);
        }
        Set<Meaning> meanings =
                Meaning.of(cell.isAny(cell.size() - 1, ")") ? cell.upTo(Math.max(0, cell.find("(", 0))) : cell);
        boolean function = TransitionSpellings.isFunction(cell, 0) && cell.contains("(");
        return new Column(
                function ? Role.TO : cell.isOnly("F") ? Role.ACCEPT : cell.isOnly("Σ") ? Role.READ : role(meanings),
                cell);
    }

    private static Role role(Set<Meaning> meanings) {
        boolean state = meanings.contains(Meaning.STATE);
        if (meanings.contains(Meaning.NOT) || meanings.containsAll(Set.of(Meaning.START, Meaning.ACCEPT))) {
            return Role.UNKNOWN;
        }
        for (Map.Entry<Meaning, Role> plain : PLAIN_ROLES) {
            if (meanings.contains(plain.getKey())) {
                return plain.getValue();
            }
        }
        if (meanings.contains(Meaning.STACK) || meanings.contains(Meaning.POP)) {
            return meanings.contains(Meaning.TO) ? Role.PUSH : Role.POP;
        }
        if (meanings.contains(Meaning.TO)) {
            return Role.TO;
        }
        boolean reads = meanings.contains(Meaning.INPUT) || meanings.contains(Meaning.SYMBOL);
        return state || (meanings.contains(Meaning.FROM) && !reads) ? Role.FROM : reads ? Role.READ : Role.UNKNOWN;
    }

    /** The label in {@code δ(q, a)}, {@code Input a}, {@code Next state on a} or {@code x = a}. */
    private static Tokens label(Tokens cell) {
        if (TransitionSpellings.isFunction(cell, 0) && cell.is(cell.size() - 1, ')') && cell.contains(",")) {
            return cell.slice(cell.find(",", 0) + 1, cell.size() - 1);
        }
        int start = 0;
        while (!isSymbols(cell.from(start)) && isLeadIn(cell, start)) {
            start = cell.wordEnd(start);
            start += cell.isAny(start, "=:") && start + 1 < cell.size() ? 1 : 0;
        }
        Tokens label = cell.from(start);
        return label.size() > 2 && label.isGroup("({") && !label.isSymbol(0) ? label.inner() : label;
    }

    private static boolean isLeadIn(Tokens cell, int start) {
        int end = cell.wordEnd(start);
        return end > start
                && (cell.is(end, '=')
                        || PREPOSITIONS.contains(cell.word(start))
                        || !Meaning.of(cell.slice(start, end)).isEmpty());
    }

    /** One symbol or the empty word, or several with commas or a range's dash between them. */
    static boolean isSymbols(Tokens label) {
        for (int i = 0; i < label.size(); i += 2) {
            boolean item = Words.isItem(label, i) || label.isFree(i, "eE_");
            boolean corner = label.isOpen() && !label.isSymbol(i) && label.isAny(i, "Qqδ");
            if (!item || corner || (i + 1 < label.size() && !label.isAny(i + 1, ",-"))) {
                return false;
            }
        }
        return label.size() % 2 == 1;
    }
}
