/** Constructions between regexes and automata. Start at {@link nerode.construction.regex.Arden} for the way to a regex, and at {@link nerode.construction.regex.Derivatives} for the way back. */
@NullMarked
package nerode.construction.regex;

import org.jspecify.annotations.NullMarked;
