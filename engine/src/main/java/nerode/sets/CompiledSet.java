package nerode.sets;

import java.util.Optional;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.StronglyRegular;
import nerode.contextfree.Transduction;
import nerode.core.Budget;
import nerode.core.BudgetExceededException;
import nerode.regular.Dfa;
import nerode.regular.Nfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import nerode.sets.automata.Shapes;
import nerode.sets.grammar.SetGrammar;
import nerode.sets.syntax.SetDescription;

/** What a set is found to be. */
public sealed interface CompiledSet {
    /** The share of a budget, as a divisor, for compiling. It is small, so that a set past the limits is refused soon. */
    int FOR_COMPILING = 2;

    /** The share for finding that a set with ties is regular all the same. */
    int FOR_REGULARITY = 50;

    /** A regular set. */
    record Regular(Nfa nfa) implements CompiledSet {}

    /** A context-free set, with a reduced grammar. */
    record ContextFree(Grammar grammar) implements CompiledSet {}

    /** A set for which no grammar was found. */
    record Other() implements CompiledSet {}

    /** Throws {@link BudgetExceededException} for a set whose automaton or grammar is too large. */
    static CompiledSet of(SetDescription set, Budget budget) {
        try {
            Optional<Regex> regex = Shapes.asRegex(set);
            if (regex.isPresent()) {
                return new Regular(Nfa.of(new RegularExpression(set.alphabet(), regex.get()), budget));
            }
            SetGrammar found = SetGrammar.of(set, budget.part(FOR_COMPILING));
            Optional<Nfa> byShape = found.exact() ? StronglyRegular.toNfa(found.grammar(), budget) : Optional.empty();
            return byShape.or(() -> budget.attempt(FOR_REGULARITY, part -> byLeastValues(set, found.grammar(), part))
                            .flatMap(nfa -> nfa))
                    .<CompiledSet>map(nfa -> new Regular(smallest(nfa, budget)))
                    .orElseGet(() -> found.exact() ? new ContextFree(found.grammar()) : new Other());
        } catch (ArithmeticException e) {
            throw new BudgetExceededException();
        }
    }

    /** In <code>{ w x w^R | |w| >= 1 }</code>, x can take up all of w but one symbol. So a regular part is the whole. */
    private static Optional<Nfa> byLeastValues(SetDescription set, Grammar superset, Budget budget) {
        return StronglyRegular.toNfa(SetGrammar.within(set, budget), budget).filter(part -> {
            Dfa outside = Dfa.minimalOf(part, budget).complement();
            return Transduction.intersection(Cnf.of(superset, budget), outside, budget)
                    .rules()
                    .isEmpty();
        });
    }

    private static Nfa smallest(Nfa nfa, Budget budget) {
        return budget.attempt(FOR_REGULARITY, part -> Dfa.minimalOf(nfa, part).toNfa(part))
                .orElse(nfa);
    }
}
