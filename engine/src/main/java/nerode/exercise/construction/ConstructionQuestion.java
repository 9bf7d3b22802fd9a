package nerode.exercise.construction;

import java.util.List;
import nerode.core.Description;
import nerode.core.Keywords;
import nerode.core.Message;
import nerode.task.Question;
import nerode.task.TaskKind;

/**
 * "Apply this construction."
 *
 * @param operands a regex for Glushkov's construction, two DFAs for the product, and else one automaton
 * @param operation matters only to the product
 */
public record ConstructionQuestion(Method method, List<Description> operands, Operation operation, List<Given> given)
        implements Question {

    /** The constructions that can be asked for. */
    public enum Method {
        GLUSHKOV,
        SUBSETS,
        PRODUCT,
        MINIMISATION
    }

    /** Which pairs of a product accept. */
    public enum Operation {
        INTERSECTION,
        UNION,
        DIFFERENCE
    }

    /** "The subset construction", to stand in a sentence. */
    public Message phrase() {
        return Message.of(
                "question.method." + Keywords.of(method), Message.of("question.operation." + Keywords.of(operation)));
    }

    @Override
    public TaskKind kind() {
        return TaskKind.CONSTRUCTION;
    }

    @Override
    public List<Message> instructions() {
        return List.of(
                Message.of("question.construction", phrase()), Message.of("question.variants." + Keywords.of(method)));
    }
}
