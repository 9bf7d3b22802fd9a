package nerode.notation.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.notation.machine.Label;
import nerode.notation.outline.Decorations;
import nerode.notation.outline.Meaning;
import nerode.notation.token.Tokens;
import nerode.notation.transition.Column.Role;
import org.jspecify.annotations.Nullable;

/** A table with a row for each state, for each symbol, or for each transition. */
final class TransitionTable {
    private static final Set<String> YES = Set.of(
            "yes", "y", "true", "x", "1", "*", "+", "✓", "✔", "✅", "→", "->", "ja", "j", "si", "sí", "oui", "sim");
    private static final Set<String> NO = Set.of("", "no", "n", "false", "0", "-", "✗", "✘", "❌", "nein", "non", "não");

    private final Ruling ruling;
    private final List<Column> columns;
    private final List<Tokens> lines;
    private final boolean turned;

    private TransitionTable(Ruling ruling, List<Column> columns, List<Tokens> lines) {
        this.ruling = ruling;
        this.columns = columns;
        this.lines = lines;
        this.turned = !has(Role.SYMBOL)
                && !has(Role.TO)
                && lines.stream()
                        .allMatch(line -> Column.isSymbols(unframed(cells(line).get(0))));
    }

    /** The table that a line heads, or null. Of several rulings, the first counts under which every row fits. */
    static @Nullable TransitionTable of(Tokens head, List<Tokens> rows) {
        TransitionTable misfit = null;
        for (Ruling ruling : Ruling.values()) {
            boolean ruled = !rows.isEmpty()
                    && (ruling.occursIn(rows.get(0)) || (ruling == Ruling.TABS && ruling.occursIn(head)))
                    && head.arrow() < 0;
            List<Column> columns = ruled ? columns(head, ruling) : List.of();
            TransitionTable table = columns.size() > 1 ? new TransitionTable(ruling, columns, rows) : null;
            if (table != null && table.isHeaded()) {
                if (rows.stream().allMatch(table::fits)) {
                    return table.isRatherList(head) ? null : table;
                }
                misfit = misfit == null ? table : misfit;
            }
        }
        return Transitions.isTransition(head) ? null : misfit;
    }

    /** The first column is that of the states, whether or not it has a heading. */
    private static List<Column> columns(Tokens head, Ruling ruling) {
        List<Column> columns = new ArrayList<>();
        for (Tokens cell : ruling.cells(head, 0)) {
            if (!cell.isEmpty() && !(ruling == Ruling.SPACES && isSecondWord(cell, columns))) {
                columns.add(Column.of(cell));
            }
        }
        if (columns.stream().noneMatch(column -> column.role() == Role.FROM)) {
            boolean corner = !columns.isEmpty() && isNoSymbolsColumn(columns);
            if (corner) {
                columns.remove(0);
            }
            columns.add(0, new Column(Role.FROM, corner ? head : head.upTo(0)));
        }
        // Behind the state and the symbol, a third column can only be the target's.
        if (columns.stream().map(Column::role).toList().equals(List.of(Role.FROM, Role.READ, Role.UNKNOWN))) {
            columns.set(2, new Column(Role.TO, columns.get(2).label()));
        }
        return columns;
    }

    /** As in "Next state", where spaces part the cells. */
    private static boolean isSecondWord(Tokens cell, List<Column> before) {
        return !before.isEmpty()
                && before.get(before.size() - 1).role() != Role.READ
                && Meaning.of(cell).equals(Set.of(Meaning.STATE));
    }

    /** Whether the first heading is no symbol, or one that has a later column. */
    private static boolean isNoSymbolsColumn(List<Column> columns) {
        String first = columns.get(0).label().name();
        return columns.get(0).role() != Role.SYMBOL
                || columns.stream()
                        .skip(1)
                        .anyMatch(column -> column.label().name().equals(first));
    }

    private boolean has(Role role) {
        return columns.stream().anyMatch(column -> column.role() == role);
    }

    private boolean isHeaded() {
        boolean prose = ruling != Ruling.BARS
                && columns.stream()
                        .anyMatch(column ->
                                column.role() == Role.UNKNOWN && column.label().size() > 1);
        return (has(Role.SYMBOL) && !prose)
                || (has(Role.TO) && has(Role.READ))
                || (turned && isCorner(columns.get(0).label()));
    }

    /** No cell at all counts too. */
    private static boolean isCorner(Tokens cell) {
        return cell.isEmpty()
                || cell.isAny(0, "δΔ|")
                || cell.word(0).equals("Q")
                || !Meaning.of(cell.upTo(cell.wordEnd(0))).isEmpty();
    }

    /** {@code 0 1 0} may head a table or be an edge. */
    private boolean isRatherList(Tokens head) {
        if (!Transitions.isTransition(head)) {
            return false;
        }
        boolean equation = head.is(1, '(') && head.is(head.groupEnd(1), '=');
        if (equation) {
            return true;
        }
        boolean framed = ruling == Ruling.BARS && head.is(0, '|');
        if (has(Role.UNKNOWN) && !framed) {
            return !turned;
        }
        if (has(Role.UNKNOWN) || lines.stream().noneMatch(Transitions::isTransition)) {
            return !isCorner(columns.get(0).label()) && !marksStart();
        }
        return hasRowsLikeEdges();
    }

    /** Below an edge, the second cells would be symbols and no states. */
    private boolean hasRowsLikeEdges() {
        Set<String> heads = lines.stream()
                .map(line -> Mention.of(unframed(cells(line).get(0))).name().name())
                .collect(Collectors.toSet());
        Tokens corner = columns.get(0).label();
        if (!isCorner(corner) || heads.contains(corner.word(0))) {
            return true;
        }
        boolean states = lines.stream()
                .map(this::cells)
                .filter(cells -> cells.size() > 1)
                .map(cells -> cells.get(1))
                .anyMatch(cell -> cell.isEmpty() || heads.contains(cell.name()) || cell.isAny(0, "{-∅"));
        boolean full =
                !corner.isEmpty() || lines.stream().allMatch(line -> cells(line).size() == columns.size());
        return !(states && full) && lines.stream().allMatch(Transitions::isTransition);
    }

    /** A row's marks may have a cell of their own, and then belong to the state behind them. */
    private List<Tokens> cells(Tokens line) {
        if (columns.get(0).role() != Role.FROM) {
            return ruling.cells(line.is(0, '|') ? line.from(1) : line, 0);
        }
        int name = Mention.framedMarksEnd(line);
        return name < line.size() ? ruling.cells(line, name) : List.of(line);
    }

    private static Tokens unframed(Tokens cell) {
        return cell.is(0, '|') ? cell.from(1) : cell;
    }

    private boolean fits(Tokens line) {
        int count = cells(line).size();
        int flags = (int) columns.stream()
                .filter(column -> column.role() == Role.ACCEPT || column.role() == Role.START)
                .count();
        boolean lastIsFlag = flags == 1 && columns.get(columns.size() - 1).role() == Role.ACCEPT;
        boolean fewer = ruling.showsEmptyCells()
                ? ruling.occursIn(line) || (ruling == Ruling.TABS && TransitionSpellings.STATE.whole(line) != null)
                : lastIsFlag && count == columns.size() - 1;
        boolean spaced = ruling == Ruling.BARS
                && count == 2
                && columns.size() > 2
                && !line.is(line.size() - 1, '|')
                && Ruling.SPACES.occursIn(cells(line).get(1));
        return count == columns.size() || (count < columns.size() && fewer && !spaced);
    }

    boolean marksStart() {
        return lines.stream().anyMatch(line -> Mention.of(cells(line).get(0)).start()) || has(Role.START);
    }

    void addTo(Transitions transitions) {
        for (Tokens written : lines) {
            Tokens line = withoutRowMark(written, transitions);
            if (!fits(line)) {
                throw line.fault(0, "notation.machine.bad-row", columns.size() - 1);
            }
            List<Tokens> cells = cells(line);
            if (turned) {
                addTurned(cells, transitions);
            } else {
                addRow(cells, line, transitions);
            }
        }
        for (Column column : turned ? columns.subList(1, columns.size()) : List.<Column>of()) {
            transitions.rows().add(column.label());
        }
    }

    /** A remark such as "(final)" at the end of a row is about the row's state, and not about its last target. */
    private Tokens withoutRowMark(Tokens line, Transitions transitions) {
        int remark = Decorations.remarkStart(line);
        if (turned || !has(Role.SYMBOL) || remark == line.size() || !Mention.isSuffixAt(line, remark)) {
            return line;
        }
        Mention marks = Mention.of(line.from(remark - 1));
        Tokens state = Mention.of(cell(Role.FROM, cells(line), line)).name();
        transitions.flagged().add(new Mention(state, marks.start(), marks.accepting(), false));
        return line.upTo(remark);
    }

    private void addTurned(List<Tokens> cells, Transitions transitions) {
        for (int i = 1; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                transitions.add(columns.get(i).label(), Label.of(unframed(cells.get(0))), cells.get(i));
            }
        }
    }

    private void addRow(List<Tokens> cells, Tokens line, Transitions transitions) {
        Tokens state = cell(Role.FROM, cells, line);
        if (state.isEmpty()) {
            throw line.fault(0, "notation.machine.bad-row", columns.size() - 1);
        }
        if (!has(Role.SYMBOL)) {
            Tokens read = cell(Role.READ, cells, line);
            boolean moves = has(Role.POP) || has(Role.PUSH);
            Label label =
                    moves ? new Label(read, cell(Role.POP, cells, line), cell(Role.PUSH, cells, line)) : Label.of(read);
            Tokens targets = cell(Role.TO, cells, line);
            if (!targets.isEmpty()) {
                transitions.add(state, label, targets);
            }
        } else {
            transitions.rows().add(state);
        }
        for (int i = 0; i < cells.size(); i++) {
            Tokens cell = cells.get(i);
            Role role = columns.get(i).role();
            if ((role == Role.START || role == Role.ACCEPT) && isYes(cell, role)) {
                transitions
                        .flagged()
                        .add(new Mention(Mention.of(state).name(), role == Role.START, role == Role.ACCEPT, false));
            } else if (!cell.isEmpty() && holdsTargets(role)) {
                transitions.add(state, Label.of(columns.get(i).label()), cell);
            }
        }
    }

    /** A column that is not understood is read as a symbol's, which names its heading in a fault. */
    private boolean holdsTargets(Role role) {
        boolean listed = role == Role.READ || role == Role.TO || role == Role.POP || role == Role.PUSH;
        return role == Role.SYMBOL || role == Role.UNKNOWN || (listed && has(Role.SYMBOL));
    }

    private Tokens cell(Role role, List<Tokens> cells, Tokens line) {
        for (int i = 0; i < cells.size(); i++) {
            if (columns.get(i).role() == role) {
                return cells.get(i);
            }
        }
        return line.from(line.size());
    }

    private static boolean isYes(Tokens cell, Role role) {
        String text = cell.name().toLowerCase(Locale.ROOT);
        Set<Meaning> meanings = Meaning.of(cell);
        boolean named = meanings.contains(role == Role.START ? Meaning.START : Meaning.ACCEPT);
        if (NO.contains(text) || meanings.contains(Meaning.NOT) || text.startsWith("reject")) {
            return false;
        }
        if (!YES.contains(text) && !named) {
            throw cell.fault("notation.machine.bad-flag");
        }
        return true;
    }
}
