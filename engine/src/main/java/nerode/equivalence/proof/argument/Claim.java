package nerode.equivalence.proof.argument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.contextfree.Grammar;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Message;

/** That every word of one reduced grammar is a word of another. No nonterminal of one has the name of one of the other. */
public record Claim(Grammar subset, Grammar superset) {
    /** Primes the names of the superset that the subset has too. */
    public static Claim namedApart(Grammar subset, Grammar superset) {
        Set<String> taken = new HashSet<>(subset.alphabet().symbols());
        return new Claim(renamed(subset, taken), renamed(superset, taken));
    }

    public Claim converse() {
        return new Claim(/* subset= */ superset, /* superset= */ subset);
    }

    public Alphabet alphabet() {
        return subset.alphabet();
    }

    /** Whether the claim holds for the empty word, which several provers set aside. */
    public boolean holdsForEmptyWord() {
        return !SymbolSets.nullable(subset).get(subset.start())
                || SymbolSets.nullable(superset).get(superset.start());
    }

    /** The claim in words, over the steps that show it. */
    public Step shownBy(Argument argument) {
        return new Step(
                Message.of("proof.claim", subset.name(subset.start()), superset.name(superset.start())),
                argument.steps().get());
    }

    /** The same for a claim that was derived from another, after the rules that the reader has not seen there. */
    public List<Step> shownBy(Argument argument, Claim origin) {
        List<Step> rules = new ArrayList<>(Wording.newRules(subset, origin.subset));
        rules.addAll(Wording.newRules(superset, origin.superset));
        return rules.isEmpty()
                ? List.of(shownBy(argument))
                : List.of(new Step(Message.of("proof.with-rules"), rules), shownBy(argument));
    }

    private static Grammar renamed(Grammar grammar, Set<String> taken) {
        List<String> names = grammar.symbols().nonterminals().stream()
                .map(name -> Wording.fresh(name, taken))
                .toList();
        return new Grammar(new Symbols(grammar.alphabet(), names), grammar.start(), grammar.rules());
    }
}
