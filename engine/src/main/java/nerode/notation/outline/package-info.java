/**
 * What stands around the rules or transitions of a typed text: headings in five languages, titles, item labels and
 * remarks. Start at {@link nerode.notation.outline.Outline}.
 */
@NullMarked
package nerode.notation.outline;

import org.jspecify.annotations.NullMarked;
