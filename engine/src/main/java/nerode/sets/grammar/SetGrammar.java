package nerode.sets.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.regular.Dfa;
import nerode.sets.automata.Dfas;
import nerode.sets.syntax.Factor;
import nerode.sets.syntax.SetDescription;

/**
 * A reduced grammar that has all the words of a set.
 *
 * @param exact whether it has no others. If not, conditions that no grammar was found for have been dropped
 */
public record SetGrammar(Grammar grammar, boolean exact) {
    /** How many values a tied variable takes in {@link #within}, at least. */
    private static final int FEW_VALUES = 3;

    public static SetGrammar of(SetDescription set, Budget budget) {
        Writer writer = new Writer(set, budget);
        return new SetGrammar(writer.write(writer::whole), writer.exact);
    }

    /** A grammar, regular by its shape, for a part of the set: each tied variable takes only its least values. */
    public static Grammar within(SetDescription set, Budget budget) {
        Writer writer = new Writer(set, budget);
        return writer.write(writer::least);
    }

    private static final class Writer {
        private final SetDescription set;
        private final Dfas dfas;
        private final Rules rules;
        private final Deque<Case> open = new ArrayDeque<>();
        private final List<Word> forms = new ArrayList<>();
        private boolean exact = true;

        Writer(SetDescription set, Budget budget) {
            this.set = set;
            this.dfas = new Dfas(budget);
            this.rules = new Rules(set.alphabet(), budget);
        }

        Grammar write(Consumer<Case> finish) {
            Splitter splitter = new Splitter(set.alphabet(), dfas);
            set.clauses().forEach(clause -> open.add(start(clause)));
            while (!open.isEmpty()) {
                Case next = open.pop();
                if (!next.isImpossible()) {
                    splitter.step(next).ifPresentOrElse(open::addAll, () -> finish.accept(next));
                }
            }
            return rules.build(forms);
        }

        private Case start(SetDescription.Clause clause) {
            return new Case(clause, set.alphabet().size(), dfas);
        }

        void whole(Case now) {
            Optional<List<Word>> found = formsOf(now);
            if (found.isPresent()) {
                forms.addAll(found.get());
                return;
            }
            Optional<String> finite = now.tied().stream()
                    .filter(name -> dfas.isFinite(now.domain(name)))
                    .findFirst();
            if (finite.isPresent() && exact) {
                tryValues(now, finite.get(), Integer.MAX_VALUE);
            } else {
                exact = false;
                forms.add(untied(now));
            }
        }

        void least(Case now) {
            if (now.tied().isEmpty()) {
                formsOf(now).ifPresent(forms::addAll);
            } else {
                tryValues(now, now.tied().get(0), FEW_VALUES);
            }
        }

        private void tryValues(Case now, String name, int enough) {
            dfas.words(now.domain(name), enough).forEach(value -> open.add(now.with(name, value)));
        }

        private Optional<List<Word>> formsOf(Case now) {
            boolean plain = now.demands.isEmpty()
                    && now.pattern.factors().stream().allMatch(Case::isPlain)
                    && now.constraints.stream().allMatch(ConstraintSplitter::isPlain);
            if (!plain) {
                return Optional.empty();
            }
            return (now.tied().isEmpty() ? Optional.<List<Word>>empty() : BlockGrammar.of(now, rules, dfas.budget()))
                    .or(() -> new Nesting(now, rules, dfas).form().map(List::of));
        }

        /** Each factor on its own. */
        private Word untied(Case now) {
            Mirrors mirrors = new Mirrors(rules, dfas);
            Word form = Word.EMPTY;
            for (Factor factor : now.pattern.factors()) {
                Piece piece = Case.isPlain(factor)
                        ? Piece.of(factor)
                        : Piece.of(now.newWord().factors().get(0));
                Dfa domain = now.domain(piece.name());
                form = form.concat(
                        piece.name().isEmpty()
                                ? piece.spell(0)
                                : mirrors.alone(piece.reversed() ? dfas.reverse(domain) : domain, piece));
            }
            return form;
        }
    }
}
