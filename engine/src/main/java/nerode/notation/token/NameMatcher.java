package nerode.notation.token;

import java.util.Arrays;
import java.util.Collection;
import nerode.notation.source.Span;

/** Finds the longest of many names at a token, in time that does not grow with their number. */
public final class NameMatcher {
    /** A match is tried at every token, so long names are costly. */
    public static final int MAX_LENGTH = 64;

    /** Sorted, so that the names with a given beginning are neighbours. */
    private final String[] names;

    public NameMatcher(Collection<String> names) {
        this.names = names.toArray(new String[0]);
        Arrays.sort(this.names);
    }

    public boolean contains(String name) {
        return Arrays.binarySearch(names, name) >= 0;
    }

    /** The index behind the longest name here, or the same index. A space ends a name, but for one behind a comma. */
    public int end(Tokens tokens, int start) {
        int low = 0;
        int high = names.length;
        int end = start;
        int length = 0;
        for (int i = start; low < high && length < MAX_LENGTH && goesOn(tokens, start, i); i++) {
            String text = tokens.at(i).text();
            for (int k = 0; k < text.length(); k++, length++) {
                low = firstFrom(low, high, length, text.charAt(k));
                high = firstFrom(low, high, length, text.charAt(k) + 1);
            }
            if (low < high && names[low].length() == length) {
                end = i + 1;
            }
        }
        return end;
    }

    /** The same in the field of a file, whose characters have no special meaning. */
    public int end(Span text, int start) {
        int end = Math.min(text.length(), start + (names.length == 0 ? 0 : MAX_LENGTH));
        while (end > start && !contains(text.slice(start, end).toString())) {
            end--;
        }
        return end;
    }

    private static boolean goesOn(Tokens tokens, int start, int i) {
        boolean joined = i == start || tokens.isGlued(i) || tokens.is(i - 1, ',');
        return i < tokens.size() && joined && !tokens.is(i, Token.Kind.QUOTATION) && !tokens.is(i, Token.Kind.ESCAPED);
    }

    /** Among names that agree before index {@code k}, the first whose character there is at least {@code c}. */
    private int firstFrom(int from, int to, int k, int c) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (names[middle].length() <= k || names[middle].charAt(k) < c) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
