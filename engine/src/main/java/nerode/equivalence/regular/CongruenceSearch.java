package nerode.equivalence.regular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.regular.Nfa;
import nerode.regular.StateSets;

/**
 * Bisimulation up to congruence (Bonchi and Pous 2013). A pair of state sets is skipped if it is a union of pairs that are
 * explored anyway, which often leaves a linear part of an exponential product.
 *
 * <p>The search goes level by level and skips a pair only for others that are no deeper, so a word it finds is a shortest
 * one.
 */
final class CongruenceSearch {
    private final int symbols;
    private final int referenceStates;
    private final StateSets sets;
    private final Budget budget;

    /** Two sets of states of the joint NFA, and how the search got to them. */
    private static final class Pair {
        private final Word left;
        private final Word right;
        private final BitSet leftBits = new BitSet();
        private final BitSet rightBits = new BitSet();
        private final Word path;

        Pair(Word left, Word right, Word path) {
            this.left = left;
            this.right = right;
            this.path = path;
            left.stream().forEach(leftBits::set);
            right.stream().forEach(rightBits::set);
        }
    }

    private CongruenceSearch(Nfa reference, Nfa answer, Budget budget) {
        this.symbols = reference.symbolCount();
        this.referenceStates = reference.stateCount();
        this.budget = budget;
        Nfa.Builder joint = new Nfa.Builder(symbols, budget);
        joint.addAll(reference);
        joint.addAll(answer);
        sets = new StateSets(joint.build(), budget);
    }

    static Comparison compare(Nfa reference, Nfa answer, Budget budget) {
        CongruenceSearch search = new CongruenceSearch(reference, answer, budget);
        Word both = search.sets.start();
        Word left =
                Word.of(both.stream().filter(q -> q < search.referenceStates).toArray());
        Word right = both.suffix(left.length());
        Optional<Word> shortest = search.shortest(left, right, Integer.MAX_VALUE);
        if (shortest.isEmpty()) {
            return new Comparison.Proved(Comparison.Method.CONGRUENCE);
        }
        // A ⊆ B exactly if A ∪ B = B, so each side is one more search.
        List<Word> accepted = new ArrayList<>();
        List<Word> rejected = new ArrayList<>();
        boolean answerAccepts = answer.accepts(shortest.get(), budget);
        (answerAccepts ? accepted : rejected).add(shortest.get());
        search.improve(both, answerAccepts ? left : right, answerAccepts ? accepted : rejected);
        search.improve(both, answerAccepts ? right : left, answerAccepts ? rejected : accepted);
        return new Comparison.Different(accepted, rejected);
    }

    /** Leaves the least word that tells the sets apart in the list, or the best one found when the budget ends. */
    private void improve(Word all, Word some, List<Word> side) {
        try {
            if (side.isEmpty()) {
                shortest(all, some, Integer.MAX_VALUE).ifPresent(side::add);
            }
            Word left = all;
            Word right = some;
            for (int i = 0; !side.isEmpty() && i < side.get(0).length(); i++) {
                for (int symbol = 0; symbol < side.get(0).at(i); symbol++) {
                    Word prefix = side.get(0).slice(0, i).append(symbol);
                    shortest(
                                    sets.step(left, symbol),
                                    sets.step(right, symbol),
                                    side.get(0).length() - i - 1)
                            .ifPresent(rest -> side.set(0, prefix.concat(rest)));
                }
                left = sets.step(left, side.get(0).at(i));
                right = sets.step(right, side.get(0).at(i));
            }
        } catch (BudgetExceededException e) {
            // Any true counterexample will do where the least is out of reach.
        }
    }

    private Optional<Word> shortest(Word left, Word right, int maxLength) {
        List<Pair> relation = new ArrayList<>(List.of(new Pair(left, right, Word.EMPTY)));
        int levelStart = 0;
        while (levelStart < relation.size()) {
            List<Pair> level = List.copyOf(relation.subList(levelStart, relation.size()));
            for (Pair pair : level) {
                if (sets.accepts(pair.left) != sets.accepts(pair.right)) {
                    return Optional.of(pair.path);
                }
            }
            levelStart = relation.size();
            if (level.get(0).path.length() < maxLength) {
                level.forEach(pair -> addSuccessors(pair, relation));
                prune(relation, levelStart);
            }
        }
        return Optional.empty();
    }

    private void addSuccessors(Pair pair, List<Pair> relation) {
        for (int symbol = 0; symbol < symbols; symbol++) {
            Pair next = new Pair(sets.step(pair.left, symbol), sets.step(pair.right, symbol), pair.path.append(symbol));
            budget.spend(2L * Budget.OBJECT
                    + 4L * (next.left.length() + next.right.length() + next.path.length())
                    + (next.leftBits.size() + next.rightBits.size()) / Byte.SIZE);
            relation.add(next);
        }
    }

    /** Drops the new pairs that follow from the rest, the largest first, since small pairs make up more unions. */
    private void prune(List<Pair> relation, int from) {
        relation.subList(from, relation.size())
                .sort(Comparator.comparingInt(pair -> pair.left.length() + pair.right.length()));
        for (int i = relation.size() - 1; i >= from; i--) {
            Pair pair = relation.remove(i);
            if (!reaches(pair.leftBits, pair.rightBits, relation)
                    || !reaches(pair.rightBits, pair.leftBits, relation)) {
                relation.add(i, pair);
            }
        }
    }

    /** Whether rewriting with the relation's pairs grows one set to include the other. */
    private boolean reaches(BitSet from, BitSet goal, List<Pair> relation) {
        BitSet set = (BitSet) from.clone();
        boolean grew = true;
        while (grew && !includes(set, goal)) {
            grew = false;
            for (Pair pair : relation) {
                if (includes(set, pair.leftBits) != includes(set, pair.rightBits)) {
                    set.or(pair.leftBits);
                    set.or(pair.rightBits);
                    grew = true;
                }
            }
        }
        return includes(set, goal);
    }

    private boolean includes(BitSet set, BitSet part) {
        int state = part.nextSetBit(0);
        int tested = 1;
        while (state >= 0 && set.get(state)) {
            state = part.nextSetBit(state + 1);
            tested++;
        }
        budget.spend(2L * tested + part.length() / (4 * Long.SIZE));
        return state < 0;
    }
}
