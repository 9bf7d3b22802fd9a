package nerode.notation.jflap;

import nerode.core.Description;
import nerode.notation.file.FileFormat;
import nerode.notation.source.Context;
import nerode.notation.source.Span;

/** JFLAP's files, of any version. */
public final class JflapFormat implements FileFormat {
    @Override
    public Description read(Span file, Context context) {
        return JflapReader.read(file.toString(), context);
    }
}
