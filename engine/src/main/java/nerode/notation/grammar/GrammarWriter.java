package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import nerode.contextfree.GeneralGrammar;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Alphabet;
import nerode.core.Word;
import nerode.notation.source.Limits;
import nerode.notation.token.Quoting;
import nerode.notation.token.Words;

/** Writes a grammar with one line a left side, the start symbol's first. */
public final class GrammarWriter {
    private static final int LONGEST_BARE = 10;

    private final Alphabet alphabet;
    private final Quoting quoting;
    /** Only where another nonterminal could be taken for the start by its name. */
    private final String startHeading;

    private final List<String> names = new ArrayList<>();
    private final Map<Word, List<Word>> rules = new LinkedHashMap<>();

    private GrammarWriter(Symbols symbols, int start, List<GeneralGrammar.Rule> written) {
        alphabet = symbols.alphabet();
        quoting = new Quoting(alphabet);
        rules.put(Word.of(~start), new ArrayList<>());
        for (GeneralGrammar.Rule rule : written) {
            rules.computeIfAbsent(rule.left(), left -> new ArrayList<>()).add(rule.right());
        }
        // Beside left sides of several symbols, Z0 could be two of them.
        int longest = rules.keySet().stream().allMatch(left -> left.length() == 1) ? LONGEST_BARE : 2;
        List<String> all = Quoting.distinct(symbols.nonterminals());
        for (String name : all) {
            String spelled = spell(name, rules.containsKey(Word.of(~names.size())), longest);
            if (spelled.startsWith("<") && (alphabet.contains("<") || Words.namesEmpty(name))) {
                // Where < is a symbol, or the name is like <eps>, only a left side is taken for a nonterminal.
                rules.putIfAbsent(Word.of(~names.size()), new ArrayList<>());
            }
            names.add(spelled);
        }
        boolean rival =
                GrammarReader.rank(all.get(start)) < 0 && all.stream().anyMatch(name -> GrammarReader.rank(name) >= 0);
        startHeading = rival ? "start: " + names.get(start) + "\n" : "";
    }

    public static List<GeneralGrammar.Rule> rulesOf(Grammar grammar) {
        return grammar.rules().stream()
                .map(rule -> new GeneralGrammar.Rule(Word.of(~rule.left()), rule.right()))
                .toList();
    }

    public static String write(Symbols symbols, int start, List<GeneralGrammar.Rule> rules) {
        return new GrammarWriter(symbols, start, rules).text();
    }

    /** Bare are a capital, and a left side with primes or with digits that cannot be terminals. */
    private String spell(String name, boolean hasRules, int longest) {
        char first = name.charAt(0);
        boolean bare =
                first >= 'A' && first <= 'Z' && name.length() < (hasRules ? longest : 2) && (hasRules || first != 'E');
        for (int i = 0; bare && i < name.length(); i++) {
            String part = name.substring(i, i + 1);
            bare = (i == 0 || "'0123456789".contains(part))
                    && alphabet.symbols().stream().noneMatch(symbol -> symbol.startsWith(part));
        }
        if (bare) {
            return name;
        }
        boolean plain = Quoting.isAscii(name, "_',.[]()") && name.length() < Limits.MAX_NAME / 2 && first != '\'';
        return "<" + (plain ? name : quoting.quoted(name)) + ">";
    }

    private String text() {
        boolean spaced = alphabet.hasLongSymbols() || names.stream().anyMatch(name -> name.length() > 1);
        StringJoiner lines = new StringJoiner("\n", quoting.heading() + startHeading, "\n");
        rules.forEach((left, rights) -> {
            String nothing = !alphabet.contains("∅")
                    ? "∅"
                    : alphabet.contains("{") && alphabet.contains("}") ? leftSide(left) : "{}";
            StringJoiner alternatives = new StringJoiner(" | ").setEmptyValue(nothing);
            rights.forEach(right -> alternatives.add(form(right, spaced, right.length() > 1 ? "()[]+*-?." : "+*?")));
            lines.add(leftSide(left) + " -> " + alternatives);
        });
        return lines.toString();
    }

    /** A bare sign could be taken for a bullet here. */
    private String leftSide(Word left) {
        return form(left, true, "");
    }

    private String form(Word form, boolean spaced, String bareSigns) {
        StringJoiner text = new StringJoiner(spaced ? " " : "").setEmptyValue(quoting.emptyWord());
        for (int i = 0; i < form.length(); i++) {
            int symbol = form.at(i);
            text.add(Symbols.isTerminal(symbol) ? quoting.symbol(symbol, bareSigns) : names.get(~symbol));
        }
        return text.toString();
    }
}
