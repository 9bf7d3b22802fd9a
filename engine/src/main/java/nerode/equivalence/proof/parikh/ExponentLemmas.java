package nerode.equivalence.proof.parikh;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Message;
import nerode.core.Word;
import nerode.equivalence.proof.argument.Claim;
import nerode.equivalence.proof.argument.Step;
import nerode.equivalence.proof.argument.Wording;

/** Puts a proof by Parikh images into words. */
final class ExponentLemmas {
    private ExponentLemmas() {}

    static List<Step> of(Claim claim, Blocks blocks, Semilinear inner, Semilinear outer) {
        String subset = claim.subset().name(claim.subset().start());
        String superset = claim.superset().name(claim.superset().start());
        String shape = spell(claim.alphabet(), blocks, block -> "*");
        return List.of(
                Step.of("proof.parikh.shape", subset, shape),
                lemma(subset, shape, inner, claim.alphabet(), blocks),
                lemma(superset, shape, outer, claim.alphabet(), blocks),
                Step.of("proof.parikh.conclusion"));
    }

    private static Step lemma(String name, String shape, Semilinear exponents, Alphabet alphabet, Blocks blocks) {
        List<Step> families = exponents.parts().stream()
                .map(part ->
                        Step.of("proof.item", spell(alphabet, blocks, block -> "^(" + exponent(part, block) + ")")))
                .toList();
        return new Step(Message.of("proof.parikh.exponents", name, shape), families);
    }

    private static String spell(Alphabet alphabet, Blocks blocks, IntFunction<String> power) {
        Symbols symbols = new Symbols(alphabet, List.of());
        StringJoiner text = new StringJoiner(" ").setEmptyValue(alphabet.show(Word.EMPTY));
        for (int block = 0; block < blocks.words().size(); block++) {
            Word word = blocks.words().get(block);
            String letters = Wording.form(symbols, word);
            text.add((word.length() > 1 ? "(" + letters + ")" : letters) + power.apply(block));
        }
        return text.toString();
    }

    /** Such as 1+2n₁+n₂, with a variable for each period. */
    private static String exponent(Semilinear.Linear part, int block) {
        StringJoiner sum = new StringJoiner("+").setEmptyValue("0");
        if (part.base().at(block) > 0) {
            sum.add(Integer.toString(part.base().at(block)));
        }
        for (int i = 0; i < part.periods().size(); i++) {
            int factor = part.periods().get(i).at(block);
            if (factor > 0) {
                sum.add((factor > 1 ? factor + "n" : "n") + (i + 1));
            }
        }
        return sum.toString();
    }
}
