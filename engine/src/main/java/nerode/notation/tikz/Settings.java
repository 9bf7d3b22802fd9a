package nerode.notation.tikz;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import nerode.notation.drawing.Captions;
import nerode.notation.drawing.Tips;
import nerode.notation.file.Teacher;
import nerode.notation.source.Span;
import nerode.notation.tex.Tex;
import nerode.notation.tikz.KnownOptions.Effect;
import org.jspecify.annotations.Nullable;

/** What the options of a scope, a path or a node come to. Later options override earlier ones, as in TikZ. */
final class Settings {
    private static final Set<Effect> INHERITED = EnumSet.of(Effect.LOOP, Effect.DASHED, Effect.HIDDEN);
    private static final Pattern ZERO = Pattern.compile("0*\\.?0+");
    private static final Pattern DRAWS_MORE =
            Pattern.compile("\\\\arrowreversed|\\\\arrow[^{}]{0,80}+\\{<|(?<![a-z])node");

    private final Set<Effect> effects = EnumSet.noneOf(Effect.class);
    private final Set<String> looks = new TreeSet<>();
    private final List<Span> labels = new ArrayList<>();
    private final List<Span> remarks = new ArrayList<>();
    private final List<Option> options = new ArrayList<>();
    private @Nullable Tips tips;
    private @Nullable Span unknown;
    private @Nullable Span acceptingByName;
    private boolean drawn;

    /** What a scope or a path passes on to the lines in it. */
    Settings inherited() {
        Settings inner = new Settings();
        inner.effects.addAll(effects);
        inner.effects.retainAll(INHERITED);
        inner.tips = tips;
        inner.unknown = unknown;
        return inner;
    }

    Settings apply(List<Option> more, Styles styles) {
        for (Option option : more) {
            options.add(option);
            if (!takeByValue(option)) {
                take(option, styles);
            }
        }
        return this;
    }

    /** The options whose value says what they do. */
    private boolean takeByValue(Option option) {
        Span value = option.value();
        switch (option.key()) {
            case "draw" -> {
                drawn = !value.is("none");
                set(Effect.HIDDEN, !drawn);
                looks.add(value.toString());
            }
            case "opacity", "draw opacity" ->
                set(Effect.HIDDEN, ZERO.matcher(value.toString()).matches());
            case "shape" -> {
                set(Effect.ROUND, KnownOptions.of(value.toString()) == Effect.ROUND);
                looks.add(value.toString());
            }
            case "arrows" -> {
                if (Option.next(value, 0, '-') < value.length()) {
                    takeTips(value, option);
                }
            }
            case "edge node" -> takeEdgeNode(option);
            case "name", "alias", "node contents" -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private void take(Option option, Styles styles) {
        Effect effect = styles.isColour(option.key()) ? Effect.LOOKS : KnownOptions.of(option.key());
        switch (effect) {
            case DOUBLE -> set(effect, !option.value().is("none"));
            case SOLID -> set(Effect.DASHED, false);
            case LABEL -> labels.add(option.value());
            case REMARK -> remarks.add(option.value().after(option.value().indexOf(':') + 1));
            case LOOKS -> looks.add(option.whole().toString().replace(" ", ""));
            case DECORATION -> {
                boolean reachesTarget =
                        !option.key().equals("to path") || option.value().indexOf("\\tikztotarget", 0) >= 0;
                if (!reachesTarget
                        || DRAWS_MORE.matcher(option.value().toString()).find()) {
                    unknown = option.whole();
                }
            }
            case UNKNOWN -> {
                if (!styles.has(option.key())) {
                    takeTips(Option.unbraced(option.whole()), option);
                } else if (Captions.isAccepting(option.key())) {
                    acceptingByName = option.whole();
                }
            }
            default -> set(effect, true);
        }
    }

    private void takeTips(Span text, Option option) {
        Tips read = TipSpec.of(text);
        if (read == null) {
            unknown = option.whole();
        } else {
            tips = read;
        }
    }

    private void takeEdgeNode(Option option) {
        Tex tex = new Tex(option.value());
        while (tex.take("node")) {
            tex.optional();
            labels.add(tex.argument());
        }
        if (!tex.atEnd()) {
            unknown = option.whole();
        }
    }

    private void set(Effect effect, boolean on) {
        if (on) {
            effects.add(effect);
        } else {
            effects.remove(effect);
        }
    }

    /** Sends the answer to a teacher if an option is not known. */
    void check() {
        if (unknown != null) {
            throw Teacher.at(unknown, "formats.teacher.option");
        }
    }

    boolean has(Effect effect) {
        return effects.contains(effect);
    }

    boolean accepts() {
        return has(Effect.ACCEPTING) || has(Effect.DOUBLE);
    }

    boolean isDrawn() {
        return drawn;
    }

    /** Null where no option has said anything of tips. */
    @Nullable
    Tips tips() {
        return tips;
    }

    List<Span> labels() {
        return labels;
    }

    /** The texts beside a node, and the name of a style that calls it accepting. */
    List<Span> remarks() {
        List<Span> all = new ArrayList<>(remarks);
        all.addAll(labels);
        if (acceptingByName != null) {
            all.add(acceptingByName);
        }
        return all;
    }

    String looks() {
        return String.join(",", looks);
    }

    /** The last value of an option, or the fallback. */
    Span value(String key, Span fallback) {
        Span value = fallback;
        for (Option option : options) {
            value = option.key().equals(key) ? option.value() : value;
        }
        return value;
    }
}
