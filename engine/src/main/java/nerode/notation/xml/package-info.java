/** XML as a tree whose elements know their places, for the tools that save XML. */
@NullMarked
package nerode.notation.xml;

import org.jspecify.annotations.NullMarked;
