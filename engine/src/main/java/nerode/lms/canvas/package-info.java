/** Canvas: its download and its gradebook. */
@NullMarked
package nerode.lms.canvas;

import org.jspecify.annotations.NullMarked;
