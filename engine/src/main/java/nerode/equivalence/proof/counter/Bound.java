package nerode.equivalence.proof.counter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nerode.contextfree.Symbols;
import nerode.core.Index;
import nerode.core.Word;

/** A superset of the words of some nonterminals: the {@code boxed} ones stand for their boxes, and the others are unfolded. */
record Bound(BoxedGrammar grammar, List<Integer> roots, List<Box> boxes, BitSet boxed) {
    static Bound ofBox(BoxedGrammar grammar, List<Box> boxes, int nonterminal) {
        BitSet alone = new BitSet();
        alone.set(nonterminal);
        return new Bound(grammar, List.of(nonterminal), boxes, alone);
    }

    /** The boxes of the start symbol. */
    static Bound coarse(BoxedGrammar grammar) {
        BitSet starts = new BitSet();
        grammar.starts().forEach(starts::set);
        return new Bound(grammar, grammar.starts(), grammar.boxes(), starts);
    }

    /** The start symbol, unfolded as far as the self-embedding nonterminals. */
    static Bound fine(BoxedGrammar grammar) {
        return new Bound(grammar, grammar.starts(), grammar.boxes(), grammar.selfEmbedding());
    }

    List<Word> forms() {
        return roots.stream().map(root -> Word.of(~root)).toList();
    }

    boolean mayTotal(Interval total) {
        return roots.stream().anyMatch(root -> boxes.get(root).totals().meets(total));
    }

    Bound with(int nonterminal, Box box) {
        List<Box> changed = new ArrayList<>(boxes);
        changed.set(nonterminal, box);
        return new Bound(grammar, roots, changed, boxed);
    }

    /** The boxed nonterminals that unfolding leads to. */
    List<Integer> reached() {
        Index<Integer> reached = new Index<>();
        roots.forEach(reached::add);
        for (int i = 0; i < reached.size(); i++) {
            if (!boxed.get(reached.get(i))) {
                grammar.rights(reached.get(i)).stream()
                        .flatMapToInt(Word::stream)
                        .filter(Symbols::isNonterminal)
                        .forEach(symbol -> reached.add(~symbol));
            }
        }
        return reached.values().stream().filter(boxed::get).toList();
    }
}
