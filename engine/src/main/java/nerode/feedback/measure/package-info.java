/** How near an answer is to the reference, in its words and in its shape. Start at {@link nerode.feedback.measure.LanguageTask} and {@link nerode.feedback.measure.ProductDfa}. */
@NullMarked
package nerode.feedback.measure;

import org.jspecify.annotations.NullMarked;
