/**
 * Names a wrong answer's language in set notation. {@link nerode.feedback.naming.LanguageName} guesses a set from short
 * words, and shows it only once the set, read back from its text, has been compared with the answer.
 */
@NullMarked
package nerode.feedback.naming;

import org.jspecify.annotations.NullMarked;
