package nerode.task.yaml;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a typing slip was meant to be. */
final class NearestName {
    private static final int LONGEST_NAME = 40;
    private static final int MOST_TYPOS = 3;
    private static final int LETTERS_PER_TYPO = 3;

    private NearestName() {}

    static Optional<String> among(List<String> names, String typed) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        int tolerated = Math.max(1, Math.min(MOST_TYPOS, (typed.length() + 1) / LETTERS_PER_TYPO));
        return names.stream()
                .min(Comparator.comparingInt(name -> distance(name, typed)))
                .filter(name -> distance(name, typed) <= tolerated)
                .or(() -> names.stream()
                        .filter(name -> typed.length() > 2 && (name.contains(typed) || typed.startsWith(name)))
                        .findFirst());
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
