/** Constructions that rewrite a grammar. Start at {@link nerode.construction.grammar.GrammarStages}. */
@NullMarked
package nerode.construction.grammar;

import org.jspecify.annotations.NullMarked;
