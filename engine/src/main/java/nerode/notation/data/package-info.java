/** JSON and YAML as a tree of {@link nerode.notation.data.Value}s that know their places. */
@NullMarked
package nerode.notation.data;

import org.jspecify.annotations.NullMarked;
