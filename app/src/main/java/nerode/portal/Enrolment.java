package nerode.portal;

import java.nio.file.Path;
import java.util.List;
import nerode.submission.intake.Student;

/**
 * What turns the portal into a course.
 *
 * @param data the folder of the database
 * @param links the CSV file to which new personal links are added
 * @param renewed staff whose links are replaced at this start
 */
public record Enrolment(List<Student> roster, List<String> staff, List<String> renewed, Path data, Path links) {}
