package nerode.construction.working;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Lang;
import nerode.core.Message;
import org.jspecify.annotations.Nullable;

/** Collects the working of a construction as lines of text. A silent one collects nothing, and costs nothing. */
public final class Working {
    private final Lang lang;
    private final @Nullable Function<Description, String> writer;
    private final Budget budget;
    private final List<String> lines = new ArrayList<>();

    private Working(Lang lang, @Nullable Function<Description, String> writer, Budget budget) {
        this.lang = lang;
        this.writer = writer;
        this.budget = budget;
    }

    public static Working silent() {
        return new Working(Lang.EN, null, Budget.of(0));
    }

    /** {@code writer} spells the regexes and grammars that come up on the way. */
    public static Working in(Lang lang, Function<Description, String> writer, Budget budget) {
        return new Working(lang, writer, budget);
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    public boolean isWanted() {
        return writer != null;
    }

    /** Starts a paragraph. */
    public void step(String key, Object... arguments) {
        if (isWanted()) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            line(text(key, arguments));
        }
    }

    /** A stage of a conversion and what it made, which is passed on. */
    public <D extends Description> D stage(String key, D made, Object... arguments) {
        if (isWanted()) {
            step(key, arguments);
            text(made).lines().forEach(this::detail);
        }
        return made;
    }

    public void detail(String text) {
        if (isWanted()) {
            line("  " + text);
        }
    }

    /** The rows are made only if they are wanted. */
    public void table(List<String> head, int rows, IntFunction<List<String>> row) {
        if (isWanted()) {
            List<List<String>> cells = new ArrayList<>(List.of(head));
            for (int r = 0; r < rows; r++) {
                cells.add(row.apply(r));
                cells.get(r + 1).forEach(cell -> budget.spend(Budget.OBJECT + 2L * cell.length()));
            }
            TextTable.lines(cells).forEach(this::detail);
        }
    }

    public String text(String key, Object... arguments) {
        return Message.of(key, arguments).in(lang);
    }

    public String text(Description description) {
        return writer == null ? "" : writer.apply(description).strip();
    }

    private void line(String text) {
        budget.spend(Budget.OBJECT + 8L * text.length());
        lines.add(text);
    }
}
