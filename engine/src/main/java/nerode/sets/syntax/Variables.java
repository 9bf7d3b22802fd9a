package nerode.sets.syntax;

import java.util.ArrayList;
import java.util.List;

/** The free variables of some trees, in the order in which they occur, once for each occurrence. */
public final class Variables {
    private final List<String> words = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();
    private final List<String> all = new ArrayList<>();
    private final Substitution visitor = new Substitution(
            name -> Phrase.variable(noted(name, words)), name -> new Term.Variable(noted(name, numbers)));

    private Variables() {}

    public static Variables of(Phrase phrase) {
        Variables found = new Variables();
        found.visitor.in(phrase);
        return found;
    }

    public static Variables of(Term term) {
        Variables found = new Variables();
        found.visitor.in(term);
        return found;
    }

    public static Variables of(Condition condition) {
        return new Variables().and(condition);
    }

    Variables and(Condition condition) {
        visitor.in(condition);
        return this;
    }

    private String noted(String name, List<String> sort) {
        sort.add(name);
        all.add(name);
        return name;
    }

    public List<String> words() {
        return words;
    }

    public List<String> numbers() {
        return numbers;
    }

    public List<String> all() {
        return all;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }
}
