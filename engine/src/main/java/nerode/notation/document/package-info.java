/** LaTeX and Markdown documents. {@link nerode.notation.document.Documents} finds the answer in one, and {@link nerode.notation.document.DocumentOutline} cuts a whole homework into its tasks. */
@NullMarked
package nerode.notation.document;

import org.jspecify.annotations.NullMarked;
