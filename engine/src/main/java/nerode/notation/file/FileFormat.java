package nerode.notation.file;

import nerode.core.Description;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import org.jspecify.annotations.Nullable;

/** The files of one tool, or of several tools that share a syntax. */
public interface FileFormat {
    /** What the file describes, or null if a closer look shows that it is not of this format. */
    @Nullable
    Description read(Span file, Context context);
}
