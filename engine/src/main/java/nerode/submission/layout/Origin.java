package nerode.submission.layout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import nerode.submission.archive.Entry;
import nerode.submission.people.Dialect;

/** A system that uploads come from, as far as reading them goes. */
public interface Origin {
    /** Empty unless the download is this system's. */
    default Optional<Layout> layout(Download download) throws IOException {
        return Optional.empty();
    }

    /** Empty unless a table with this header is this system's. */
    default Optional<Dialect> dialect(List<String> header) {
        return Optional.empty();
    }

    /** Whether the system puts this entry in a download although it is nobody's answer, such as a peer's review. */
    default boolean isAside(Entry entry) {
        return false;
    }

    static Dialect.Finder dialects(List<? extends Origin> origins) {
        return header -> origins.stream()
                .flatMap(origin -> origin.dialect(header).stream())
                .findFirst()
                .orElse(Dialect.PLAIN);
    }
}
