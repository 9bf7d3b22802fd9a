/** CSV, TSV and xlsx files as rows of cells. Start at {@link nerode.submission.table.Table}. */
@NullMarked
package nerode.submission.table;

import org.jspecify.annotations.NullMarked;
