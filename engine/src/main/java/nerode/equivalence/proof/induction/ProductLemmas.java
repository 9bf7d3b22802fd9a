package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.NormalForms;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;
import nerode.equivalence.proof.argument.Argument;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.JointGrammar;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/**
 * Proves an inclusion by induction on the length of words.
 *
 * <p>It guesses all statements X ⊆ Z and X·Y ⊆ Z about {@link NamedForms} that hold on sample words. Assuming them for
 * words shorter than n, an {@link InductionStep} tries to show each for length n.
 * Guesses that fail are dropped and the step is repeated, as in Houdini (Flanagan and Leino 2001).
 * What survives a whole round is true. The samples only choose the guesses; no proof rests on them.
 */
public final class ProductLemmas {
    /** Limits that keep the cubic tables small and the parser's recursion shallow. */
    private static final int MOST_FORMS = 320;

    private static final int LONGEST_FORM = 48;
    private static final int SAMPLES = 6;
    private static final long SEED = 0x496E64756374L;

    /** Whether to guess products too, and how many times a case may be split again. */
    private record Level(boolean products, int depth) {}

    private static final int MOST_SPLITS = 2;
    private static final List<Level> LEVELS =
            List.of(new Level(false, MOST_SPLITS), new Level(true, 1), new Level(true, MOST_SPLITS));

    /** X·Y ⊆ Z. */
    private record Statement(int x, int y, int z) {}

    private final NamedForms names;
    private final Budget budget;
    private final List<List<Grammar.Rule>> cases;
    private final List<List<Word>> samples = new ArrayList<>();
    private final FormParser membership;
    private Inclusions known;

    private ProductLemmas(NamedForms names, Grammar plain, ShortestWords shortest, int samplesEach, Budget budget) {
        this.names = names;
        this.budget = budget;
        cases = plain.rulesByLeft();
        known = names.definitions();
        membership = new FormParser(names, known, budget);
        Random random = new Random(SEED);
        for (int x = 0; x < names.count(); x++) {
            samples.add(sample(names.variants(x), shortest, samplesEach, random));
        }
    }

    public static Optional<Argument> prove(Claim claim, Budget budget) {
        return prove(claim, SAMPLES, budget);
    }

    /** With fewer samples more false guesses are made, which a test uses to strain the step. */
    public static Optional<Argument> prove(Claim claim, int samples, Budget budget) {
        JointGrammar joint = JointGrammar.of(claim.subset(), claim.superset(), budget);
        Optional<ProductLemmas> prover =
                claim.holdsForEmptyWord() ? over(joint.grammar(), samples, budget) : Optional.empty();
        return prover.flatMap(induction -> {
            Statement goal = new Statement(
                    induction.names.numberOf(~claim.subset().start()),
                    Inclusions.ALONE,
                    induction.names.numberOf(~joint.secondStart()));
            return induction.proves(goal)
                    ? Optional.of(
                            new Argument(Comparison.Method.INDUCTION, () -> induction.steps(joint.grammar(), goal)))
                    : Optional.empty();
        });
    }

    private static Optional<ProductLemmas> over(Grammar grammar, int samples, Budget budget) {
        NamedForms names = new NamedForms(grammar, budget);
        if (names.count() > MOST_FORMS) {
            return Optional.empty();
        }
        Grammar plain = NormalForms.withoutChainRules(NormalForms.withoutEmptyWord(grammar, budget), budget);
        if (SymbolSets.productive(plain).cardinality() < plain.nonterminalCount()) {
            return Optional.empty();
        }
        ShortestWords shortest = new ShortestWords(plain);
        return plain.rules().stream().allMatch(rule -> shortest.length(rule.right()) <= LONGEST_FORM)
                ? Optional.of(new ProductLemmas(names, plain, shortest, samples, budget))
                : Optional.empty();
    }

    private boolean proves(Statement goal) {
        for (Level level : LEVELS) {
            if (!has(known, goal)) {
                known = survivors(names, known, guess(level.products()), level.depth(), goal, budget)
                        .orElse(known);
            }
        }
        return has(known, goal);
    }

    /** Those of the guesses that prove each other, if the goal is among them. */
    private Optional<Inclusions> survivors(
            NamedForms forms, Inclusions facts, Inclusions guesses, int depth, Statement goal, Budget part) {
        Inclusions assumed = guesses;
        while (has(assumed, goal)) {
            Inclusions shown = new InductionStep(forms, cases, facts, assumed, part).run(depth);
            if (shown.sameAs(assumed)) {
                return Optional.of(shown);
            }
            assumed = shown;
        }
        return Optional.empty();
    }

    private static boolean has(Inclusions inclusions, Statement statement) {
        return inclusions.above(statement.x(), statement.y()).get(statement.z());
    }

    private List<Step> steps(Grammar joint, Statement goal) {
        List<Statement> all = new ArrayList<>();
        for (int x = names.count() - 1; x >= 0; x--) {
            for (int y = names.count() - 1; y >= Inclusions.ALONE; y--) {
                for (int z : known.above(x, y).stream().toArray()) {
                    all.add(new Statement(x, y, z));
                }
            }
        }
        List<Statement> needed = Pruning.needed(all, (some, part) -> {
            NamedForms forms = new NamedForms(joint, part);
            Inclusions facts = forms.definitions();
            Inclusions guesses = facts.copy();
            some.forEach(statement -> guesses.add(statement.x(), statement.y(), statement.z()));
            return survivors(forms, facts, guesses, MOST_SPLITS, goal, part).isPresent();
        });
        List<Step> steps = new ArrayList<>(List.of(Step.of("proof.products")));
        IntFunction<String> name = number -> Wording.form(joint.symbols(), names.form(number));
        for (Statement lemma : needed) {
            steps.add(
                    lemma.y() == Inclusions.ALONE
                            ? Step.of("proof.products.alone", name.apply(lemma.x()), name.apply(lemma.z()))
                            : Step.of(
                                    "proof.products.pair",
                                    name.apply(lemma.x()),
                                    name.apply(lemma.y()),
                                    name.apply(lemma.z())));
        }
        return steps;
    }

    private List<Word> sample(List<Word> forms, ShortestWords shortest, int count, Random random) {
        Set<Word> words = new TreeSet<>();
        for (int steps = 0; steps < count; steps++) {
            Word form = forms.get(random.nextInt(forms.size()));
            for (int step = 0; step < steps; step++) {
                int[] places = placesOfNonterminals(form);
                if (places.length > 0 && shortest.length(form) < LONGEST_FORM / 4) {
                    int at = places[random.nextInt(places.length)];
                    List<Grammar.Rule> rules = cases.get(~form.at(at));
                    form = form.replace(
                            at, at + 1, rules.get(random.nextInt(rules.size())).right());
                }
            }
            words.add(shortest.of(form, budget));
        }
        return List.copyOf(words);
    }

    private Inclusions guess(boolean products) {
        Inclusions guesses = known.copy();
        for (int x = 0; x < names.count(); x++) {
            for (int y = Inclusions.ALONE; y < (products ? names.count() : 0); y++) {
                List<Word> firsts = samples.get(x);
                List<Word> seconds = y == Inclusions.ALONE ? List.of(Word.EMPTY) : samples.get(y);
                BitSet holding = new BitSet();
                holding.set(0, names.count());
                for (int i = 0; i < Math.max(firsts.size(), seconds.size()) && !holding.isEmpty(); i++) {
                    holding.and(membership.supersets(
                            firsts.get(i % firsts.size()).concat(seconds.get(i % seconds.size()))));
                }
                guesses.add(x, y, holding);
            }
        }
        return guesses;
    }

    private static int[] placesOfNonterminals(Word form) {
        return IntStream.range(0, form.length())
                .filter(i -> Symbols.isNonterminal(form.at(i)))
                .toArray();
    }
}
