/** Rewrites a grammar for the provers, keeping its own nonterminals recognisable. Each class stands alone. */
@NullMarked
package nerode.contextfree.rewriting;

import org.jspecify.annotations.NullMarked;
