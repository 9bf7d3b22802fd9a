/** What an upload yields: students, answers and notices. Start at {@link nerode.submission.intake.Intake}, which gathers them. */
@NullMarked
package nerode.submission.intake;

import org.jspecify.annotations.NullMarked;
