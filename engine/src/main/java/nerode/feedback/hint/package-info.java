/** True statements about a wrong answer that do not give the solution away. Start at {@link nerode.feedback.hint.LanguageHints}. */
@NullMarked
package nerode.feedback.hint;

import org.jspecify.annotations.NullMarked;
