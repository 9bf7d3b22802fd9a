package nerode.equivalence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that a printed proof has given so far, and their short words. A word is a string with a character a letter. */
final class PrintedGrammar {
    private final Map<String, List<String>> rules;
    private final Map<String, Character> characters;
    private Map<String, Set<String>> words;

    PrintedGrammar() {
        this(new LinkedHashMap<>(), new HashMap<>());
    }

    private PrintedGrammar(Map<String, List<String>> rules, Map<String, Character> characters) {
        this.rules = rules;
        this.characters = characters;
    }

    PrintedGrammar with(String nonterminal, List<String> rights) {
        Map<String, List<String>> changed = new LinkedHashMap<>(rules);
        changed.put(nonterminal, rights);
        return new PrintedGrammar(changed, characters);
    }

    char character(String letter) {
        return letter.matches(".|\".\"")
                ? letter.charAt(letter.length() / 2)
                : characters.computeIfAbsent(letter, key -> (char) ('\u4e00' + characters.size()));
    }

    /** The letters that some rule has. */
    List<Character> letters() {
        return rules.values().stream()
                .flatMap(List::stream)
                .flatMap(right -> Arrays.stream(right.split(" ")))
                .filter(symbol -> !rules.containsKey(symbol) && !symbol.equals("ε"))
                .map(this::character)
                .distinct()
                .toList();
    }

    /** How far words are listed. */
    int length() {
        int letters = letters().size();
        return letters <= 2 ? 8 : letters == 3 ? 6 : 5;
    }

    List<String> allWords() {
        List<String> all = new ArrayList<>(List.of(""));
        List<Character> letters = letters();
        int length = length();
        for (int i = 0; i < all.size() && all.get(i).length() < length; i++) {
            for (char letter : letters) {
                all.add(all.get(i) + letter);
            }
        }
        return all;
    }

    /** The words of a sentential form. */
    Set<String> words(String form) {
        int length = length();
        if (words == null) {
            words = new HashMap<>();
            rules.keySet().forEach(name -> words.put(name, new HashSet<>()));
            boolean grew = true;
            while (grew) {
                grew = false;
                for (Map.Entry<String, List<String>> rule : rules.entrySet()) {
                    for (String right : rule.getValue()) {
                        grew |= words.get(rule.getKey()).addAll(known(right, length));
                    }
                }
            }
        }
        return known(form, length);
    }

    static Set<String> product(Collection<String> firsts, Collection<String> seconds, int length) {
        List<String> shortFirst =
                seconds.stream().sorted(Comparator.comparingInt(String::length)).toList();
        Set<String> product = new HashSet<>();
        for (String first : firsts) {
            for (int i = 0;
                    i < shortFirst.size() && first.length() + shortFirst.get(i).length() <= length;
                    i++) {
                product.add(first + shortFirst.get(i));
            }
        }
        return product;
    }

    private Set<String> known(String form, int length) {
        Set<String> found = Set.of("");
        for (String symbol : form.split(" ")) {
            if (!symbol.isEmpty() && !symbol.equals("ε")) {
                found = product(
                        found, words.containsKey(symbol) ? words.get(symbol) : Set.of("" + character(symbol)), length);
            }
        }
        return found;
    }
}
