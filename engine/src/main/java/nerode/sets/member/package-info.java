/**
 * Exact membership in any set, by a search for values of its variables. Start at {@link nerode.sets.member.Membership}.
 * {@link nerode.sets.member.Bounds} tells the sets for which that search ends.
 */
@NullMarked
package nerode.sets.member;

import org.jspecify.annotations.NullMarked;
