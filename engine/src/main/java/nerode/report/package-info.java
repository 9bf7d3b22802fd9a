/** Results as JSON, text and JUnit XML. Start at {@link nerode.report.ReportSet}, which feeds a class to its writers. */
@NullMarked
package nerode.report;

import org.jspecify.annotations.NullMarked;
