/** What the readers of all tools' files share. Each is a {@link nerode.notation.file.FileFormat}. */
@NullMarked
package nerode.notation.file;

import org.jspecify.annotations.NullMarked;
