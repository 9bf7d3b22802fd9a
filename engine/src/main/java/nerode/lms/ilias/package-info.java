/** ILIAS: its download, the spreadsheet of a text assignment, and the feedback zip. Start at {@link nerode.lms.ilias.Ilias}. */
@NullMarked
package nerode.lms.ilias;

import org.jspecify.annotations.NullMarked;
