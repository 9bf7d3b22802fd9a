package nerode.construction.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import nerode.construction.regex.Terms.Term;
import nerode.construction.working.Automata;
import nerode.construction.working.Working;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Index;
import nerode.regular.Automaton;
import nerode.regular.Nfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;

/** Brzozowski's DFA (1964): a state is what remains of the regex once a word has been read. */
public final class Derivatives {
    private final Terms terms;
    private final Budget budget;
    private final Map<Call, Term> known = new HashMap<>();

    private record Call(Term term, int symbol) {}

    private Derivatives(Budget budget) {
        this.terms = new Terms(budget);
        this.budget = budget;
    }

    public static Automaton of(RegularExpression regex, Working working, Budget budget) {
        Derivatives derivatives = new Derivatives(budget);
        Alphabet alphabet = regex.alphabet();
        Index<Term> states = new Index<>();
        states.add(derivatives.terms.of(regex.root()));
        Nfa.Builder builder = new Nfa.Builder(alphabet.size(), budget);
        IntFunction<String> text = state -> working.text(new RegularExpression(alphabet, states.get(state).regex));
        working.step("construction.derivatives");
        working.detail("q0 = " + text.apply(0));
        for (int state = 0; state < states.size(); state++) {
            builder.addState(state == 0, states.get(state).nullable);
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                int next = states.add(derivatives.derive(states.get(state), symbol));
                builder.addEdge(state, symbol, next);
                if (working.isWanted()) {
                    working.detail(alphabet.symbol(symbol) + "⁻¹ q" + state + " = " + text.apply(next) + " = q" + next);
                }
            }
        }
        return Automata.numbered(builder.build(), alphabet, budget);
    }

    private Term derive(Term term, int symbol) {
        Term derivative = known.get(new Call(term, symbol));
        budget.spend(derivative == null ? Budget.OBJECT : 8);
        if (derivative == null) {
            derivative = compute(term, symbol);
            known.put(new Call(term, symbol), derivative);
        }
        return derivative;
    }

    private Term compute(Term term, int symbol) {
        if (term.regex instanceof Regex.Symbol one) {
            return one.symbol() == symbol ? terms.epsilon : terms.empty;
        }
        if (term.regex instanceof Regex.AnyOf any) {
            return any.symbols().contains(symbol) ? terms.epsilon : terms.empty;
        }
        if (term.regex instanceof Regex.Repeat repeat) {
            Term body = term.parts.get(0);
            int max = repeat.isBounded() ? repeat.max() - 1 : repeat.max();
            return terms.concat(List.of(derive(body, symbol), terms.repeat(body, Math.max(0, repeat.min() - 1), max)));
        }
        boolean isConcat = term.regex instanceof Regex.Concat;
        List<Term> alternatives = new ArrayList<>();
        for (int i = 0; i < term.parts.size(); i++) {
            Term head = derive(term.parts.get(i), symbol);
            alternatives.add(
                    isConcat
                            ? terms.concat(List.of(head, terms.concat(term.parts.subList(i + 1, term.parts.size()))))
                            : head);
            if (isConcat && !term.parts.get(i).nullable) {
                break;
            }
        }
        return terms.union(alternatives);
    }
}
