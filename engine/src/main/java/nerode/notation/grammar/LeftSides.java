package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.source.Context;
import nerode.notation.source.Source;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;
import nerode.notation.token.NameMatcher;

/**
 * Decides which left sides are one nonterminal and which are several symbols. {@code CB} could be either, so the rest
 * of the grammar is asked; where it does not tell, the grammar is refused.
 */
final class LeftSides {

    private final List<RuleLines.Rule> rules;
    private final Context context;
    private final Set<String> declared = new LinkedHashSet<>();
    private final Set<String> bare = new HashSet<>();
    /** Left sides that could be a name as well as capitals and terminals, with those parts. */
    private final Map<String, List<String>> doubtful = new LinkedHashMap<>();

    private final Set<String> several = new HashSet<>();
    private final Set<String> onRight = new HashSet<>();

    LeftSides(List<RuleLines.Rule> rules, Context context) {
        this.rules = rules;
        this.context = context;
        Span previous = null;
        for (RuleLines.Rule rule : rules) {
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

    /**
     * Over {0, 1}, {@code S0 -> S} adds a new start symbol, which is on no right side: {@code 0S0} does not hold it. Any
     * other first left side that also spells a nonterminal and terminals is a name there, with a note.
     */
    private void settleStart() {
        String start = rules.get(0).left().toString();
        List<String> parts = parts(rules.get(0).left());
        if (parts.size() != 2 || !isIndexed(start) || !bare.contains(parts.get(0))) {
            return;
        }
        boolean fresh = false;
        for (RuleLines.Rule rule : rules) {
            fresh |= rule.left().is(start) && rule.right().is(parts.get(0));
        }
        boolean spaced = scanRightSides().contains(start);
        if (spaced || !onRight.contains(start)) {
            return;
        }
        if (fresh) {
            bare.remove(start);
        }
        context.note(fresh ? "notation.note.new-start" : "notation.note.left-name", start, String.join(" ", parts));
    }

    Nonterminals nonterminals() {
        return new Nonterminals(declared, bare, context);
    }

    boolean isSeveral(Span left) {
        return !several.isEmpty() && several.contains(left.toString());
    }

    private void classify(Span left, boolean first) {
        String name = Nonterminals.nameOf(left);
        if (Nonterminals.isBracketed(left)) {
            if (declared.add(name) && isUnmistakable(left.inner())) {
                bare.add(name);
            }
        } else if (isList(left)) {
            throw left.fault("notation.grammar.list-left");
        } else if (context.spells(left)) {
            throw left.fault("notation.grammar.terminal-left");
        } else if (left.containsAny(" \t<\"") && !Fields.isGroup(left, '[')) {
            several.add(name);
        } else if (name.length() > NameMatcher.MAX_LENGTH) {
            throw left.fault(0, "notation.name-too-long", NameMatcher.MAX_LENGTH);
        } else if (left.is("ε") || left.is("λ")) {
            throw left.fault("notation.grammar.no-nonterminal");
        } else if (bare.add(name)) {
            declared.add(name);
            if (!first && parts(left).size() > 1) {
                doubtful.put(name, parts(left));
            }
        }
    }

    private boolean isList(Span left) {
        return !left.containsAny("<\"")
                && Fields.next(left, 0, "|,") < left.length()
                && !context.has(',')
                && !context.has('|');
    }

    /** Whether a name that is declared in brackets can mean nothing else without them. */
    private boolean isUnmistakable(Span name) {
        boolean word = Character.isLetter(name.at(0)) && name.length() <= NameMatcher.MAX_LENGTH && !context.isOpen();
        return word && context.symbolLength(name, 0) == 0 && parts(name).size() <= 1 && !context.isEmptyWord(name);
    }

    /** The text as capitals, perhaps with primes, and terminals; nothing if it is not made of those. */
    private List<String> parts(Span left) {
        List<String> parts = new ArrayList<>();
        boolean capital = false;
        for (int i = 0; i < left.length(); ) {
            int end = i + context.symbolLength(left, i);
            if (end == i && Character.isUpperCase(left.at(i))) {
                capital = true;
                end++;
                while (!context.isOpen() && left.isAny(end, "'_0123456789") && context.symbolLength(left, end) == 0) {
                    end++;
                }
            } else if (end == i && context.isOpen() && Character.isLetterOrDigit(left.at(i))) {
                end++;
            } else if (end == i) {
                return List.of();
            }
            parts.add(left.slice(i, end).toString());
            i = end;
        }
        return capital ? parts : List.of();
    }

    private boolean isNonterminal(String part) {
        return Character.isUpperCase(part.charAt(0)) && !context.alphabet().contains(part);
    }

    private void settle() {
        Set<String> spaced = scanRightSides();
        boolean general = !several.isEmpty();
        Span unclear = null;
        Set<String> restated = new HashSet<>();
        for (RuleLines.Rule rule : rules) {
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
        for (Map.Entry<String, List<String>> entry : doubtful.entrySet()) {
            String name = entry.getKey();
            boolean some = standAlone(entry.getValue(), false);
            if (general && (some || (name.length() <= 3 && !isIndexed(name)))) {
                several.add(name);
                context.note("notation.note.left-several", name, spacedOut(name));
            } else if (standAlone(entry.getValue(), true) || (some && !isIndexed(name) && name.length() == 2)) {
                context.note("notation.note.left-name", name, spacedOut(name));
            }
        }
        declared.removeAll(several);
        bare.removeAll(several);
    }

    private String spacedOut(String name) {
        return String.join(" ", doubtful.getOrDefault(name, List.of()));
    }

    /** Collects the names on right sides, taking each doubtful one as a name; returns those set off by spaces. */
    private Set<String> scanRightSides() {
        Nonterminals asNames = nonterminals();
        Set<String> spaced = new HashSet<>();
        for (RuleLines.Rule rule : rules) {
            Span right = rule.right();
            for (int i = 0; i < right.length(); ) {
                int end = asNames.nameEnd(right, i);
                if (end > i) {
                    String name = Nonterminals.nameOf(right.slice(i, end));
                    onRight.add(name);
                    boolean before = i == 0 || right.isSpace(i - 1);
                    if (before && (end == right.length() ? i > 0 : right.isSpace(end))) {
                        spaced.add(name);
                    }
                }
                i = Math.max(
                        end,
                        i + Math.max(1, Math.max(context.symbolLength(right, i), context.emptyWordLength(right, i))));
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
        if (!isNonterminal(parts.get(0)) || (!onRight.contains(name) && !isIndexed(name))) {
            return true;
        }
        for (String part : parts) {
            if (isNonterminal(part) && !declared.contains(part)) {
                return true;
            }
        }
        boolean swap = parts.size() == 2 && right.equals(parts.get(1) + parts.get(0)) && !right.equals(name);
        return swap && !(isIndexed(name) && onRight.contains(name));
    }

    /** As normal forms have them: {@code A1}, {@code Xa -> a} and {@code AB -> A B}. */
    private boolean isHelperName(String name, String right) {
        return isIndexed(name)
                || right.equals(name)
                || (right.equals(name.substring(1)) && context.alphabet().contains(right));
    }

    private static boolean isIndexed(String name) {
        return Character.isUpperCase(name.charAt(0)) && Source.original(name).skipDigits(1) == name.length();
    }
}
