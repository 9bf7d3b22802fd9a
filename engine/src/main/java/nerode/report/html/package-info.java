/** The class overview and the students' pages. Start at {@link nerode.report.html.HtmlReport}; the markup is in {@code src/main/jte}. */
@NullMarked
package nerode.report.html;

import org.jspecify.annotations.NullMarked;
