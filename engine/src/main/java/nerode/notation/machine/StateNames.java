package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import nerode.core.Message;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.source.Quotes;
import nerode.notation.source.Span;
import nerode.notation.token.Fields;

/** Tells which states a piece of an automaton's text names, by the names that its transitions leave. */
final class StateNames {
    /** A transition, with the states that it leaves and leads to. */
    record Ends(Arc arc, String from, List<String> to) {}

    private static final Set<String> ALL = Set.of("Q", "all", "All", "alle", "Alle");
    private static final Set<String> ASIDES = Set.of("state", "states", "only", "Zustand", "Zustände", "nur", "&");
    private static final Set<String> EXCEPTIONS = Set.of("except", "but", "not", "außer", "ohne", "nicht");

    private static final Set<String> NONE = Set.of("none", "None", "keine");

    /** Words that join the states of a list. Alone, one is a state's name. */
    private static final Set<String> FILLERS = Set.of("and", "und", "or", "oder");

    private final Context context;
    private final Set<String> sources = new HashSet<>();

    /** Sources such as {@code p,q}, which look like lists. */
    private final Set<String> compounds = new HashSet<>();

    /** The first spelling of each set of states, and of {@code q_0} and {@code q0}. */
    private final Map<String, String> spellings = new HashMap<>();

    /** The states of the transitions, and those again by their letters and digits. */
    private final Set<String> mentioned = new LinkedHashSet<>();

    private final Map<String, String> twins = new HashMap<>();

    /** The brackets that names begin with. Braces mean that states are sets, as after the subset construction. */
    private final Set<Character> brackets = new HashSet<>();

    private final List<Ends> ends = new ArrayList<>();
    private boolean underscores;
    private long writtenOut;

    StateNames(List<Arc> arcs, Context context) {
        this.context = context;
        for (Arc arc : arcs) {
            underscores |= arc.from().containsAny("_") || arc.to().containsAny("_");
            brackets.add(arc.from().at(0));
        }
        for (Arc arc : arcs) {
            sources.add(name(arc.from()));
            if (arc.from().containsAny(",/") && !arc.from().containsAny("\"*=:;→")) {
                compounds.add(arc.from().toString().replace(" ", ""));
            }
        }
        for (Arc arc : arcs) {
            Ends joined = new Ends(arc, checked(arc.from()), of(arc.to()));
            ends.add(joined);
            mention(joined.from());
            for (String target : joined.to()) {
                mention(target);
            }
        }
    }

    List<Ends> ends() {
        return ends;
    }

    /** Whether a state of this name needs quotes in a list. */
    static boolean isReserved(String name) {
        return Stream.of(NONE, FILLERS, ALL, ASIDES, EXCEPTIONS).anyMatch(words -> words.contains(name));
    }

    /** As in {@code states: 3}. */
    boolean isCount(Span text) {
        return text.is(String.valueOf(mentioned.size())) && !mentioned.contains(text.toString());
    }

    private void mention(String name) {
        if (mentioned.add(name)) {
            twins.putIfAbsent(folded(name), name);
        }
    }

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }

    boolean isSource(Span text) {
        return sources.contains(name(text));
    }

    /** The states in a list, with or without brackets around it. */
    private List<String> of(Span text) {
        if (!compounds.isEmpty() && compounds.contains(text.toString().replace(" ", ""))) {
            return List.of(checked(text));
        }
        if (isPlain(text) && !NONE.contains(text.toString())) {
            return List.of(name(text));
        }
        Span list = isList(text) ? text.inner() : text;
        List<String> names = new ArrayList<>();
        for (Span item : Fields.items(list, compounds.isEmpty() && list.length() > 1 ? " \t,|/∪" : " \t,|")) {
            boolean none = namesNone(item);
            if (isRemark(item)) {
                continue;
            }
            if (item.length() < list.length() && !none && isList(item)) {
                Fields.items(item.inner(), " \t,").forEach(member -> names.add(checked(member)));
            } else if (!none || isSource(item)) {
                names.add(checked(item));
            }
        }
        return names;
    }

    /** Words in brackets, such as {@code (even)}, where no state has brackets. */
    private boolean isRemark(Span item) {
        return item.isWrappedIn('(', ')')
                && item.skipLetters(1) > 3
                && !brackets.contains('(')
                && !isSource(item)
                && !item.containsAny(",");
    }

    private static boolean namesNone(Span item) {
        return item.is("∅")
                || item.is("{}")
                || item.is("-")
                || NONE.contains(item.toString())
                || FILLERS.contains(item.toString());
    }

    private static boolean isPlain(Span text) {
        return !text.isEmpty() && text.skipDigits(text.skipLetters(0)) == text.length();
    }

    private boolean isList(Span text) {
        char open = text.at(0);
        if (!text.isAny(0, "{[(") || !Fields.isGroup(text, open)) {
            return false;
        }
        if (brackets.contains(open)) {
            return open != '(' && text.inner().at(0) == open;
        }
        return open != '('
                || (text.containsAny(",")
                        && Fields.items(text.inner(), ",").stream().anyMatch(this::isSource));
    }

    /** The states under a heading, where a name that no transition mentions is most often another's other spelling. */
    List<String> headed(Span text) {
        List<String> listed = of(text);
        if (mentioned.containsAll(listed) || text.containsAny("\"")) {
            return listed;
        }
        if (listed.size() > 1 && isSource(text)) {
            return List.of(name(text));
        }
        if (Fields.isGroup(text, '{') && listed.get(0).startsWith("{") && mentioned.containsAll(of(text.inner()))) {
            return of(text.inner());
        }
        List<String> names = new ArrayList<>();
        for (String name : listed) {
            names.addAll(mentioned.contains(name) ? List.of(name) : meant(name, text, isAll(listed)));
        }
        return names;
    }

    /** What a word in a list stands for, if no transition mentions it. */
    private Collection<String> meant(String word, Span list, boolean alone) {
        String twin = word.length() > 1 ? twins.get(folded(word)) : null;
        if (twin != null) {
            context.note("notation.note.same-state", Message.excerpt(word), Message.excerpt(twin));
            return List.of(twin);
        }
        if (EXCEPTIONS.contains(word) || isRange(word) || (ALL.contains(word) && !alone)) {
            throw list.fault("notation.machine.list-states");
        }
        if (ALL.contains(word)) {
            writtenOut += mentioned.size();
            Limits.checkWork(writtenOut, list);
            return mentioned;
        }
        return ASIDES.contains(word) ? List.of() : List.of(word);
    }

    private boolean isRange(String name) {
        int dash = name.indexOf('-');
        return dash > 0 && mentioned.contains(name.substring(0, dash)) && mentioned.contains(name.substring(dash + 1));
    }

    private static boolean isAll(List<String> listed) {
        return listed.size() == 1 || (listed.size() == 2 && ASIDES.contains(listed.get(1)));
    }

    /** The one state that a text names. */
    private String checked(Span text) {
        if (!isPlain(text)
                && !Quotes.isQuotation(text)
                && !compounds.contains(text.toString().replace(" ", ""))) {
            boolean marked = StateMarks.end(text) > 0 || text.last() == '*' || text.last() == '.';
            if (text.isEmpty()
                    || marked
                    || Fields.arrow(text, 0) >= 0
                    || Fields.next(text, 0, " =:;") < text.length()) {
                throw text.fault("notation.machine.bad-state");
            }
        }
        return name(text);
    }

    /** Only behind one letter: {@code q1_11} and {@code q11_1} are different pairs. */
    private static String withoutIndexMark(String name) {
        return name.length() > 2
                        && name.charAt(1) == '_'
                        && Character.isLetter(name.charAt(0))
                        && Character.isDigit(name.charAt(2))
                ? name.charAt(0) + name.substring(2)
                : name;
    }

    private String name(Span text) {
        if (Quotes.isQuotation(text)) {
            return Quotes.unquoted(text);
        }
        boolean wrapped = text.isWrappedIn('(', ')') && !text.containsAny(",") && text.length() > 2;
        String name = (wrapped ? text.inner() : text).toString().replace(" ", "");
        if (!brackets.contains('{')) {
            return underscores ? spellings.computeIfAbsent(withoutIndexMark(name), key -> name) : name;
        }
        // {p,q} is {q,p}, {p} is p, and {} is ∅.
        Set<String> members = new TreeSet<>();
        for (Span member : Fields.items(text.isWrappedIn('{', '}') ? text.inner() : text, ", ")) {
            members.add(withoutIndexMark(member.toString()));
        }
        members.remove("∅");
        return spellings.computeIfAbsent(members.toString(), key -> name);
    }
}
