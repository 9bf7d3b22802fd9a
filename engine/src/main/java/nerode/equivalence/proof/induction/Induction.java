package nerode.equivalence.proof.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.contextfree.NormalForms;
import nerode.contextfree.SymbolSets;
import nerode.contextfree.Symbols;
import nerode.contextfree.words.ShortestWords;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.proof.argument.JointGrammar;

/**
 * Proves inclusions between two grammars by induction on the length of words.
 *
 * <p>It guesses all statements X ⊆ Z and X·Y ⊆ Z about {@link NamedForms} that hold on sample words. Assuming them for
 * words shorter than n, an {@link InductionStep} tries to show each for length n.
 * Guesses that fail are dropped and the step is repeated, as in Houdini (Flanagan and Leino 2001).
 * What survives a whole round is true. The samples only choose the guesses; no proof rests on them.
 */
public final class Induction {
    /** Limits that keep the cubic tables small and the parser's recursion shallow. */
    private static final int MOST_FORMS = 320;

    private static final int LONGEST_FORM = 48;
    private static final int SAMPLES = 6;
    private static final long SEED = 0x496E64756374L;

    /** Whether to guess products too, how many times a case may be split again, and whether to induct on factors. */
    private record Level(boolean products, int depth, boolean inner) {}

    /** How hard to try. Each is worth a try where those before it failed. */
    public enum Reach {
        NEAR,
        FAR,
        SWAPPED,
        SURPLUSES;

        private List<Level> levels() {
            return switch (this) {
                case NEAR -> List.of(new Level(false, 2, false), new Level(true, 1, false));
                case FAR ->
                    List.of(
                            new Level(true, 2, true),
                            new Level(false, 5, false),
                            new Level(true, 3, false),
                            new Level(true, 4, false));
                case SWAPPED, SURPLUSES -> List.of(new Level(true, 1, true), new Level(true, 2, true));
            };
        }

        private List<Word> lemmaForms(Grammar joint, Budget budget) {
            return switch (this) {
                case NEAR, FAR -> List.of();
                case SWAPPED -> LemmaForms.swapped(joint, budget);
                case SURPLUSES -> LemmaForms.surpluses(joint, budget);
            };
        }
    }

    private final NamedForms names;
    private final Budget budget;
    private final List<List<Grammar.Rule>> cases;
    private final List<List<Word>> samples = new ArrayList<>();
    private final FormParser membership;
    private Inclusions known;

    private Induction(NamedForms names, Grammar plain, ShortestWords shortest, int samplesEach, Budget budget) {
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

    /** Both grammars must come from {@link Inlining}. False means only that no proof was found. */
    public static boolean provesEqual(Grammar first, Grammar second, Reach reach, Budget budget) {
        return proves(first, second, true, reach, SAMPLES, budget);
    }

    public static boolean provesIncluded(Grammar first, Grammar second, Reach reach, Budget budget) {
        return proves(first, second, false, reach, SAMPLES, budget);
    }

    /** With fewer samples more false guesses are made, which a test uses to strain the step. */
    public static boolean proves(
            Grammar first, Grammar second, boolean bothWays, Reach reach, int samples, Budget budget) {
        boolean firstHasEmptyWord = SymbolSets.nullable(first).get(first.start());
        if (firstHasEmptyWord != SymbolSets.nullable(second).get(second.start()) && (bothWays || firstHasEmptyWord)) {
            return false;
        }
        JointGrammar joint = JointGrammar.of(first, second, budget);
        Optional<Induction> prover = over(joint.grammar(), reach, samples, budget);
        if (prover.isEmpty()) {
            return false;
        }
        int a = prover.get().names.numberOf(~first.start());
        int b = prover.get().names.numberOf(~joint.secondStart());
        return prover.get().proves(a, b, reach) && (!bothWays || prover.get().proves(b, a, reach));
    }

    private static Optional<Induction> over(Grammar grammar, Reach reach, int samples, Budget budget) {
        NamedForms names = new NamedForms(grammar, reach.lemmaForms(grammar, budget), budget);
        if (names.count() > MOST_FORMS) {
            return Optional.empty();
        }
        Grammar plain = NormalForms.withoutChainRules(NormalForms.withoutEmptyWord(grammar, budget), budget);
        if (SymbolSets.productive(plain).cardinality() < plain.nonterminalCount()) {
            return Optional.empty();
        }
        ShortestWords shortest = new ShortestWords(plain);
        return plain.rules().stream().allMatch(rule -> shortest.length(rule.right()) <= LONGEST_FORM)
                ? Optional.of(new Induction(names, plain, shortest, samples, budget))
                : Optional.empty();
    }

    private boolean proves(int subset, int superset, Reach reach) {
        Predicate<Inclusions> hasGoal =
                inclusions -> inclusions.above(subset, Inclusions.ALONE).get(superset);
        for (Level level : reach.levels()) {
            if (hasGoal.test(known)) {
                break;
            }
            Inclusions assumed = guess(level.products());
            while (hasGoal.test(assumed)) {
                Inclusions shown =
                        new InductionStep(names, cases, known, assumed, budget).run(level.depth(), level.inner());
                if (shown.sameAs(assumed)) {
                    known = shown;
                    break;
                }
                assumed = shown;
            }
        }
        return hasGoal.test(known);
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
