package org.relight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.api.planner.Improvement;
import org.relight.api.planner.Job;
import org.relight.api.planner.Result;
import org.relight.api.planner.SolverInfo;
import org.relight.api.planner.Status;

@Timeout(30)
class SwapTest {
    private final Toy toy = new Toy();

    @AfterEach
    void stop() throws InterruptedException {
        toy.planner.stop();
    }

    @Test
    void rankingDecidesThenVersion() throws Exception {
        toy.solver("same", Toy.offers(1), "version", "1");
        toy.solver("same", Toy.offers(2), "version", "2");
        assertEquals(2, toy.submit("same").await().value().orElseThrow());
        toy.solver("same", Toy.offers(3), "version", "0.1", "service.ranking", 1);
        assertEquals(3, toy.submit("same").await().value().orElseThrow());
        assertEquals(
                List.of("0.1.0"),
                toy.planner.solvers().stream().map(SolverInfo::version).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"work", "auto"})
    void aJobWaitsForAReplacementAndContinuesFromItsBestPlan(String chain) throws Exception {
        CountDownLatch stopped = new CountDownLatch(1);
        Object old = toy.solver("work", Toy.offers(40).andThen(Toy::idle).andThen(context -> stopped.countDown()));
        Job<List<Integer>> job = toy.submit(chain);
        Toy.awaitValue(job, 40);
        toy.planner.registry.remove(old);
        stopped.await();
        assertEquals(Optional.empty(), job.await(Duration.ofMillis(50)));
        toy.solver(
                "work",
                context -> context.offer(List.of(context.best().orElseThrow().get(0) / 2, 0)),
                "version",
                "2");
        Result<List<Integer>> result = job.await();
        assertEquals(20, result.value().orElseThrow());
        assertEquals(
                List.of("1.0.0", "2.0.0"),
                result.improvements().stream().map(Improvement::version).toList());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void withoutAReplacementTheBestPlanStays() throws Exception {
        CountDownLatch stopped = new CountDownLatch(1);
        Object old = toy.solver("work", Toy.offers(40).andThen(Toy::idle).andThen(context -> {
            stopped.countDown();
            throw new NoClassDefFoundError("the bundle has gone");
        }));
        Job<List<Integer>> job = toy.submit("work");
        Toy.awaitValue(job, 40);
        toy.planner.registry.remove(old);
        stopped.await();
        job.cancel();
        assertEquals(40, job.await().value().orElseThrow());
        assertEquals(
                List.of("The solver work went away, and nothing replaced it."),
                job.await().warnings());
    }

    @Test
    void aSolverThatArrivesJoinsARunningAuto() throws Exception {
        toy.solver("work", Toy.offers(40).andThen(Toy::idle));
        Job<List<Integer>> job = toy.submit("auto");
        Toy.awaitValue(job, 40);
        toy.improver("finish", (start, context) -> context.offer(List.of(0, 0)));
        assertEquals(Status.OPTIMAL, job.await().status());
    }

    @Test
    void aHiddenSolverStartsAgainWhenItIsUncovered() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        toy.solver("same", context -> {
            context.offer(List.of(calls.incrementAndGet() == 1 ? 9 : 7, 0));
            Toy.idle(context);
        });
        Job<List<Integer>> job = toy.submit("same");
        Toy.awaitValue(job, 9);
        Object cover = toy.solver("same", Toy.offers(8).andThen(Toy::idle), "service.ranking", 1);
        Toy.awaitValue(job, 8);
        toy.planner.registry.remove(cover);
        Toy.awaitValue(job, 7);
    }

    @Test
    void aFailingOverrideFallsBackOnTheSolverThatItHid() throws Exception {
        toy.solver("same", Toy.offers(7));
        toy.solver("same", Toy.offers(-1), "service.ranking", 1);
        assertEquals(7, toy.submit("same").await().value().orElseThrow());
    }

    @Test
    void aFinishedThreadLetsGoOfTheSolversClassLoader() throws Exception {
        AtomicReference<Thread> used = new AtomicReference<>();
        toy.solver("good", context -> {
            used.set(Thread.currentThread());
            context.offer(List.of(5, 0));
        });
        toy.submit("good").await();
        assertNull(used.get().getContextClassLoader());
    }
}
