package nerode.equivalence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.core.Lang;

/** A line of a printed proof with the lines indented under it. It is read by patterns that share nothing with the bundles. */
record PrintedLine(String text, Lang lang, List<PrintedLine> details) {
    static PrintedLine parse(List<String> lines, Lang lang) {
        List<PrintedLine> path = new ArrayList<>(List.of(new PrintedLine("", lang, new ArrayList<>())));
        for (String line : lines) {
            int depth = (line.length() - line.stripLeading().length()) / 2;
            path.subList(depth + 1, path.size()).clear();
            path.add(new PrintedLine(line.strip(), lang, new ArrayList<>()));
            path.get(depth).details.add(path.get(depth + 1));
        }
        return path.get(0);
    }

    PrintedLine saying(String part) {
        return new PrintedLine(part, lang, details);
    }

    /** What stands in the place of each § of the pattern for this line's language, if the line fits it. */
    Optional<List<String>> match(String english, String german) {
        String pattern = Arrays.stream((lang == Lang.EN ? english : german).split("§", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(.*?)"));
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.matches()
                ? Optional.of(IntStream.rangeClosed(1, matcher.groupCount())
                        .mapToObj(matcher::group)
                        .toList())
                : Optional.empty();
    }

    /** The items of "a, b or c" and of "a, b and c". */
    List<String> items(String list) {
        return List.of(list.split(lang == Lang.EN ? ", | or | and " : ", | oder | und "));
    }
}
