package nerode.notation.token;

import java.util.Arrays;
import java.util.Collection;
import nerode.notation.source.Span;

/** Finds the longest of many names at a place in a text, in time that does not grow with their number. */
public final class NameMatcher {
    /** A match is tried at every character, so long names are costly. */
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

    /** The length of the longest name here, or 0. */
    public int longest(Span text, int start) {
        int low = 0;
        int high = names.length;
        int longest = 0;
        for (int k = 0; low < high && k < MAX_LENGTH && start + k < text.length(); k++) {
            char c = text.at(start + k);
            low = firstFrom(low, high, k, c);
            high = firstFrom(low, high, k, c + 1);
            if (low < high && names[low].length() == k + 1) {
                longest = k + 1;
            }
        }
        return longest;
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
