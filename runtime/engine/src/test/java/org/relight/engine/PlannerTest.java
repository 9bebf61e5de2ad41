package org.relight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.relight.api.input.BadInputException;
import org.relight.api.planner.Improvement;
import org.relight.api.planner.Job;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;

/** The default time limit is above the timeout, so a job that fails to end early fails its test. */
@Timeout(30)
class PlannerTest {
    private final Toy toy = new Toy();

    @AfterEach
    void stop() throws InterruptedException {
        toy.planner.stop();
    }

    @Test
    void autoSharesPlansAndBoundsAndStopsAtTheProof() throws Exception {
        toy.solver("start", Toy.offers(9));
        toy.solver("baseline", Toy.offers(0), "auto", false);
        toy.solver("bound", context -> context.reportBound("first", 4), "role", "BOUNDS");
        toy.solver("idle", Toy::idle);
        toy.improver("descend", (start, context) -> {
            while (context.nextIteration()) {
                context.offer(List.of(Math.max(4, context.best().orElseThrow().get(0) - 1), 0));
            }
        });
        Result<List<Integer>> result = toy.submit("auto").await();
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(
                List.of(9.0, 8.0, 7.0, 6.0, 5.0, 4.0),
                result.improvements().stream()
                        .map(found -> found.values().get(0))
                        .toList());
        assertEquals("descend", result.improvements().get(5).solver());
    }

    @Test
    void aChainRunsInTurnAndNeverGetsWorse() throws Exception {
        toy.solver("start", Toy.offers(40));
        toy.improver("halve", (start, context) -> context.offer(List.of(start.get(0) / 2, 0)));
        toy.improver("spoil", (start, context) -> context.offer(List.of(99, 0)));
        Result<List<Integer>> result = toy.submit("start+halve+spoil+halve").await();
        assertEquals(Optional.of(List.of(10, 0)), result.plan());
        assertEquals(Status.FEASIBLE, result.status());
    }

    @Test
    void anImproverAloneGetsAStartFromTheFirstConstructionThatWorks() throws Exception {
        toy.solver("a-nothing", context -> {});
        toy.solver("b-start", Toy.offers(40));
        toy.solver("c-unused", Toy.offers(1));
        toy.improver("halve", (start, context) -> context.offer(List.of(start.get(0) / 2, 0)));
        assertEquals(20, toy.submit("halve").await().value().orElseThrow());
    }

    @Test
    void aPartialPlanIsSharedButNeverReportedAsAPlan() throws Exception {
        toy.solver(
                "partial",
                context -> List.of(List.of(1, 0, 3), List.of(9, 0, 2), List.of(0, 0, 4))
                        .forEach(context::offer));
        toy.improver("complete", (start, context) -> context.offer(List.of(start.get(0) + 1, 0)));
        Result<List<Integer>> partial = toy.submit("partial").await();
        assertEquals(
                List.of(Status.UNKNOWN, Optional.empty(), OptionalDouble.empty()),
                List.of(partial.status(), partial.plan(), partial.value()));
        assertEquals(Optional.of(List.of(9, 0, 2)), partial.partialPlan());
        Result<List<Integer>> complete = toy.submit("partial+complete").await();
        assertEquals(
                List.of(Optional.of(List.of(10, 0)), Optional.empty()),
                List.of(complete.plan(), complete.partialPlan()));
    }

    @Test
    void theSecondObjectiveBreaksTies() throws Exception {
        toy.solver(
                "several",
                context -> List.of(List.of(5, 5), List.of(6, 0), List.of(5, 3), List.of(5, 4))
                        .forEach(context::offer));
        assertEquals(Optional.of(List.of(5, 3)), toy.submit("several").await().plan());
    }

    @Test
    void anUnprovenTieBreakDoesNotHoldUpAProvenJob() throws Exception {
        toy.solver("prove", context -> {
            context.offer(List.of(3, 7));
            context.reportBound("first", 3);
            Toy.idle(context);
        });
        assertEquals(Status.OPTIMAL, toy.submit("prove").await().status());
        assertEquals(
                Status.OPTIMAL,
                toy.solve(Request.defaults().withIterations(Long.MAX_VALUE)).status());
    }

    @Test
    void cancellingKeepsTheBestPlanEvenOneOfferedAtTheStop() throws Exception {
        toy.solver("late", context -> {
            context.offer(List.of(8, 0));
            Toy.idle(context);
            context.offer(List.of(7, 0));
        });
        Job<List<Integer>> job = toy.submit("late");
        Toy.awaitValue(job, 8);
        assertEquals(Job.State.RUNNING, job.state());
        job.cancel();
        assertEquals(7, job.await().value().orElseThrow());
        assertEquals(List.of(), toy.planner.jobs());
    }

    @Test
    void theShortestTimeLimitStillYieldsAPlan() throws Exception {
        toy.solver("start", Toy.offers(9));
        toy.solver("idle", Toy::idle);
        assertEquals(
                9,
                toy.solve(Request.defaults().withTime(Duration.ofNanos(1)))
                        .value()
                        .orElseThrow());
    }

    @Test
    void anIterationLimitMakesCooperatingSolversReproducible() throws Exception {
        toy.solver("start", Toy.offers(1_000_000_000));
        for (String name : List.of("a", "b", "c")) {
            toy.improver(name, (start, context) -> {
                while (context.nextIteration()) {
                    int best = context.best().orElseThrow().get(0);
                    context.offer(List.of(best - context.random().nextInt(1 + best % 7), 0));
                    context.offer(List.of(best - 1, 0));
                }
            });
        }
        Request request = Request.defaults().withIterations(3000).withSeed(5);
        Result<List<Integer>> first = toy.solve(request);
        Result<List<Integer>> again = toy.solve(request.withThreads(7));
        assertEquals(first.plan(), again.plan());
        assertEquals(finders(first), finders(again));
        assertNotEquals(first.plan(), toy.solve(request.withSeed(6)).plan());
    }

    private static List<String> finders(Result<?> result) {
        return result.improvements().stream().map(Improvement::solver).toList();
    }

    @Test
    void noMoreSolversRunAtOnceThanThereAreThreadsYetAllGetTurns() throws Exception {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CountDownLatch served = new CountDownLatch(5);
        for (int i = 0; i < 5; i++) {
            toy.solver("s" + i, context -> {
                served.countDown();
                for (int left = 200; left > 0 || served.getCount() > 0; left--) {
                    context.nextIteration();
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(100_000);
                    running.decrementAndGet();
                }
            });
        }
        assertEquals(Status.UNKNOWN, toy.submit("auto").await().status());
        assertEquals(2, most.get());
    }

    @Test
    void optionsComeFromTheRequestThenTheConfigurationThenTheDefault() throws Exception {
        toy.solver(
                "echo",
                context -> context.offer(List.of(context.options().integer("value", 0, 99), 0)),
                "options",
                "value=1: x");
        assertEquals(1, toy.solve(Request.defaults()).value().orElseThrow());
        toy.planner.configure(Map.of("toy.echo.value", "2", "service.pid", "ignored"));
        assertEquals(2, toy.solve(Request.defaults()).value().orElseThrow());
        assertEquals(
                3,
                toy.solve(Request.defaults().withOption("echo.value", "3"))
                        .value()
                        .orElseThrow());
        toy.planner.configure(Map.of("toy.echo.value", "4", "jobs", "none"));
        assertEquals(2, toy.solve(Request.defaults()).value().orElseThrow());
    }

    @Test
    void faultsInTheConfigurationNameIt() throws Exception {
        toy.solver("echo", Toy.offers(1), "options", "value=1: x");
        toy.planner.configure(Map.of("toy.echo.valeu", "2"));
        assertEquals(
                List.of("org.relight.planner: toy.echo.valeu has no effect. Did you mean \"echo.value\"?"),
                toy.solve(Request.defaults()).warnings());
        toy.planner.configure(Map.of("toy.solver", "eco"));
        assertTrue(assertThrows(BadInputException.class, () -> toy.solve(Request.defaults()))
                .getMessage()
                .startsWith("org.relight.planner: "));
    }

    @Test
    void unknownNamesAreRejectedBeforeTheJobIsQueued() {
        toy.solver("greedy", Toy.offers(1), "options", "width=1: x");
        assertTrue(assertThrows(BadInputException.class, () -> toy.submit("gredy"))
                .getMessage()
                .contains("Did you mean \"greedy\"?"));
        assertThrows(BadInputException.class, () -> toy.submit("greedy+"));
        assertThrows(BadInputException.class, () -> toy.solve(Request.defaults().withOption("greedy.depth", "1")));
        assertThrows(BadInputException.class, () -> toy.solve(Request.defaults().withOption("greedy.width", "wide")));
    }

    @Test
    void thePoolAndTheQueueAreBounded() throws Exception {
        toy.planner.configure(Map.of("jobs", "1", "queue", "1", "time", "60s"));
        toy.solver("idle", Toy.offers(1).andThen(Toy::idle));
        Job<List<Integer>> running = toy.submit("idle");
        Job<List<Integer>> queued = toy.submit("idle");
        assertThrows(RejectedExecutionException.class, () -> toy.submit("idle"));
        Toy.awaitValue(running, 1);
        assertEquals(Job.State.QUEUED, queued.state());
        queued.cancel();
        assertEquals(Status.UNKNOWN, queued.await().status());
        Job<List<Integer>> next = toy.submit("idle");
        running.cancel();
        Toy.awaitValue(next, 1);
        toy.planner.stop();
        assertEquals(Job.State.DONE, next.state());
        assertThrows(RejectedExecutionException.class, () -> toy.submit("idle"));
    }
}
