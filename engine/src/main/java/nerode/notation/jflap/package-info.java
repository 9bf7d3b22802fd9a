/** The files of JFLAP 4 to 8. Start at {@link nerode.notation.jflap.JflapReader}. */
@NullMarked
package nerode.notation.jflap;

import org.jspecify.annotations.NullMarked;
