package org.relight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.osgi.framework.Version;
import org.relight.api.planner.Job;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;

/** A problem whose plan is its own two figures, and a planner to try on it. A negative figure is invalid. */
final class Toy implements Problem<List<Integer>> {
    final PlannerService planner = new PlannerService();
    private long serviceId;

    Toy() {
        planner.configure(Map.of("threads", "2", "time", "60s"));
    }

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public List<String> objectives() {
        return List.of("first", "second");
    }

    @Override
    public Map<String, Double> replay(List<Integer> plan) throws InvalidPlanException {
        if (plan.get(0) < 0) {
            throw new InvalidPlanException("It is negative.");
        }
        return Map.of("first", (double) plan.get(0), "second", (double) plan.get(1));
    }

    /** A third number is what it leaves undone. */
    @Override
    public int shortfall(List<Integer> plan) {
        return plan.size() > 2 ? plan.get(2) : 0;
    }

    /** Registers a solver, and returns the key to remove it by. Properties alternate with their values. */
    Object solver(String name, Consumer<SolverContext<List<Integer>>> body, Object... properties) {
        return register(name, (Solver<Toy, List<Integer>>) (problem, context) -> body.accept(context), properties);
    }

    Object improver(String name, BiConsumer<List<Integer>, SolverContext<List<Integer>>> body) {
        return register(name, (Improver<Toy, List<Integer>>) (problem, start, context) -> body.accept(start, context));
    }

    Object register(String name, Object service, Object... extra) {
        Map<String, Object> properties = new HashMap<>(
                Map.of("relight.solver.name", name, "relight.solver.problem", "toy", "service.id", ++serviceId));
        for (int i = 0; i < extra.length; i += 2) {
            properties.put(
                    extra[i].equals("service.ranking") ? "service.ranking" : "relight.solver." + extra[i],
                    extra[i + 1]);
        }
        Version version = Version.parseVersion((String) properties.getOrDefault("relight.solver.version", "1"));
        planner.registry.put(service, new Registered(service, properties::get, "toys", version));
        return service;
    }

    Job<List<Integer>> submit(String chain) {
        return planner.submit(this, Request.defaults().withSolver(chain));
    }

    Result<List<Integer>> solve(Request request) throws InterruptedException {
        return planner.submit(this, request).await();
    }

    static Consumer<SolverContext<List<Integer>>> offers(int first) {
        return context -> context.offer(List.of(first, 0));
    }

    static void idle(SolverContext<?> context) {
        while (context.nextIteration()) {
            LockSupport.parkNanos(100_000);
        }
    }

    static void awaitValue(Job<?> job, double value) throws InterruptedException {
        while (job.snapshot().value().orElse(-1) != value) {
            assertEquals(
                    Optional.empty(),
                    job.await(Duration.ofMillis(2))
                            .filter(result -> result.value().orElse(-1) != value));
        }
    }
}
