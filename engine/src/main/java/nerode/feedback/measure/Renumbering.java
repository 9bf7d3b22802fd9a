package nerode.feedback.measure;

import java.util.List;
import java.util.stream.IntStream;
import nerode.contextfree.Symbols;
import nerode.core.Word;

/**
 * A new order for some states or symbols. Any that are added later keep their numbers.
 *
 * @param olds the old number of each, in the new order
 */
record Renumbering(Word olds, Word news) {
    static Renumbering of(int[] olds) {
        int[] news = new int[olds.length];
        for (int i = 0; i < olds.length; i++) {
            news[olds[i]] = i;
        }
        return new Renumbering(Word.of(olds), Word.of(news));
    }

    Renumbering inverse() {
        return new Renumbering(news, olds);
    }

    int apply(int old) {
        return old < news.length() ? news.at(old) : old;
    }

    <T> List<T> apply(List<T> items) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i < olds.length() ? olds.at(i) : i))
                .toList();
    }

    /** Renumbers the nonterminals of a sentential form. */
    Word inForm(Word form) {
        return form.map(symbol -> Symbols.isTerminal(symbol) ? symbol : ~apply(~symbol));
    }
}
