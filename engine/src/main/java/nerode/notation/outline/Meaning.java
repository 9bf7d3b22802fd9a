package nerode.notation.outline;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.notation.token.Tokens;

/**
 * The vocabulary of headings and tables, in English, German, Spanish, French and Portuguese. A phrase is known by what
 * its words mean, whatever their order, so {@code start_state}, {@code Startzustand} and {@code estado inicial} agree.
 */
public enum Meaning {
    START("start starting begin init initial anfang axiom axioma inicial iniciais inicio initiaux depart"),
    ACCEPT(
            "accept accepting accepted acceptance final end ending akzeptierend akzeptiert akzeptanz aceptacion aceptador"
                    + " acepta acceptant acceptation accepteur finaux finais aceitacao aceita"),
    STATE("state zustand estado etat"),
    REJECT("reject rejecting trap dead sink"),
    TERMINAL("terminal terminaux terminais"),
    NONTERMINAL("nonterminal variable nichtterminal variavel variaveis"),
    SYMBOL("symbol simbolo zeichen character char letter label alphabet alfabeto"),
    INPUT("input read eingabe entrada entree"),
    STACK("stack keller pila pile pilha"),
    BOTTOM("bottom marker boden vorbelegung fondo fond fundo"),
    /** The transitions or rules. */
    BODY("transition table edge move delta rule production grammar cfg answer ans solution ubergang uberfuhrung regel"
            + " produktion tabelle grammatik antwort losung transicion transicao transicoes tabla tabela regla regle"
            + " regra produccion producao producoes gramatica grammaire respuesta reponse resposta solucion solucao"),
    MACHINE("dfa nfa εnfa pda dpda npda dea nea afd afn afnd automaton automat automata automato machine type title"),
    BY("by mit durch por par"),
    EMPTY("empty null leer vacia vide vazia"),
    BOTH("both beides ambos"),
    NOT("not non no nicht nein nao except but außer ohne sauf excepto exceto false"),
    ALL("all every any each other otherwise else alle jede sonst todo tous tout"),
    FROM("from source current present old von aktuell quelle origen origem actual atual courant"),
    TO("to target next new destination nach folge ziel neu destino siguiente suivant proximo arrivee vers"),
    POP("pop top"),
    PUSH("push"),
    REMARK("meaning description comment remark note explanation bedeutung beschreibung significado descripcion"),
    /** Words that add nothing. */
    FILLER(
            "the set of a an also auch aussi tambien tambem only and is as our my der die das menge nur und function funktion relation conjunto"
                    + " ensemble de des du d l le la les el los las o os y et e do dos da funcion fonction funcao");

    private static final int LONGEST_WORD = 40;
    private static final int SHORTEST_STEM = 3;
    private static final Set<String> ENDINGS = Set.of("", "s", "e", "es", "en", "er", "em", "n");
    private static final Map<String, Meaning> WORDS = new HashMap<>();

    static {
        for (Meaning meaning : values()) {
            for (String word : meaning.words.split(" ", -1)) {
                WORDS.put(fold(word), meaning);
            }
        }
    }

    private final String words;

    Meaning(String words) {
        this.words = words;
    }

    /** What the words of a phrase mean together, but for fillers; nothing if it has any other word or sign. */
    public static Set<Meaning> of(Tokens phrase) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        for (int i = 0; i < phrase.size(); ) {
            int end = phrase.wordEnd(i);
            if (end == i ? !phrase.isAny(i, "-/&,?") : !add(phrase.word(i), meanings)) {
                return ofBrokenWord(phrase);
            }
            i = Math.max(end, i + 1);
        }
        meanings.remove(FILLER);
        return meanings;
    }

    /** Text copied from a PDF may have a space within a word, as in "fi nal". */
    private static Set<Meaning> ofBrokenWord(Tokens phrase) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        int second = phrase.wordEnd(0);
        boolean twoWords = second > 0 && second < phrase.size() && phrase.wordEnd(second) == phrase.size();
        boolean known =
                twoWords && phrase.size() > SHORTEST_STEM && add(phrase.word(0) + phrase.word(second), meanings);
        return known && !meanings.contains(FILLER) ? meanings : Set.of();
    }

    /** What those words mean that the vocabulary has. */
    public static Set<Meaning> within(Tokens text) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        for (int i = 0; i < text.size(); i = Math.max(text.wordEnd(i), i + 1)) {
            add(text.word(i), meanings);
        }
        return meanings;
    }

    /** Whether a state of this name could be taken for a part of a heading. */
    public static boolean isKnown(String word) {
        Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
        return add(word, meanings) && !meanings.contains(REJECT);
    }

    /** Adds what a word means, and returns whether it is known. */
    static boolean add(String word, Set<Meaning> meanings) {
        if (word.isEmpty() || word.length() > LONGEST_WORD || Character.isDigit(word.charAt(word.length() - 1))) {
            return false;
        }
        for (String part : fold(word).split("[_']", -1)) {
            Meaning whole = WORDS.get(part);
            if (whole != null) {
                meanings.add(whole);
            } else if (!addCompound(part, meanings)) {
                return false;
            }
        }
        return true;
    }

    /** Stems, each perhaps with an ending: {@code acceptStates}, {@code Anfangszustände}. */
    private static boolean addCompound(String word, Set<Meaning> meanings) {
        for (int stem = word.length(); stem >= SHORTEST_STEM; stem--) {
            Meaning meaning = WORDS.get(word.substring(0, stem));
            for (int end = stem; meaning != null && end <= Math.min(word.length(), stem + 2); end++) {
                if (ENDINGS.contains(word.substring(stem, end))
                        && (end == word.length() || addCompound(word.substring(end), meanings))) {
                    meanings.add(meaning);
                    return true;
                }
            }
        }
        return false;
    }

    /** In lower case, and without accents or their German stand-ins. */
    private static String fold(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        StringBuilder letters = new StringBuilder();
        String decomposed = Normalizer.normalize(lower, Normalizer.Form.NFD);
        for (int i = 0; i < decomposed.length(); i++) {
            if (Character.getType(decomposed.charAt(i)) != Character.NON_SPACING_MARK) {
                letters.append(decomposed.charAt(i));
            }
        }
        return letters.toString().replace("ae", "a").replace("ue", "u").replace("oe", "o");
    }
}
