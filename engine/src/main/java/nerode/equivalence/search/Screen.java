package nerode.equivalence.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import nerode.contextfree.Cnf;
import nerode.contextfree.Cyk;
import nerode.contextfree.Earley;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Comparison;

/** Tests two grammars on words too long to compare them all: by fingerprints where those agree, else by samples. */
public final class Screen {
    private static final int SAMPLES_PER_LENGTH = 2;

    /** Up to here CYK is the faster parser; beyond it Earley's is, on the grammars that have such long least words. */
    private static final int LONGEST_FOR_CYK = 128;

    // Shares of the budget, as divisors.
    private static final int FOR_FINGERPRINTS = 4;
    private static final int FOR_SAMPLES = 6;
    private static final int FOR_RULES = 20;

    private final List<Grammar> grammars;
    private final Cnf reference;
    private final Cnf answer;
    private final int checked;
    private final int goal;
    private int sampled;

    public Screen(Grammar reference, Grammar answer, int checked, int goal, Budget budget) {
        this.grammars = List.of(reference, answer);
        this.reference = Cnf.of(reference, budget);
        this.answer = Cnf.of(answer, budget);
        this.checked = checked;
        this.goal = goal;
        this.sampled = checked;
    }

    public Comparison run(Budget budget) {
        Budget forLengths = budget.keepingBack(FOR_RULES);
        Comparison byLength = checked == goal
                ? new Comparison.Bounded(checked, checked, Comparison.Screening.NONE)
                : forLengths
                        .attempt(FOR_FINGERPRINTS, this::byFingerprints)
                        .flatMap(found -> found)
                        .orElseGet(() -> bySamples(forLengths));
        // The least word that uses a rule may be longer than any length tested so far.
        Optional<Comparison> byRule = budget.attempt(FOR_RULES, this::byRules).flatMap(found -> found);
        if (byRule.isEmpty()) {
            return byLength;
        }
        boolean keep = byLength instanceof Comparison.Different found
                && byRule.get() instanceof Comparison.Different other
                && found.least().compareTo(other.least()) <= 0;
        return keep ? byLength : byRule.get();
    }

    /** Empty if the grammars differ in ambiguity, which blinds this test. */
    private Optional<Comparison> byFingerprints(Budget budget) {
        Optional<Word> suspect = new Fingerprints(reference, answer, goal, budget).leastUnequalWord();
        return suspect.isEmpty()
                ? Optional.of(new Comparison.Bounded(checked, goal, Comparison.Screening.FINGERPRINTS))
                : firstDifference(suspect.stream().toList(), budget);
    }

    private Comparison bySamples(Budget budget) {
        return budget.attempt(FOR_SAMPLES, this::sample)
                .flatMap(found -> found)
                .orElseGet(() -> new Comparison.Bounded(
                        checked,
                        sampled,
                        sampled > checked ? Comparison.Screening.SAMPLES : Comparison.Screening.NONE));
    }

    private Optional<Comparison> sample(Budget budget) {
        List<Sampler> samplers = List.of(new Sampler(reference, goal, budget), new Sampler(answer, goal, budget));
        for (int length = checked + 1; length <= goal; length++) {
            List<Word> words = new ArrayList<>();
            for (Sampler sampler : samplers) {
                for (int i = 0; i < SAMPLES_PER_LENGTH && sampler.hasWordOf(length); i++) {
                    Word word = sampler.draw(length);
                    words.add(word);
                    words.add(sampler.nearMiss(word));
                }
            }
            Optional<Comparison> different = firstDifference(words, budget);
            if (different.isPresent()) {
                return different;
            }
            sampled = length;
        }
        return Optional.empty();
    }

    private Optional<Comparison> byRules(Budget budget) {
        List<Word> words = new ArrayList<>();
        for (Grammar grammar : grammars) {
            words.addAll(RuleCover.words(grammar, checked + 1, budget));
        }
        return firstDifference(words, budget);
    }

    private Optional<Comparison> firstDifference(List<Word> words, Budget budget) {
        for (Word word : new TreeSet<>(words)) {
            boolean answerAccepts = accepts(answer, grammars.get(1), word, budget);
            if (answerAccepts != accepts(reference, grammars.get(0), word, budget)) {
                return Optional.of(Comparison.Different.by(word, answerAccepts));
            }
        }
        return Optional.empty();
    }

    private static boolean accepts(Cnf normal, Grammar written, Word word, Budget budget) {
        return word.length() <= LONGEST_FOR_CYK
                ? Cyk.parse(normal, word, budget).accepts()
                : Earley.parse(written, word, budget).accepts();
    }
}
