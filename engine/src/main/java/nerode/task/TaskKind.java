package nerode.task;

import java.util.List;
import nerode.core.InputException;

/** A value of a task's {@code kind}: the keys that go with it, and the question that they make. */
public interface TaskKind {
    /** As a task file spells it. */
    String name();

    /** The keys of the top level that this kind has and not every task has. */
    List<String> keys();

    /** Throws an {@link InputException} with the place of a faulty key. */
    Question read(QuestionKeys keys);
}
