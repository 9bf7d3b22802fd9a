/** Automata drawn with Mermaid. Start at {@link nerode.notation.mermaid.MermaidFormat}. */
@NullMarked
package nerode.notation.mermaid;

import org.jspecify.annotations.NullMarked;
