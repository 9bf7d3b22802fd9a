package nerode.portal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import nerode.core.Budget;
import nerode.core.Lang;
import nerode.exercise.TaskLoader;
import nerode.grading.Assessment;
import nerode.grading.Grader;
import nerode.report.ResultJson;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GuardTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch release = new CountDownLatch(1);

    @AfterEach
    void finish() {
        release.countDown();
        threads.shutdown();
    }

    private static WorkQueue.Client person(String name) {
        return new WorkQueue.Client(name, true);
    }

    /** Passes both ceilings, then holds its place until the test ends. */
    private String costly() {
        Budget.standard().spend(WorkQueue.MIDDLE_STEPS + 1);
        try {
            release.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return "costly";
    }

    /** Starts all at once, and returns the first that ends, which is one that was refused. */
    private Refusal firstRefusal(WorkQueue queue, List<String> people) throws InterruptedException {
        BlockingQueue<Refusal> refusals = new LinkedBlockingQueue<>();
        for (String name : people) {
            threads.execute(() -> {
                try {
                    queue.run(person(name), WorkQueue.QUICK_INPUT + 1, this::costly);
                } catch (Refusal refusal) {
                    refusals.add(refusal);
                }
            });
        }
        return refusals.take();
    }

    @Test
    void cheapWorkPassesWhileCostlyWorkFillsItsQueue() throws InterruptedException {
        WorkQueue queue = new WorkQueue(1, 1, 1, 2);
        Refusal refusal = firstRefusal(queue, List.of("a", "b", "c", "d"));
        assertThat(List.of(refusal.status(), refusal.retryAfter())).containsExactly(503, 5);
        assertThatThrownBy(() -> queue.run(person("e"), 10, this::costly)).hasMessage("portal.error.busy");
        assertThat(queue.run(person("e"), 10, () -> "cheap")).isEqualTo("cheap");
        long spent = queue.run(person("e"), 10, () -> {
            Budget budget = Budget.standard();
            budget.spend(WorkQueue.QUICK_STEPS + 1);
            return budget.spent();
        });
        assertThat(spent).as("middling work passes too").isGreaterThan(WorkQueue.QUICK_STEPS);
    }

    @Test
    void onePersonCannotFillTheQueue() throws InterruptedException {
        assertThat(firstRefusal(new WorkQueue(1, 1, 1, 20), List.of("a", "a", "a"))
                        .status())
                .isEqualTo(429);
    }

    @Test
    void costlyWorkIsDoneAgainWithItsWholeBudget() {
        release.countDown();
        WorkQueue queue = new WorkQueue(1, 1, 1, 0);
        for (int i = 0; i < 3; i++) {
            assertThat(queue.run(person("a"), 10, this::costly)).isEqualTo("costly");
        }
    }

    @Test
    void anInterruptedFirstTryLeavesNoTraceInAResult() {
        String yaml = "alphabet: [a, b]\nscoring: partial\nfeedback: full\nreference:\n  regex: (a|b)*a(a|b)(a|b)\n";
        for (String answer :
                List.of("(a|b)*a(a|b)", "S -> aS | bS | aXX | aSb\nX -> a | b", "start: p\naccept: p\np a p")) {
            String plain = ResultJson.of(new Grader(TaskLoader.parse(Path.of("t.yaml"), yaml))
                    .assess(answer)
                    .in(Lang.EN));
            Grader grader = new Grader(TaskLoader.parse(Path.of("t.yaml"), yaml));
            Optional<Assessment> done = Optional.empty();
            int tries = 0;
            for (long steps = 1; done.isEmpty(); steps *= 3, tries++) {
                done = Budget.ifCheap(steps, () -> grader.assess(answer));
            }
            assertThat(tries).isGreaterThan(5);
            assertThat(ResultJson.of(done.get().in(Lang.EN))).isEqualTo(plain);
        }
    }

    @Test
    void aClientGetsABurstAndThenItsRate() {
        AtomicLong time = new AtomicLong(-7);
        RateLimiter limiter = new RateLimiter(2, time::get);
        for (int i = 0; i < 10; i++) {
            limiter.admit("a");
        }
        assertThatThrownBy(() -> limiter.admit("a")).isInstanceOf(Refusal.class);
        limiter.admit("b");
        time.addAndGet(500_000_000);
        limiter.admit("a");
        assertThatThrownBy(() -> limiter.admit("a")).isInstanceOf(Refusal.class);
    }
}
