package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.core.IntList;
import nerode.notation.outline.Decorations;
import nerode.notation.outline.Heading;
import nerode.notation.outline.Outline;
import nerode.notation.source.Context;
import nerode.notation.source.Limits;
import nerode.notation.token.Slot;
import nerode.notation.token.Spellings;
import nerode.notation.token.Token;
import nerode.notation.token.Tokens;
import nerode.notation.token.Words;
import org.jspecify.annotations.Nullable;

/** Finds the rules in a grammar's text. Their sides are not yet split into alternatives and symbols. */
final class RuleLines {
    /** A left side with what stands behind it, on its own line and on those that continue it. */
    record Rule(Tokens left, List<Tokens> lines) {}

    /** The slots of a rule's opening. */
    private enum Part implements Slot {
        /** {@code 1.}, {@code Rule 2:} or {@code R3:}. */
        LABEL,
        NAME,
        /** Names and symbols. */
        LEFT;

        @Override
        public void addEnds(Tokens tokens, int from, IntList ends) {
            int end = this == LABEL
                    ? labelEnd(tokens, from)
                    : this == NAME ? nameEnd(tokens, from) : leftEnd(tokens, from);
            if (end > from) {
                ends.add(end);
            }
        }

        private static int labelEnd(Tokens tokens, int from) {
            int end = Decorations.itemLabelEnd(tokens, from);
            for (int i = from; end == from && tokens.wordEnd(i) > i; i = tokens.wordEnd(i)) {
                int sign = tokens.wordEnd(i);
                end = tokens.isFree(sign, ":=.)") && tokens.arrowEnd(sign) < 0 && sign > from + 1 ? sign + 1 : end;
            }
            return Words.spells(tokens.slice(from, end)) ? from : end;
        }

        private static int nameEnd(Tokens tokens, int from) {
            return Math.max(Nonterminals.bracketEnd(tokens, from), tokens.wordEnd(from));
        }

        private static int leftEnd(Tokens tokens, int from) {
            int end = from;
            while (tokens.arrowEnd(end) < 0
                    && (Words.isItem(tokens, end) || tokens.isWordPart(end) || tokens.isAny(end, "<[,|-"))) {
                tokens.spend(1, end);
                end = Math.max(
                        Nonterminals.bracketEnd(tokens, end), tokens.isFree(end, "[") ? tokens.skip(end) : end + 1);
            }
            return tokens.is(from, '|') && !tokens.isSymbol(from) ? from : end;
        }
    }

    private static final Spellings WITH_ARROW = new Spellings(Part.values(), """
            LABEL? LEFT ->
            LABEL? NAME : =
            LABEL? NAME ≔
            """);
    private static final Spellings EQUATION = new Spellings(Part.values(), """
            LABEL? NAME : =
            NAME '=:≔'
            LABEL NAME '=:≔'
            """);
    private static final Spellings LATER_RULE = new Spellings(Part.values(), "NAME ->");

    private final Context context;
    private final boolean arrows;
    private final List<Rule> rules = new ArrayList<>();
    private final Set<String> firstWords = new HashSet<>();
    private @Nullable Tokens start;
    private @Nullable Tokens tuple;

    RuleLines(Outline outline, Context context) {
        this.context = context;
        this.arrows = hasArrows(outline);
        outline.entries().forEach(entry -> firstWords.add(entry.text().word(0)));
        for (Outline.Entry entry : outline.entries()) {
            Heading heading = entry.heading();
            if (heading == null || isEquation(heading)) {
                statements(entry.text()).forEach(this::read);
            } else {
                take(heading);
            }
        }
    }

    List<Rule> rules() {
        return rules;
    }

    /** The start symbol that a heading names. */
    @Nullable
    Tokens start() {
        return start;
    }

    /** The parts of {@code G = (V, Σ, P, S)}, one of which may be the start symbol. */
    List<Tokens> tupleParts() {
        return tuple == null ? List.of() : tuple.inner().items(",\n");
    }

    /** Whether some line has an arrow that is no part of a regex. */
    static boolean hasArrows(Outline outline) {
        for (Outline.Entry entry : outline.entries()) {
            Tokens line = entry.text();
            int arrow = entry.heading() == null ? line.arrow() : -1;
            boolean named = (!line.isSymbol(0) && !line.isAny(0, "([")) || (line.is(0, '<') && line.isSpaced(arrow));
            if (arrow > 0 && (named || !Words.spells(line.slice(arrow, line.arrowEnd(arrow))))) {
                return true;
            }
        }
        return false;
    }

    /** Without arrows, {@code S = aSb} and {@code input: a input} are rules, though they look like headings. */
    private boolean isEquation(Heading heading) {
        Tokens value = heading.value();
        if (arrows || heading.topic() == Heading.Topic.TUPLE || EQUATION.at(heading.whole(), 0, end -> true) == null) {
            return false;
        }
        return switch (heading.topic()) {
            case BODY, TITLE -> false;
            case START -> value.wordEnd(0) < value.size() || !firstWords.contains(value.name());
            case LETTER ->
                !(heading.name().isOnly("VNT") && value.isGroup("{") && value.contains(",") && !hasQuotation(value));
            default ->
                value.contains("|")
                        || (heading.topic() != Heading.Topic.ALPHABET && heading.topic() != Heading.Topic.NONTERMINALS);
        };
    }

    static boolean hasQuotation(Tokens text) {
        for (int i = 0; i < text.size(); i++) {
            if (text.is(i, Token.Kind.QUOTATION)) {
                return true;
            }
        }
        return false;
    }

    private void take(Heading heading) {
        Tokens value = heading.value();
        switch (heading.topic()) {
            case START -> start = value.isGroup("{") ? value.inner() : value;
            case TUPLE -> tuple = value;
            case ALPHABET, NONTERMINALS, BODY, TITLE -> {}
            case LETTER -> {
                if (heading.name().isOnly("S")) {
                    take(heading.as(Heading.Topic.START));
                } else if (!value.isEmpty() && !(heading.name().isOnly("VNTA") && value.isGroup("{"))) {
                    read(heading.whole());
                }
            }
            default -> throw heading.value().fault(0, "notation.grammar.machine-heading");
        }
    }

    /** A semicolon ends a rule; so do a comma, and a semicolon that is a symbol, if another rule follows. */
    private List<Tokens> statements(Tokens line) {
        List<Tokens> statements = new ArrayList<>();
        int from = 0;
        for (int i = line.find(";,", 0); i >= 0; i = line.find(";,", i + 1)) {
            boolean ruleFollows = LATER_RULE.at(line, i + 1, end -> !line.isSymbol(end - 1)) != null;
            boolean ends = line.is(i, ';') && !line.isSymbol(i) && !(line.isOpen() && arrows && i + 1 < line.size());
            if (ruleFollows || ends) {
                Limits.add(statements, line.slice(from, i), line.place(i));
                from = i + 1;
            }
        }
        statements.add(line.from(from));
        return statements;
    }

    private void read(Tokens statement) {
        Tokens line = withoutRemark(Decorations.withoutStop(statement));
        boolean title = rules.isEmpty() && Decorations.isTitle(statement);
        Spellings.Match opening = (arrows ? WITH_ARROW : EQUATION).at(line, 0, end -> true);
        if (opening != null && !(title && line.is(0, 'L') && line.contains("{"))) {
            Tokens left = opening.get(opening.has(Part.LEFT) ? Part.LEFT : Part.NAME);
            Limits.add(rules, new Rule(left, new ArrayList<>(List.of(line.from(opening.end())))), line.place(0));
        } else if (title || Decorations.isCaption(statement)) {
            Decorations.passOver(statement, context);
        } else if (!line.isEmpty()) {
            goOn(line);
        }
    }

    /** A line continues the rule above if a bar or arrow stands between them. */
    private void goOn(Tokens line) {
        List<Tokens> above =
                rules.isEmpty() ? List.of() : rules.get(rules.size() - 1).lines();
        Tokens last = above.isEmpty() ? line : above.get(above.size() - 1);
        boolean awaited = last.isEmpty() || last.is(last.size() - 1, '|');
        if (above.isEmpty() || !(line.is(0, '|') || line.arrowEnd(0) > 0 || awaited)) {
            throw line.fault("notation.grammar.no-arrow");
        }
        if (line.arrowEnd(0) > 0) {
            rules.add(new Rule(
                    rules.get(rules.size() - 1).left(), new ArrayList<>(List.of(line.from(line.arrowEnd(0))))));
        } else {
            Limits.add(above, line, line.place(0));
        }
    }

    /** {@code (Term)} is no remark where Term has rules. */
    private Tokens withoutRemark(Tokens line) {
        int remark =
                context.isOpen() ? line.size() : Math.min(Decorations.remarkStart(line), Decorations.numberStart(line));
        return remark < line.size()
                        && line.is(remark + 1, Token.Kind.LETTER)
                        && firstWords.contains(line.word(remark + 1))
                ? line
                : line.upTo(remark);
    }
}
