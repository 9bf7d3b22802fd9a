/**
 * Makes a grammar of a set. {@link nerode.sets.grammar.SetGrammar} splits the set into cases, and writes each by
 * {@code BlockGrammar} if it has only blocks, or else by {@code Nesting}.
 */
@NullMarked
package nerode.sets.grammar;

import org.jspecify.annotations.NullMarked;
