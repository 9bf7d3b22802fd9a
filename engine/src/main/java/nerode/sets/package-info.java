/**
 * Languages in set notation. A set always has exact membership ({@code member}), and {@link nerode.sets.CompiledSet} makes
 * of it the strongest thing that it is found to be.
 */
@NullMarked
package nerode.sets;

import org.jspecify.annotations.NullMarked;
