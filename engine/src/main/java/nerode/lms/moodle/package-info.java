/** Moodle: its download, grading worksheet, quiz report and feedback zip. */
@NullMarked
package nerode.lms.moodle;

import org.jspecify.annotations.NullMarked;
