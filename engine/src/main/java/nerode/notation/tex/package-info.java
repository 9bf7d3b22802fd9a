/** LaTeX's own syntax: groups, comments and simple macros. {@link nerode.notation.tex.Tex} is a cursor over it. */
@NullMarked
package nerode.notation.tex;

import org.jspecify.annotations.NullMarked;
