/** What all drawn formats share. A reader fills a {@link nerode.notation.drawing.Drawing}; a writer draws a {@link nerode.notation.drawing.Figure}. */
@NullMarked
package nerode.notation.drawing;

import org.jspecify.annotations.NullMarked;
