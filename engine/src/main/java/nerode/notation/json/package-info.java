/** The JSON files of simulators and editors, one class a tool. Start at {@link nerode.notation.json.JsonFormat}. */
@NullMarked
package nerode.notation.json;

import org.jspecify.annotations.NullMarked;
