package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.regex.RegexStack;
import nerode.notation.regex.Repetition;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Trait;
import nerode.regular.Regex;

/** Groups, options and repetitions in a right side. Each becomes a nonterminal of its own. */
final class Ebnf {
    private static final String OPERATORS = "*+?()[]{}^";
    private static final int UNBOUNDED = Regex.Repeat.UNBOUNDED;

    private final Context context;
    private final Map<Regex, Word> helpers = new HashMap<>();
    private final Set<String> quoted = new HashSet<>();
    private long copies;

    Ebnf(List<RuleLines.Rule> rules, Context context) {
        this.context = context;
        for (RuleLines.Rule rule : rules) {
            for (Tokens line : rule.lines()) {
                IntStream.range(0, line.size())
                        .filter(i -> line.is(i, Token.Kind.QUOTATION))
                        .forEach(i -> quoted.add(line.at(i).text()));
            }
        }
    }

    /** A sign that is a symbol may be an operator where it is bare, if its author quotes it elsewhere. */
    boolean isOperator(Tokens text, int i) {
        if (!text.isAny(i, OPERATORS)) {
            return !quoted.isEmpty() && text.isFree(i, ",");
        }
        // Without a task, such brackets are rather operators; with one that has them as symbols, rather those.
        boolean rather = text.isOpen() && !quoted.isEmpty() && text.isAny(i, "[]{}");
        return !text.mayBeSymbol(i)
                || ((rather || quoted.contains(text.at(i).text())) && context.doubt("ebnf") != rather);
    }

    /** Reads a right side that has operators, and adds the rules of its parts. */
    Word read(Tokens right, Nonterminals nonterminals, GrammarBuilding grammar) {
        context.note("notation.note.ebnf");
        RegexStack stack = new RegexStack(right);
        for (int i = 0; i < right.size(); ) {
            if (nonterminals.nameEnd(right, i) == i && (isOperator(right, i) || right.is(i, '|'))) {
                i = operator(right, i, stack);
            } else {
                IntList form = new IntList();
                int end = nonterminals.add(right, i, form);
                List<Regex> factors = form.toWord().stream()
                        .<Regex>mapToObj(Regex.Symbol::new)
                        .toList();
                stack.push(Regex.concat(factors), 2, i);
                i = end;
            }
        }
        return form(stack.finish(), new Target(nonterminals, grammar, right));
    }

    private int operator(Tokens right, int i, RegexStack stack) {
        switch (right.at(i).sign()) {
            case '|' -> stack.endAlternative(i);
            case '*' -> stack.repeat(0, UNBOUNDED, i);
            case '?' -> stack.repeat(0, 1, i);
            case '+' -> plus(right, i, stack);
            case '(', '[', '{' -> stack.open(i);
            case ')', ']', '}' -> close(right, i, stack);
            case '^' -> {
                Repetition power = Repetition.exponent(right, i);
                if (power == null) {
                    throw right.fault(i, "notation.regex.bad-power");
                }
                stack.repeat(power.min(), power.max(), i);
                return power.end();
            }
            default -> {}
        }
        return i + 1;
    }

    private void plus(Tokens right, int i, RegexStack stack) {
        boolean between = stack.hasOperand() && i + 1 < right.size() && !right.isAny(i + 1, "|*?)]},");
        if (between && context.doubt("plus") != (right.isSpaced(i) && right.isSpaced(i + 1))) {
            context.note("notation.note.read-as-union", "+");
            stack.endAlternative(i);
        } else {
            stack.repeat(1, UNBOUNDED, i);
        }
    }

    /** Square brackets hold an option, and braces a repetition, unless LaTeX hides them or a star follows. */
    private static void close(Tokens right, int i, RegexStack stack) {
        boolean groups = right.is(i, ')') || right.is(stack.bracket(), Trait.UNPRINTED) || right.isAny(i + 1, "*+^");
        stack.close(i);
        if (!groups) {
            stack.repeat(0, right.is(i, ']') ? 1 : UNBOUNDED, i);
        }
    }

    /** Where the rules of a right side's parts go. */
    private record Target(Nonterminals nonterminals, GrammarBuilding grammar, Tokens place) {}

    private Word form(Regex regex, Target target) {
        if (regex instanceof Regex.Symbol symbol) {
            return Word.of(symbol.symbol());
        }
        if (regex instanceof Regex.Concat concat) {
            IntList form = new IntList();
            concat.factors().forEach(factor -> form(factor, target).stream().forEach(form::add));
            return form.toWord();
        }
        if (regex instanceof Regex.Epsilon) {
            return Word.EMPTY;
        }
        Word helper = helpers.get(regex);
        if (helper == null) {
            helper = Word.of(~target.nonterminals().addHelper());
            helpers.put(regex, helper);
            for (Word right : alternatives(regex, helper, target)) {
                target.grammar().add(helper, right, target.place());
            }
        }
        return helper;
    }

    private List<Word> alternatives(Regex regex, Word helper, Target target) {
        List<Word> rights = new ArrayList<>();
        if (regex instanceof Regex.Union union) {
            union.alternatives().forEach(alternative -> rights.add(form(alternative, target)));
        } else if (regex instanceof Regex.Repeat repeat) {
            Word body = form(repeat.body(), target);
            copies += (long) repeat.min() * Math.max(1, body.length());
            Limits.checkWork(copies, target.place().place(0));
            IntList least = new IntList();
            for (int i = 0; i < repeat.min(); i++) {
                body.stream().forEach(least::add);
            }
            // The only bounded repetitions are options and exact powers.
            if (repeat.max() != repeat.min()) {
                rights.add(repeat.isBounded() ? body : body.concat(helper));
            }
            rights.add(least.toWord());
        }
        return rights;
    }
}
