/**
 * Typed text as tokens. {@link nerode.notation.token.Lexer} makes them once, of Unicode, LaTeX and Markdown alike, and
 * {@link nerode.notation.token.Spellings} matches patterns against them. No reader of typed text looks at characters.
 */
@NullMarked
package nerode.notation.token;

import org.jspecify.annotations.NullMarked;
