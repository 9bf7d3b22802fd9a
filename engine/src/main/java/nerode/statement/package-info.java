/**
 * A task's statement as HTML: Markdown, LaTeX formulas as MathML, and pictures from the task's folder. Start at {@link
 * nerode.statement.StatementHtml}, which pages use, or {@link nerode.statement.StatementCheck}, which {@code verify} uses.
 * Grading needs none of it.
 */
package nerode.statement;
