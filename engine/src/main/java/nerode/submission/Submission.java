package nerode.submission;

import java.util.List;
import java.util.Map;
import nerode.core.Message;
import nerode.submission.intake.Answer;
import nerode.submission.intake.Student;

/**
 * All that one student handed in.
 *
 * @param answers for each task in order, every answer to it, which may be none or several
 * @param doubts by task, what only a person can read and may hold the answer that {@code answers} lacks
 * @param strays the files or rows that belong to no task
 */
public record Submission(
        Student student, List<List<Answer>> answers, Map<Integer, Answer> doubts, List<Message> strays) {}
