/** Results as tables for a spreadsheet. Start at {@link nerode.report.csv.CsvReport}. */
@NullMarked
package nerode.report.csv;

import org.jspecify.annotations.NullMarked;
