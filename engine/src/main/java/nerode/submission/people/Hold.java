package nerode.submission.people;

import nerode.core.Message;

/**
 * Why a student must get no 0 for handing in nothing: something may be elsewhere, or may still come.
 *
 * @param reason whole sentences, which the student may read too
 */
public record Hold(Message reason, Scope scope) {
    /** What it means for a student of whom something was found after all. */
    public enum Scope {
        /** Nothing: the doubt is settled. */
        IF_ABSENT,
        /** The mark goes to the LMS unless it is 0, and the teacher is told that it may not be the last. */
        ZERO,
        /** No mark goes to the LMS. */
        ANY_MARK
    }
}
