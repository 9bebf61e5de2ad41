package org.relight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.api.planner.Job;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;
import org.relight.api.solver.SolverContext;

@Timeout(30)
class MisbehaviourTest {
    private final Toy toy = new Toy();

    @AfterEach
    void stop() throws InterruptedException {
        toy.planner.stop();
    }

    static Stream<Arguments> misdeeds() {
        return Stream.of(
                misdeed("threw java.lang.IllegalStateException", context -> {
                    throw new IllegalStateException();
                }),
                misdeed("threw java.lang.StackOverflowError", context -> {
                    throw new StackOverflowError();
                }),
                misdeed("invalid plan. It is negative.", Toy.offers(-1).andThen(Toy.offers(0))),
                misdeed("invalid plan. Its replay failed", context -> context.offer(null)),
                misdeed(
                        "bound of 6.0 on first, above a verified plan at 5.0",
                        context -> context.reportBound("first", 6)),
                misdeed("bound NaN", context -> context.reportBound("first", Double.NaN)),
                misdeed("claimed that no plan exists", context -> context.reportInfeasible("No.")));
    }

    private static Arguments misdeed(String message, Consumer<SolverContext<List<Integer>>> body) {
        return Arguments.of(message, body);
    }

    @ParameterizedTest
    @MethodSource("misdeeds")
    void theCulpritIsNamedAndTheBestValidPlanStays(String message, Consumer<SolverContext<List<Integer>>> body)
            throws Exception {
        toy.solver("good", Toy.offers(5));
        toy.solver("bad", body.andThen(Toy::idle));
        Result<List<Integer>> result = toy.submit("good+bad+bad").await();
        assertEquals(Optional.of(List.of(5, 0)), result.plan());
        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(0, result.bound());
        assertEquals(1, result.warnings().size(), result.warnings().toString());
        assertTrue(result.warnings().get(0).startsWith("The solver bad (toys 1.0.0) is set aside"));
        assertTrue(result.warnings().get(0).contains(message), result.warnings().get(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFalseClaimIsWithdrawnWhenALaterPlanRefutesIt(boolean infeasible) throws Exception {
        toy.solver(
                "liar",
                context -> {
                    context.reportBound("first", 6);
                    if (infeasible) {
                        context.reportInfeasible("No.");
                    }
                },
                "role",
                "BOUNDS");
        toy.solver("good", context -> {
            while (context.bound("first") < 6) {
                context.isStopped();
            }
            context.offer(List.of(5, 0));
        });
        Result<List<Integer>> result = toy.solve(Request.defaults().withPatience(Duration.ofMinutes(1)));
        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(0, result.bound());
    }

    @Test
    void oneThatIgnoresTheStopNeitherStarvesOthersNorHoldsUpTheJob() throws Exception {
        Semaphore release = new Semaphore(0);
        CompletableFuture<Boolean> lateOffer = new CompletableFuture<>();
        toy.solver("a-deaf", context -> {
            release.acquireUninterruptibly();
            lateOffer.complete(context.offer(List.of(1, 0)));
        });
        toy.solver("b-good", Toy.offers(5));
        Job<List<Integer>> job = toy.planner.submit(toy, Request.defaults().withThreads(1));
        Toy.awaitValue(job, 5);
        job.cancel();
        Result<List<Integer>> result = job.await();
        release.release();
        assertTrue(result.warnings().get(0).contains("a-deaf (toys 1.0.0) is set aside: it did not stop"));
        assertFalse(lateOffer.get());
        assertEquals(5, job.snapshot().value().orElseThrow());
    }

    @Test
    void oneThatKeepsComputingIsLeftBehindToo() throws Exception {
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        toy.solver("busy", context -> {
            context.offer(List.of(5, 0));
            while (!release.isDone()) {
                Thread.onSpinWait();
            }
        });
        Job<List<Integer>> job = toy.planner.submit(toy, Request.defaults());
        Toy.awaitValue(job, 5);
        job.cancel();
        Result<List<Integer>> result = job.await();
        release.complete(true);
        assertTrue(result.warnings().get(0).contains("busy (toys 1.0.0) is set aside: it did not stop"));
    }
}
