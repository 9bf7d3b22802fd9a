/** The files of the tools of Stanford's CS103: automata in JSON, and regexes and grammars in sections. */
@NullMarked
package nerode.notation.stanford;

import org.jspecify.annotations.NullMarked;
