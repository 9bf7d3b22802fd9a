/** Moodle: its download, grading worksheet, quiz report and feedback zip. Start at {@link nerode.lms.moodle.Moodle}. */
@NullMarked
package nerode.lms.moodle;

import org.jspecify.annotations.NullMarked;
