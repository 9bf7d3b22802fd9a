package nerode.equivalence.language;

import java.util.Optional;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.Reduction;
import nerode.contextfree.StronglyRegular;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import org.jspecify.annotations.Nullable;

/** The language of an NFA. */
public final class RegularLanguage implements Language {
    private static final long DFA_STEPS = 500_000;
    private static final long DFA_STEPS_PER_STATE = 1000;

    /** The DFA gets at most this part of a standard budget. */
    private static final int FOR_DFA = 10;

    /** One description gives way to another that is smaller by this factor. */
    private static final long FAR_SMALLER = 4;

    private final Alphabet alphabet;
    private final Nfa nfa;
    private final @Nullable Grammar source;
    private @Nullable Dfa smallDfa;
    private boolean triedDfa;

    public RegularLanguage(Alphabet alphabet, Nfa nfa) {
        this(alphabet, nfa, null);
    }

    /** {@code source} is the reduced grammar that the NFA was made from, which may be exponentially smaller. */
    RegularLanguage(Alphabet alphabet, Nfa nfa, @Nullable Grammar source) {
        this.source = source;
        this.alphabet = alphabet;
        this.nfa = nfa;
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    public boolean hasSmallerGrammar() {
        return source != null && FAR_SMALLER * source.size() < nfa.stateCount();
    }

    public Nfa nfa() {
        return nfa;
    }

    /**
     * The canonical minimal DFA, unless the subsets blow up. It is made once, on a budget of its own, so that a
     * comparison's outcome does not depend on whether an earlier one paid for it.
     */
    public synchronized Optional<Dfa> smallDfa() {
        if (!triedDfa) {
            long steps = Math.min(DFA_STEPS + DFA_STEPS_PER_STATE * nfa.stateCount(), Budget.STANDARD / FOR_DFA);
            smallDfa = Budget.of(steps)
                    .attempt(1, budget -> Dfa.minimalOf(nfa, budget))
                    .orElse(null);
            triedDfa = true;
        }
        return Optional.ofNullable(smallDfa);
    }

    /** The canonical minimal DFA, however large. */
    public Dfa minimalDfa(Budget budget) {
        return smallDfa().orElseGet(() -> Dfa.minimalOf(nfa, budget));
    }

    @Override
    public boolean contains(Word word, Budget budget) {
        return nfa.accepts(word, budget);
    }

    @Override
    public Slices slices(FiniteLanguages sets, Budget budget) {
        Optional<Dfa> dfa = hasSmallerGrammar() ? Optional.empty() : smallDfa();
        return dfa.isPresent()
                ? Slices.of(dfa.get(), sets, budget)
                : Slices.of(Cnf.of(grammar(budget), budget), sets, budget);
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
        return Optional.of(grammar(budget));
    }

    /** A DFA's grammar is unambiguous, which fingerprints need, so it is taken unless it is far larger. */
    private Grammar grammar(Budget budget) {
        if (source != null && hasSmallerGrammar()) {
            return source;
        }
        Nfa smallest = smallDfa()
                .filter(dfa -> dfa.stateCount() <= FAR_SMALLER * nfa.stateCount())
                .map(dfa -> dfa.toNfa(budget))
                .orElse(nfa);
        return Reduction.of(StronglyRegular.toGrammar(smallest, alphabet, budget));
    }
}
