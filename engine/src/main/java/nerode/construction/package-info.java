/** The constructions of a first course, each with the working that a student would write, and operations on languages. Start at {@link nerode.construction.Converter} or {@link nerode.construction.Operations}. */
@NullMarked
package nerode.construction;

import org.jspecify.annotations.NullMarked;
