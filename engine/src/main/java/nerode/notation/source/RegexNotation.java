package nerode.notation.source;

/** What {@code +} and {@code .} mean in a regex. */
public enum RegexNotation {
    /** Read both ways. */
    AUTO,
    /** {@code +} is union, or one or more where no operand follows; {@code .} is concatenation. */
    TEXTBOOK,
    /** {@code +} is one or more; {@code .} is any symbol. */
    POSIX
}
