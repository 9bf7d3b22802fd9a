package nerode.notation.document;

/**
 * A place in a document where a task's part may begin.
 *
 * @param label the start of the title if that is like "Problem 2", or else the whole title, which may be empty
 * @param number what LaTeX would count here, such as {@code 2} or {@code b}, or nothing
 * @param level a heading ends the parts that headings of the same or a higher level began
 */
public record DocumentHeading(Kind kind, String label, String number, int level, int from, int to) {
    /** From the surest sign of a task to the least sure. */
    public enum Kind {
        /** {@code \begin{problem}}, {@code \question} and the like. */
        TASK,
        SECTION,
        /** An item of a numbered list, or a part of a question. */
        ITEM,
        /** Bold or plain words at the start of a line. They are a heading only if they name a task. */
        LINE,
        /** A comment, or in Markdown without fences a line with one hash, which may be one. */
        COMMENT
    }

    /** Whether it reads like "Problem 2". */
    public boolean namesTask() {
        return Wording.TASK_LABEL.matcher(label).matches();
    }

    /** Whether it reads like "Solution", and so belongs to the task above it. */
    public boolean opensAnswer() {
        return HeadingText.isAnswerWord(label);
    }
}
