/** What all drawn formats share. A reader fills a {@link nerode.notation.drawing.Drawing}, or first a {@link nerode.notation.drawing.Sketch} if its format has no notion of a state; a writer draws a {@link nerode.notation.drawing.Figure}. */
@NullMarked
package nerode.notation.drawing;

import org.jspecify.annotations.NullMarked;
