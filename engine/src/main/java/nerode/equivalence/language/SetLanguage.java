package nerode.equivalence.language;

import java.util.Optional;
import nerode.contextfree.Grammar;
import nerode.contextfree.words.FiniteLanguages;
import nerode.contextfree.words.Slices;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.sets.CompiledSet;
import nerode.sets.member.Membership;
import nerode.sets.syntax.SetDescription;

/** The language of a set for which no automaton or grammar was found. */
public record SetLanguage(SetDescription set) implements Language {
    /** The strongest kind of language that the set is found to be. */
    static Language of(SetDescription set, Budget budget) {
        CompiledSet compiled = CompiledSet.of(set, budget);
        if (compiled instanceof CompiledSet.Regular regular) {
            return new RegularLanguage(set.alphabet(), regular.nfa());
        }
        return compiled instanceof CompiledSet.ContextFree found
                ? new ContextFreeLanguage(found.grammar())
                : new SetLanguage(set);
    }

    @Override
    public Alphabet alphabet() {
        return set.alphabet();
    }

    @Override
    public boolean contains(Word word, Budget budget) {
        return new Membership(set, budget).contains(word);
    }

    @Override
    public Slices slices(FiniteLanguages sets, Budget budget) {
        return new Membership(set, budget).slices(sets);
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
        return Optional.empty();
    }
}
