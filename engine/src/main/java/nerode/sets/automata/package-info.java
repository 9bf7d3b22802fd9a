/**
 * The conditions of a set that a DFA can check. Start at {@link nerode.sets.automata.RegularConditions}. A number is
 * checked as a word of one symbol.
 */
@NullMarked
package nerode.sets.automata;

import org.jspecify.annotations.NullMarked;
