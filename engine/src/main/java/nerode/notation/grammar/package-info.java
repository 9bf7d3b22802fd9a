/** Grammars as text. Start at {@link nerode.notation.grammar.GrammarReader}. */
@NullMarked
package nerode.notation.grammar;

import org.jspecify.annotations.NullMarked;
