package org.relight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.api.planner.Job;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.problem.Delegate;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;

/** One problem solved on behalf of another. */
@Timeout(30)
class DelegationTest {
    private final Toy toy = new Toy();

    /** The toy under another name. Finishing takes the first figure of a plan for the toy as the second. */
    private record Outer(Toy toy, int loss) implements Problem<List<Integer>> {
        @Override
        public String name() {
            return "outer";
        }

        @Override
        public List<String> objectives() {
            return List.of("first");
        }

        @Override
        public Map<String, Double> replay(List<Integer> plan) throws InvalidPlanException {
            return toy.replay(plan);
        }

        @Override
        public List<Integer> finish(List<Integer> plan, Delegate delegate) {
            int second = delegate.delegate(toy, 1, any -> true)
                    .plan()
                    .map(inner -> inner.get(0))
                    .orElse(0);
            return List.of(plan.get(0) + loss, second);
        }
    }

    @AfterEach
    void stop() throws InterruptedException {
        toy.planner.stop();
    }

    private void outerSolver(Consumer<SolverContext<List<Integer>>> body) {
        toy.register(
                "outer", (Solver<Outer, List<Integer>>) (problem, context) -> body.accept(context), "problem", "outer");
    }

    private void countdown() {
        toy.solver("countdown", context -> {
            for (int value = 1000; value > 3 && context.nextIteration(); value--) {
                context.offer(List.of(value, 0));
            }
            Toy.idle(context);
        });
    }

    private Result<List<Integer>> solve(int loss, Request request) throws InterruptedException {
        return toy.planner.submit(new Outer(toy, loss), request).await();
    }

    @Test
    void needsNoPlaceInThePoolAndEndsAtAPlanThatIsEnough() throws Exception {
        toy.planner.configure(Map.of("jobs", "1", "queue", "0", "time", "60s"));
        countdown();
        outerSolver(context ->
                context.delegate(toy, 1, plan -> plan.get(0) <= 990).plan().ifPresent(context::offer));
        assertEquals(
                Optional.of(List.of(990, 1000)), solve(0, Request.defaults()).plan());
    }

    @Test
    void getsItsShareOfTheIterations() throws Exception {
        countdown();
        outerSolver(context -> context.delegate(toy, 0.25, plan -> false).plan().ifPresent(context::offer));
        assertEquals(
                991, solve(0, Request.defaults().withIterations(40)).value().orElseThrow());
    }

    @Test
    void endsWithTheJob() throws Exception {
        CountDownLatch working = new CountDownLatch(1);
        toy.solver("idle", context -> {
            context.offer(List.of(7, 0));
            working.countDown();
            Toy.idle(context);
        });
        outerSolver(context -> context.delegate(toy, 1, plan -> false).plan().ifPresent(context::offer));
        Job<List<Integer>> job = toy.planner.submit(new Outer(toy, 0), Request.defaults());
        working.await();
        job.cancel();
        assertEquals(Optional.of(List.of(7, 7)), job.await().plan());
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        outerSolver(Toy.offers(5));
        assertEquals(
                List.of("No solver for \"toy\" is installed, and this job could use one."),
                solve(0, Request.defaults()).warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -9})
    void aFinishThatSpoilsThePlanIsDropped(int loss) throws Exception {
        countdown();
        outerSolver(Toy.offers(5));
        Result<List<Integer>> result = solve(loss, Request.defaults());
        assertEquals(Optional.of(List.of(5, 0)), result.plan());
        assertEquals(1, result.warnings().size());
    }
}
