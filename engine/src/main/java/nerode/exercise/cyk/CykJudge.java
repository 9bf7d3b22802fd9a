package nerode.exercise.cyk;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import nerode.construction.CykTable;
import nerode.construction.working.Names;
import nerode.contextfree.Grammar;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.core.Word;
import nerode.exercise.kind.Findings;
import nerode.exercise.kind.Outcome;
import nerode.notation.source.Located;
import nerode.task.Task;

/** Judges a CYK table in the reading that suits it best. Only cells that should hold something earn credit. */
final class CykJudge {
    private static final Set<CykReader.Layout> USUAL =
            EnumSet.of(CykReader.Layout.FIRST_LAST, CykReader.Layout.ROW_A_LENGTH);

    private final Task task;
    private final Grammar grammar;
    private final Word word;
    private final Map<CykReader.Stretch, BitSet> expected = new LinkedHashMap<>();

    CykJudge(Task task, CykQuestion question) {
        this.task = task;
        this.grammar = question.grammar();
        this.word = question.word();
        CykTable table = new CykTable(grammar, word, task.budget());
        for (int length = 1; length <= word.length(); length++) {
            for (int from = 0; from + length <= word.length(); from++) {
                expected.put(new CykReader.Stretch(from, from + length), table.cell(from, from + length));
            }
        }
    }

    Outcome judge(String text) {
        CykReader.Table table = CykReader.read(text, grammar, word).stream()
                .min(Comparator.comparingInt(reading -> faults(reading).size()))
                .orElseThrow();
        Findings findings = new Findings(task.marking());
        List<CykReader.Stretch> faults = faults(table);
        faults.forEach(stretch -> report(findings, table, stretch));
        // A fault either loses a filled cell or fills an empty one, which takes the credit for another back.
        long parts = expected.values().stream().filter(cell -> !cell.isEmpty()).count();
        boolean uniform = expected.keySet().stream()
                        .map(stretch -> cell(table, stretch))
                        .distinct()
                        .count()
                == 1;
        Outcome outcome = uniform
                ? findings.allOrNothing(Message.of("exercise.credit.cells-alike"))
                : findings.outcome(parts - faults.size(), parts, "exercise.credit.cyk-table");
        return outcome.noting(
                USUAL.contains(table.layout())
                        ? List.of()
                        : List.of(Message.of("exercise.cyk.layout." + Keywords.of(table.layout()))));
    }

    private List<CykReader.Stretch> faults(CykReader.Table table) {
        return expected.keySet().stream()
                .filter(stretch -> !cell(table, stretch).equals(expected.get(stretch)))
                .toList();
    }

    private void report(Findings findings, CykReader.Table table, CykReader.Stretch stretch) {
        Supplier<Message> fault = () -> Message.of(
                stretch.to() - stretch.from() == 1 ? "exercise.cyk.symbol" : "exercise.cyk.cell",
                stretch.from() + 1,
                stretch.to(),
                grammar.alphabet().quote(word.slice(stretch.from(), stretch.to())));
        Located<BitSet> written = table.cells().get(stretch);
        if (written == null) {
            findings.add(fault);
        } else {
            findings.add(written, fault);
        }
        BitSet right = Objects.requireNonNull(expected.get(stretch));
        boolean tooMany = cell(table, stretch).stream().anyMatch(nonterminal -> !right.get(nonterminal));
        findings.hint(() -> Message.of(tooMany ? "exercise.cyk.too-many" : "exercise.cyk.too-few"))
                .solution(() -> Message.of("exercise.cyk.right", Names.set(right.stream(), grammar::name)));
    }

    private static BitSet cell(CykReader.Table table, CykReader.Stretch stretch) {
        Located<BitSet> written = table.cells().get(stretch);
        return written == null ? new BitSet() : written.value();
    }
}
