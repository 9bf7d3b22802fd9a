/** The JSON files of simulators and editors. Start at {@link nerode.notation.json.JsonReader}. */
@NullMarked
package nerode.notation.json;

import org.jspecify.annotations.NullMarked;
