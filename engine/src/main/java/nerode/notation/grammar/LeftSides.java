package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.grammar.Alternatives.Alternative;
import nerode.notation.source.Context;
import nerode.notation.token.NameMatcher;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;

/**
 * Decides which left sides are one nonterminal and which are several symbols. {@code CB} could be either, so the rest
 * of the grammar is asked; where it does not tell, the grammar is refused.
 */
final class LeftSides {
    /** In a grammar with several symbols on some left side, no name this short is taken for one nonterminal. */
    private static final int SHORT_LEFT_SIDE = 3;

    private final List<Alternative> rules;
    private final Context context;
    private final Set<String> declared = new LinkedHashSet<>();
    private final Set<String> bare = new HashSet<>();
    private final Set<String> bracketed = new HashSet<>();

    /** Left sides that could be a name as well as capitals and terminals, with those parts. */
    private final Map<String, List<String>> doubtful = new LinkedHashMap<>();

    private final Set<String> several = new HashSet<>();
    private final Set<String> onRight = new HashSet<>();

    LeftSides(List<Alternative> rules, Context context) {
        this.rules = rules;
        this.context = context;
        Tokens previous = null;
        for (Alternative rule : rules) {
            if (rule.left() != previous) {
                classify(rule.left(), previous == null);
            }
            previous = rule.left();
        }
        if (!doubtful.isEmpty()) {
            settle();
        }
        settleStart();
    }

    Nonterminals nonterminals() {
        return new Nonterminals(declared, bare, bracketed, context);
    }

    boolean isSeveral(Tokens left) {
        return !several.isEmpty() && several.contains(left.toString());
    }

    private void classify(Tokens left, boolean first) {
        String name = Nonterminals.nameOf(left);
        if (Nonterminals.isBracketed(left)) {
            bracketed.add(name);
            if (declared.add(name) && isUnmistakable(left.inner())) {
                bare.add(name);
            }
            return;
        }
        refuseIfNoName(left);
        boolean apart = left.toString().contains(" ") || left.contains("<") || RuleLines.hasQuotation(left);
        if (apart && !left.isGroup("[")) {
            several.add(left.toString());
        } else if (name.length() > NameMatcher.MAX_LENGTH) {
            throw left.fault(0, "notation.name-too-long", NameMatcher.MAX_LENGTH);
        } else if (bare.add(name)) {
            declared.add(name);
            if (!first && parts(left).size() > 1) {
                doubtful.put(name, parts(left));
            }
        }
    }

    private void refuseIfNoName(Tokens left) {
        if (!context.has(',')
                && !context.has('|')
                && !left.contains("<")
                && left.items(",|").size() > 1) {
            throw left.fault("notation.grammar.list-left");
        }
        if (Words.spells(left)) {
            throw left.fault("notation.grammar.terminal-left");
        }
        if (left.name().length() == 1 && left.is(0, Token.Kind.EMPTY_WORD)) {
            throw left.fault("notation.grammar.no-nonterminal");
        }
    }

    /** Whether a name that is declared in brackets can mean nothing else without them. */
    private boolean isUnmistakable(Tokens name) {
        boolean word = name.is(0, Token.Kind.LETTER) && name.size() <= NameMatcher.MAX_LENGTH && !context.isOpen();
        return word && !name.isSymbol(0) && parts(name).size() <= 1;
    }

    /** The tokens as capitals, perhaps with primes, and terminals; nothing if they are not made of those. */
    private static List<String> parts(Tokens left) {
        List<String> parts = new ArrayList<>();
        boolean anyCapital = false;
        for (int i = 0; i < left.size(); ) {
            boolean capital = left.at(i).isCapital() && !left.isSymbol(i);
            if (!capital
                    && !left.isSymbol(i)
                    && !(left.mayBeSymbol(i)
                            && Character.isLetterOrDigit(left.at(i).sign()))) {
                return List.of();
            }
            int end = capital ? Nonterminals.suffixEnd(left, i + 1) : i + 1;
            parts.add(left.slice(i, end).name());
            anyCapital |= capital;
            i = end;
        }
        return anyCapital ? parts : List.of();
    }

    private boolean isNonterminal(String part) {
        return Character.isUpperCase(part.charAt(0)) && !context.alphabet().contains(part);
    }

    private void settle() {
        Set<String> spaced = scanRightSides();
        boolean general = !several.isEmpty();
        Tokens unclear = null;
        Set<String> restated = new HashSet<>();
        for (Alternative rule : rules) {
            String name = rule.left().toString();
            List<String> parts = doubtful.get(name);
            if (parts != null && (standAlone(parts, true) || (parts.size() == 2 && !isNonterminal(parts.get(0))))) {
                String right = rule.right().toString().replace(" ", "");
                general |= needsContext(name, parts, right);
                if (spaced.contains(name) || isHelperName(name, right)) {
                    restated.add(name);
                } else if (unclear == null || restated.contains(unclear.toString())) {
                    unclear = rule.left();
                }
            }
        }
        if (!general && unclear != null && !restated.contains(unclear.toString())) {
            throw unclear.fault(0, "notation.grammar.unclear-left", unclear.toString(), spacedOut(unclear.toString()));
        }
        conclude(general);
    }

    private void conclude(boolean general) {
        doubtful.forEach((name, parts) -> {
            boolean some = standAlone(parts, false);
            boolean indexed = Nonterminals.isIndexed(name);
            if (general && (some || (name.length() <= SHORT_LEFT_SIDE && !indexed))) {
                several.add(name);
                context.note("notation.note.left-several", name, spacedOut(name));
            } else if (standAlone(parts, true) || (some && !indexed && name.length() == 2)) {
                context.note("notation.note.left-name", name, spacedOut(name));
            }
        });
        declared.removeAll(several);
        bare.removeAll(several);
    }

    /**
     * Over {0, 1}, {@code S0 -> S} adds a new start symbol, which is on no right side: {@code 0S0} does not hold it. Any
     * other first left side that also spells a nonterminal and terminals is a name there, with a note.
     */
    private void settleStart() {
        for (Alternative rule : rules) {
            String name = rule.left().size() == 2 ? rule.left().name() : "";
            boolean first = rule.left() == rules.get(0).left();
            if (Nonterminals.isIndexed(name) && (first || name.equals("S0")) && bare.contains(name)) {
                settleStart(name, parts(rule.left()));
                return;
            }
        }
    }

    private void settleStart(String start, List<String> parts) {
        if (parts.size() != 2
                || !bare.contains(parts.get(0))
                || scanRightSides().contains(start)
                || !onRight.contains(start)) {
            return;
        }
        boolean fresh = rules.stream()
                .anyMatch(rule ->
                        rule.left().name().equals(start) && rule.right().name().equals(parts.get(0)));
        if (fresh) {
            bare.remove(start);
        }
        context.note(fresh ? "notation.note.new-start" : "notation.note.left-name", start, String.join(" ", parts));
    }

    private String spacedOut(String name) {
        return String.join(" ", doubtful.getOrDefault(name, List.of()));
    }

    /** Collects the names on right sides, taking each doubtful one as a name; returns those set off by spaces. */
    private Set<String> scanRightSides() {
        Nonterminals asNames = nonterminals();
        Set<String> spaced = new HashSet<>();
        for (Alternative rule : rules) {
            Tokens right = rule.right();
            for (int i = 0; i < right.size(); ) {
                int end = asNames.nameEnd(right, i);
                if (end > i) {
                    String name = Nonterminals.nameOf(right.slice(i, end));
                    onRight.add(name);
                    if (!right.isGlued(i) && !right.isGlued(end) && end - i < right.size()) {
                        spaced.add(name);
                    }
                }
                i = Math.max(end, i + 1);
            }
        }
        return spaced;
    }

    /** Whether all, or else any, of the capitals also occur outside longer names. */
    private boolean standAlone(List<String> parts, boolean all) {
        for (String part : parts) {
            if (isNonterminal(part) && (declared.contains(part) || onRight.contains(part)) != all) {
                return !all;
            }
        }
        return all;
    }

    /** Whether a rule makes sense only with several symbols on its left. */
    private boolean needsContext(String name, List<String> parts, String right) {
        boolean indexed = Nonterminals.isIndexed(name);
        boolean unused = !onRight.contains(name) && !indexed;
        boolean idlePart = parts.stream().anyMatch(part -> isNonterminal(part) && !declared.contains(part));
        boolean swap = parts.size() == 2 && right.equals(parts.get(1) + parts.get(0)) && !right.equals(name);
        return !isNonterminal(parts.get(0)) || unused || idlePart || (swap && !(indexed && onRight.contains(name)));
    }

    /** As normal forms have them: {@code A1}, {@code Xa -> a} and {@code AB -> A B}. */
    private boolean isHelperName(String name, String right) {
        return Nonterminals.isIndexed(name)
                || right.equals(name)
                || (right.equals(name.substring(1)) && context.alphabet().contains(right));
    }
}
