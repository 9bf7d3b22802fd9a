package nerode.construction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nerode.construction.working.Automata;
import nerode.construction.working.Names;
import nerode.contextfree.Cnf;
import nerode.contextfree.Grammar;
import nerode.contextfree.GrammarBuilder;
import nerode.contextfree.Reduction;
import nerode.contextfree.StronglyRegular;
import nerode.contextfree.Symbols;
import nerode.contextfree.Transduction;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.language.ContextFreeLanguage;
import nerode.equivalence.language.Language;
import nerode.equivalence.language.RegularLanguage;
import nerode.equivalence.language.SetLanguage;
import nerode.regular.Automaton;
import nerode.regular.Dfa;
import nerode.regular.Nfa;

/**
 * The closure operations on languages over one alphabet. Regular operands give a regular result. Where the result need
 * not be context-free, an operation throws an {@link InputException} without a place.
 */
public final class Operations {
    private final Alphabet alphabet;
    private final Budget budget;

    public Operations(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** An automaton or a grammar for a language that an operation made. */
    public Description describe(Language language) {
        return language instanceof RegularLanguage regular
                ? describe(regular, budget)
                : Names.distinct(grammar(language));
    }

    static Automaton describe(RegularLanguage language, Budget budget) {
        Nfa nfa = language.smallDfa()
                .filter(dfa -> dfa.stateCount() <= 2L * language.nfa().stateCount() + 1)
                .map(dfa -> dfa.toNfa(budget))
                .orElse(language.nfa());
        return Automata.numbered(nfa, language.alphabet(), budget);
    }

    public Language union(List<Language> operands) {
        return substitute(
                IntStream.range(0, operands.size())
                        .mapToObj(i -> Word.of(i + 1))
                        .toList(),
                operands);
    }

    public Language concat(List<Language> operands) {
        return substitute(
                List.of(Word.of(IntStream.rangeClosed(1, operands.size()).toArray())), operands);
    }

    public Language star(Language operand) {
        return substitute(List.of(Word.of(1, 0), Word.EMPTY), List.of(operand));
    }

    public Language reverse(Language operand) {
        return operand instanceof RegularLanguage regular
                ? regular(Automata.reversed(regular.nfa(), budget))
                : new ContextFreeLanguage(reversed(grammar(operand)));
    }

    static Grammar reversed(Grammar grammar) {
        List<Grammar.Rule> rules = grammar.rules().stream()
                .map(rule -> new Grammar.Rule(rule.left(), rule.right().reverse()))
                .toList();
        return new Grammar(grammar.symbols(), grammar.start(), rules);
    }

    public Language complement(Language operand) {
        return regular(
                dfa(operand, "construction.closure.complement").complement().toNfa(budget));
    }

    /** Of one operand or more, of which at most one is not regular. */
    public Language intersection(List<Language> operands) {
        // The regular ones first, so that a grammar goes through only one product.
        return operands.stream()
                .sorted(Comparator.comparing(operand -> !(operand instanceof RegularLanguage)))
                .reduce((sofar, next) -> intersect(next, sofar))
                .orElseThrow();
    }

    public Language difference(Language language, Language without) {
        Dfa outside = dfa(without, "construction.closure.difference").complement();
        return intersect(language, regular(outside.toNfa(budget)));
    }

    /** The words y for which some xy is in the language with x among the prefixes. */
    public Language leftQuotient(Language language, Language prefixes) {
        if (!(language instanceof RegularLanguage regular)) {
            return Language.of(
                    Transduction.image(
                            Cnf.of(grammar(language), budget),
                            eraser(dfa(prefixes, "construction.closure.quotient")),
                            budget),
                    budget);
        }
        if (prefixes instanceof RegularLanguage other) {
            return startingIn(regular.nfa(), new Product(regular.nfa(), other.nfa(), budget).afterRight());
        }
        Dfa dfa = regular.minimalDfa(budget);
        Cnf cnf = Cnf.of(grammar(prefixes), budget);
        int[] table = IntStream.range(0, dfa.stateCount() * alphabet.size())
                .map(cell -> dfa.step(cell / alphabet.size(), cell % alphabet.size()))
                .toArray();
        BitSet reached = new BitSet();
        for (int state = 0; state < dfa.stateCount(); state++) {
            BitSet only = new BitSet();
            only.set(state);
            Dfa endingThere = Dfa.of(alphabet.size(), dfa.stateCount(), table, only);
            reached.set(
                    state,
                    !Transduction.intersection(cnf, endingThere, budget).rules().isEmpty());
        }
        return startingIn(dfa.toNfa(budget), reached);
    }

    /** The words x for which some xy is in the language with y among the suffixes. */
    public Language rightQuotient(Language language, Language suffixes) {
        return reverse(leftQuotient(reverse(language), reverse(suffixes)));
    }

    /** The words that at most so many insertions, deletions and replacements make of a word: Levenshtein's automaton. */
    public Language near(Word word, int distance) {
        Nfa.Builder builder = new Nfa.Builder(alphabet.size(), budget);
        int row = word.length() + 1;
        for (int edits = 0; edits <= distance; edits++) {
            for (int read = 0; read < row; read++) {
                int state = builder.addState(edits + read == 0, read == word.length());
                if (read < word.length()) {
                    builder.addEdge(state, word.at(read), state + 1);
                }
                if (edits < distance) {
                    addEdits(builder, state, state + row, read < word.length());
                }
            }
        }
        return regular(builder.build());
    }

    private void addEdits(Nfa.Builder builder, int state, int oneEditMore, boolean beforeSymbol) {
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            builder.addEdge(state, symbol, oneEditMore);
            if (beforeSymbol) {
                builder.addEdge(state, symbol, oneEditMore + 1);
            }
        }
        if (beforeSymbol) {
            builder.addEdge(state, Nfa.EPSILON, oneEditMore + 1);
        }
    }

    /**
     * The language of a start symbol with these right sides, in which 0 stands for itself and i for operand i. It may
     * stand only last, so that regular operands give a grammar without self-embedding, and so a regular language.
     */
    private Language substitute(List<Word> rights, List<Language> operands) {
        GrammarBuilder builder = new GrammarBuilder(alphabet, budget);
        int[] starts = new int[operands.size() + 1];
        builder.addNonterminal("S");
        for (int i = 0; i < operands.size(); i++) {
            Grammar grammar = grammar(operands.get(i));
            int offset = builder.nonterminalCount();
            starts[i + 1] = offset + grammar.start();
            grammar.symbols().nonterminals().forEach(builder::addNonterminal);
            for (Grammar.Rule rule : grammar.rules()) {
                builder.addRule(offset + rule.left(), rule.right().map(s -> Symbols.isTerminal(s) ? s : s - offset));
            }
        }
        rights.forEach(right -> builder.addRule(0, right.map(i -> ~starts[i])));
        Grammar whole = Reduction.of(builder.build(0));
        return StronglyRegular.toNfa(whole, budget).map(this::regular).orElseGet(() -> new ContextFreeLanguage(whole));
    }

    private Language intersect(Language language, Language regular) {
        if (language instanceof RegularLanguage left && regular instanceof RegularLanguage right) {
            return regular(new Product(left.nfa(), right.nfa(), budget).intersection());
        }
        Dfa dfa = dfa(regular, "construction.closure.intersection");
        return Language.of(Transduction.intersection(Cnf.of(grammar(language), budget), dfa, budget), budget);
    }

    /** Writes nothing for a prefix that the DFA accepts, and copies the rest. */
    private Transduction.Transducer eraser(Dfa prefixes) {
        int copying = prefixes.stateCount();
        List<Transduction.Edge> edges = new ArrayList<>();
        BitSet accepting = new BitSet();
        for (int state = 0; state <= copying; state++) {
            accepting.set(state, state == copying || prefixes.isAccepting(state));
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                budget.spend(Budget.OBJECT);
                if (state < copying) {
                    edges.add(new Transduction.Edge(state, symbol, Word.EMPTY, prefixes.step(state, symbol)));
                }
                if (accepting.get(state)) {
                    edges.add(new Transduction.Edge(state, symbol, Word.of(symbol), copying));
                }
            }
        }
        return new Transduction.Transducer(alphabet, edges, accepting);
    }

    private Language startingIn(Nfa nfa, BitSet starts) {
        Nfa.Builder builder = new Nfa.Builder(alphabet.size(), budget);
        for (int state = 0; state < nfa.stateCount(); state++) {
            builder.addState(starts.get(state), nfa.isAccepting(state));
            for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
                builder.addEdge(state, nfa.label(edge), nfa.target(edge));
            }
        }
        return regular(builder.build());
    }

    private Language regular(Nfa nfa) {
        return new RegularLanguage(alphabet, nfa);
    }

    private Dfa dfa(Language language, String refusal) {
        if (language instanceof RegularLanguage regular) {
            return regular.minimalDfa(budget);
        }
        throw new InputException(Message.of(refusal));
    }

    private Grammar grammar(Language language) {
        return language.toGrammar(budget)
                .orElseThrow(() -> new InputException(Message.of(
                        language instanceof SetLanguage ? "set.no-grammar" : "construction.not-context-free")));
    }
}
