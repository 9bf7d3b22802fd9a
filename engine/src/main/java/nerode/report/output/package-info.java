/** What a writer of reports is, and where its files go. Start at {@link nerode.report.output.ReportWriter}. */
@NullMarked
package nerode.report.output;

import org.jspecify.annotations.NullMarked;
