package nerode.submission.intake;

/**
 * When an answer was handed in, relative to the student's others. Answers with equal attempts came together.
 *
 * @param minute minutes since 1970 on the upload's own clock, or 0 if it does not say
 * @param order the row, or the LMS's number for the submission
 * @param identified whether an id, and not a name alone, says whose it is
 */
public record Attempt(boolean finished, int minute, int order, boolean identified) {
    public static final Attempt ONLY = new Attempt(true, 0, 0, true);
}
