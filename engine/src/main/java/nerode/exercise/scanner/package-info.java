/** The kind {@code scanner}: write the token rules of a scanner. Start at {@link nerode.exercise.scanner.ScannerQuestion}. */
@NullMarked
package nerode.exercise.scanner;

import org.jspecify.annotations.NullMarked;
