/** Canvas: its download and its gradebook. Start at {@link nerode.lms.canvas.Canvas}. */
@NullMarked
package nerode.lms.canvas;

import org.jspecify.annotations.NullMarked;
