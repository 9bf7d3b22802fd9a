package nerode.task;

/** What the stages of grading get of a task's budget, as divisors for {@link nerode.core.Budget#part}. */
public final class BudgetShare {
    /** For a stage that has a budget to itself. */
    public static final int WHOLE = 1;

    /** For each of two stages that must both have their turn. */
    public static final int HALF = 2;

    /** For a stage that may be run in a few variants, such as each reading of an answer. */
    public static final int ONE_VARIANT = 4;

    /** For compiling a task's own language. */
    public static final int REFERENCE = 4;

    /** For compiling one description, or parsing one word by it. */
    public static final int ONE_DESCRIPTION = 6;

    /** For a check on the task, not on an answer. */
    public static final int TASK_CHECK = 10;

    /** For a check that spares a longer one, or that only points hang on. */
    public static final int QUICK_CHECK = 20;

    /** For listing a language's first words. */
    public static final int FIRST_WORDS = 50;

    private BudgetShare() {}
}
