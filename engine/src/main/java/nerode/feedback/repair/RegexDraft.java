package nerode.feedback.repair;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Message;
import nerode.core.Word;
import nerode.notation.TextWriter;
import nerode.notation.source.RegexNotation;
import nerode.regular.Nfa;
import nerode.regular.Regex;
import nerode.regular.RegularExpression;
import org.jspecify.annotations.Nullable;

/** A regex under repair. {@code notation} is the one that its edits are quoted in. */
public record RegexDraft(Alphabet alphabet, Regex root, RegexNotation notation) implements Draft {
    private static final int QUOTED_CONTEXT = 30;

    @Override
    public RegularExpression description() {
        return new RegularExpression(alphabet, root);
    }

    @Override
    public boolean accepts(Word word, Budget budget) {
        if (word.length() > WordPositions.LONGEST) {
            return Nfa.of(description(), budget).accepts(word, budget);
        }
        WordPositions places = new WordPositions(word);
        return (after(1, root, places, budget) & places.end()) != 0;
    }

    @Override
    public void edits(Fault fault, Budget budget, Consumer<Step> steps) {
        RegexVariants variants = new RegexVariants(description(), fault, budget);
        walk(root, null, UnaryOperator.identity(), variants::deletions, budget, steps);
        walk(root, null, UnaryOperator.identity(), RegexVariants::recounts, budget, steps);
        walk(root, null, UnaryOperator.identity(), variants::small, budget, steps);
        walk(root, null, UnaryOperator.identity(), variants::large, budget, steps);
    }

    /** Where a part of a regex can end in a word, if it starts at one of these places. */
    private static long after(long from, Regex regex, WordPositions places, Budget budget) {
        if (from == 0) {
            return 0;
        }
        budget.spend(8);
        if (regex instanceof Regex.Symbol symbol) {
            return places.after(from, symbol.symbol());
        }
        if (regex instanceof Regex.Repeat repeat) {
            return afterRepeat(from, repeat, places, budget);
        }
        long to = regex instanceof Regex.Epsilon || regex instanceof Regex.Concat ? from : 0;
        if (regex instanceof Regex.Concat concat) {
            for (Regex factor : concat.factors()) {
                to = after(to, factor, places, budget);
            }
        } else if (regex instanceof Regex.Union union) {
            for (Regex alternative : union.alternatives()) {
                to |= after(from, alternative, places, budget);
            }
        } else if (regex instanceof Regex.AnyOf any) {
            budget.spend(any.symbols().size());
            for (int symbol : any.symbols()) {
                to |= places.after(from, symbol);
            }
        }
        return to;
    }

    private static long afterRepeat(long from, Regex.Repeat repeat, WordPositions places, Budget budget) {
        long fresh = from;
        for (int copies = 0; copies < repeat.min() && fresh != 0; copies++) {
            fresh = after(fresh, repeat.body(), places, budget);
        }
        long all = fresh;
        for (int copies = repeat.min(); fresh != 0 && (!repeat.isBounded() || copies < repeat.max()); copies++) {
            fresh = after(fresh, repeat.body(), places, budget) & ~all;
            all |= fresh;
        }
        return all;
    }

    /**
     * Offers the variants of a node and of all below it, innermost first.
     *
     * @param inParent the node's parent with something else in the node's place
     * @param inRoot the whole regex with something else in the node's place
     */
    private void walk(
            Regex node,
            @Nullable UnaryOperator<Regex> inParent,
            UnaryOperator<Regex> inRoot,
            Function<Regex, List<Regex>> variants,
            Budget budget,
            Consumer<Step> steps) {
        List<Regex> parts = RegexVariants.parts(node);
        for (int i = 0; i < parts.size(); i++) {
            int index = i;
            UnaryOperator<Regex> inNode = part -> {
                budget.spend(16L + 2L * parts.size());
                return RegexVariants.splice(node, index, index + 1, List.of(part));
            };
            walk(parts.get(i), inNode, part -> inRoot.apply(inNode.apply(part)), variants, budget, steps);
        }
        for (Regex variant : variants.apply(node)) {
            // A lone symbol may stand in many places, so it is quoted with its surroundings.
            UnaryOperator<Regex> quoted = parts.isEmpty() && inParent != null ? inParent : UnaryOperator.identity();
            Regex newRoot = inRoot.apply(variant);
            steps.accept(new Step(
                    new RegexDraft(alphabet, newRoot, notation),
                    () -> edit(quoted.apply(node), quoted.apply(variant), newRoot)));
        }
    }

    /** A part that stands in several places does not say which is meant, so the change is then shown on the whole. */
    private Edit edit(Regex before, Regex after, Regex newRoot) {
        Message sentence = occurrences(before, root) > 1 ? change(root, newRoot) : change(before, after);
        return before.equals(root)
                ? new Edit(sentence, Message.of("feedback.place.outermost"))
                : new Edit(
                        sentence,
                        Message.of("feedback.place.part", Message.excerpt(write(before))),
                        answer -> occurrences(before, ((RegularExpression) answer).root()) > 0);
    }

    /** Texts that are too long to quote are quoted from just before they differ. */
    private Message change(Regex before, Regex after) {
        String old = write(before);
        String now = write(after);
        int alike = Arrays.mismatch(old.codePoints().toArray(), now.codePoints().toArray());
        boolean fit = Message.excerpt(old).equals(old) && Message.excerpt(now).equals(now);
        int from = fit || alike <= QUOTED_CONTEXT ? 0 : old.offsetByCodePoints(0, alike - QUOTED_CONTEXT);
        String cut = from == 0 ? "" : "…";
        return Message.of(
                "feedback.edit.change-part",
                cut + Message.excerpt(old.substring(from)),
                cut + Message.excerpt(now.substring(from)));
    }

    private static int occurrences(Regex part, Regex whole) {
        int count = whole.equals(part) ? 1 : 0;
        for (Regex inner : RegexVariants.parts(whole)) {
            count += occurrences(part, inner);
        }
        return count;
    }

    private String write(Regex regex) {
        return TextWriter.write(new RegularExpression(alphabet, regex), notation);
    }
}
