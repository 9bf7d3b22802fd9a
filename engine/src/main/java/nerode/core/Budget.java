package nerode.core;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A counted allowance of work, so that a hard input ends the same way on every machine.
 *
 * <p>An algorithm spends about one step for each inner-loop operation and at least one for each byte that it keeps, so
 * a budget bounds memory as well as time. A budget belongs to one thread.
 */
public final class Budget {
    /** The steps that one comparison may take, unless its task raises the {@code effort}. */
    public static final long STANDARD = 1_000_000_000L;

    /** What a small object with its entry in a hash map is charged. */
    public static final int OBJECT = 128;

    private static final ThreadLocal<@Nullable Budget> CEILING = new ThreadLocal<>();

    /** An error, so that no stage takes it for the end of its own budget and goes on another way. */
    private static final class CeilingReached extends Error {
        private static final long serialVersionUID = 1L;

        CeilingReached() {
            super(null, null, false, false);
        }
    }

    private final long size;
    private final @Nullable Budget parent;
    private long left;
    private boolean ceiling;

    private Budget(long size, @Nullable Budget parent) {
        this.size = size;
        this.parent = parent;
        this.left = size;
    }

    public static Budget of(long steps) {
        return new Budget(steps, CEILING.get());
    }

    /**
     * Does some work if it is cheap: empty once all budgets that it opens on this thread have together spent more than
     * {@code steps}. They keep their sizes, so work that finishes has the very result that it has without a ceiling.
     */
    public static <T> Optional<T> ifCheap(long steps, Supplier<T> work) {
        Budget outer = CEILING.get();
        Budget all = of(steps);
        all.ceiling = true;
        CEILING.set(all);
        try {
            return Optional.of(work.get());
        } catch (CeilingReached e) {
            return Optional.empty();
        } finally {
            CEILING.set(outer);
        }
    }

    public static Budget standard() {
        return of(STANDARD);
    }

    /** A fraction of this budget's full size for one stage. What the stage spends is spent here too. */
    public Budget part(int divisor) {
        return new Budget(size / divisor, this);
    }

    /** This budget, less a fraction that is kept for a later stage. Its parts are as large as this one's. */
    public Budget keepingBack(int divisor) {
        Budget rest = new Budget(size, this);
        rest.left = Math.max(0, left - size / divisor);
        return rest;
    }

    /** Counts work, and throws {@link BudgetExceededException} if it is more than is left. Refused work is not counted. */
    public void spend(long steps) {
        if (steps > left) {
            if (ceiling) {
                throw new CeilingReached();
            }
            throw new BudgetExceededException();
        }
        if (parent != null) {
            parent.spend(steps);
        }
        left -= steps;
    }

    public long size() {
        return size;
    }

    public long spent() {
        return size - left;
    }

    /** Runs a stage on {@link #part}; empty if that ran out. */
    public <T> Optional<T> attempt(int divisor, Function<Budget, T> stage) {
        try {
            return Optional.of(stage.apply(part(divisor)));
        } catch (BudgetExceededException e) {
            return Optional.empty();
        }
    }
}
