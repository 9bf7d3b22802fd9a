/** Regexes as text. Start at {@link nerode.notation.regex.RegexReader}. */
@NullMarked
package nerode.notation.regex;

import org.jspecify.annotations.NullMarked;
