package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.file.Teacher;
import nerode.notation.source.Limits;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import org.jspecify.annotations.Nullable;

/** The styles and colours that a document has defined. Each scope has its own, on top of those around it. */
final class Styles {
    /** Styles that use styles can multiply, so all options of a picture together are bounded. */
    private static final class Work {
        private long characters;
    }

    private final @Nullable Styles outer;
    private final Map<String, List<Span>> own = new HashMap<>();
    private final Set<String> colours;
    private final Work work;

    Styles() {
        this.outer = null;
        this.colours = new HashSet<>();
        this.work = new Work();
    }

    Styles(Styles outer) {
        this.outer = outer;
        this.colours = outer.colours;
        this.work = outer.work;
    }

    /** Reads the arguments of {@code \tikzstyle}. */
    void readOldStyle(Tex tex) {
        String name = Option.key(tex.argument());
        boolean append = tex.take("+");
        tex.take("=");
        define(name, tex.seesGroup() ? tex.group() : tex.here(), append);
    }

    void defineColour(String name) {
        colours.add(name);
    }

    boolean isColour(String name) {
        return colours.contains(name);
    }

    boolean has(String name) {
        return find(name) != null;
    }

    /** The options of a style such as {@code every edge}, or none. */
    List<Option> of(String name, Span place) {
        List<Option> options = new ArrayList<>();
        use(new Option(name, place.slice(0, 0), place), options, new ArrayList<>());
        return options;
    }

    /** The options with each style followed by what it stands for. Definitions among them take effect. */
    List<Option> expand(Span list) {
        List<Option> options = new ArrayList<>();
        expand(list, options, new ArrayList<>());
        return options;
    }

    private void expand(Span list, List<Option> into, List<String> open) {
        work.characters += list.length() + 1L;
        Limits.checkWork(work.characters, list);
        for (Option option : Option.list(list)) {
            if (option.key().equals("style") || option.key().endsWith("action")) {
                descend(option, option.value(), into, open);
            } else if (!defines(option)) {
                Limits.add(into, option, list);
                use(option, into, open);
            }
        }
    }

    private void use(Option option, List<Option> into, List<String> open) {
        List<Span> parts = find(option.key());
        if (parts == null || open.contains(option.key())) {
            return;
        }
        for (Span part : List.copyOf(parts)) {
            Span filled = part;
            if (part.indexOf("#1", 0) >= 0) {
                Limits.checkWork((long) part.count('#') * option.value().length(), part);
                filled = part.rewritten(
                        part.toString().replace("#1", option.value().toString()), 0);
            }
            descend(option, filled, into, open);
        }
    }

    private void descend(Option option, Span list, List<Option> into, List<String> open) {
        if (open.size() > Limits.MAX_NESTING) {
            throw list.fault(0, "notation.file.too-deep", Limits.MAX_NESTING);
        }
        open.add(option.key());
        expand(list, into, open);
        open.remove(open.size() - 1);
    }

    /** Takes an option that defines a style. One that is defined by code stays unknown. */
    private boolean defines(Option option) {
        if (option.key().equals("nodes") || option.key().equals("edges")) {
            define(option.key().equals("nodes") ? "every node" : "every edge", option.value(), true);
            return true;
        }
        int handler = option.key().indexOf("/.");
        if (handler < 0) {
            return false;
        }
        String name = option.key().substring(0, handler).strip();
        String how = option.key().substring(handler + 2);
        if (how.equals("style") || how.equals("append style") || how.equals("prefix style")) {
            define(name, option.value(), !how.equals("style"));
        } else if (name.startsWith("every ")) {
            throw Teacher.at(option.whole(), "formats.teacher.option");
        }
        return true;
    }

    private void define(String name, Span options, boolean append) {
        List<Span> earlier = append ? find(name) : null;
        List<Span> parts = new ArrayList<>(earlier == null ? List.of() : earlier);
        parts.add(options);
        work.characters += parts.size();
        Limits.checkWork(work.characters, options);
        own.put(name, parts);
    }

    private @Nullable List<Span> find(String name) {
        List<Span> parts = own.get(name);
        return parts != null || outer == null ? parts : outer.find(name);
    }
}
