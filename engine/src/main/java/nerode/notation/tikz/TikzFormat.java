package nerode.notation.tikz;

import nerode.core.Description;
import nerode.notation.file.FileFormat;
import nerode.notation.source.Context;
import nerode.notation.source.Span;

/** A TikZ picture. */
public final class TikzFormat implements FileFormat {
    @Override
    public Description read(Span file, Context context) {
        return TikzReader.read(file.strip(), context);
    }
}
