package org.relight.exact.assign;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.exact.NativeSolvers;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Instance;

/**
 * Proves small cases by {@link RoutingModel} and {@link AssignmentModel}. A case too large for that gets only a
 * first-fit plan, which leaves the cores to other solvers.
 */
@Component
@SolverProperties(
        name = "exact",
        problem = AssignmentProblem.NAME,
        role = Role.PROVES,
        description = "CP-SAT over all routes, for small cases.",
        options = "cells=100000: The largest model to try, as demands times fibres times wavelengths.")
public final class ExactAssigner implements Solver<AssignmentProblem, Assignment> {
    /** Most small cases are proven by the bounds in less time than OR-Tools takes to load. */
    private static final Duration HEAD_START = Duration.ofMillis(200);

    @Override
    public void solve(AssignmentProblem problem, SolverContext<Assignment> context) {
        long cells = context.options().integer("cells", 0, Integer.MAX_VALUE);

        awaitOthers(context);
        if (context.best().isPresent() && (context.isStopped() || leastCells(problem) > cells)) {
            return;
        }
        Instance instance = new Instance(problem);
        instance.reportBound(Math.min(1, instance.size()), context);
        int[] order = IntStream.range(0, instance.size()).toArray();
        context.offer(instance.plan(FirstFit.placeAll(
                instance, order, () -> context.isStopped() || context.best().isPresent())));
        long tallest =
                cells / Math.max(1L, (long) instance.size() * instance.mesh().arcs());
        if (!instance.hasUnroutable()) {
            prove(problem, instance, tallest, context);
        }
    }

    /** Works from the bound upwards. Those models are the smallest, and need no good plan from another solver. */
    private static void prove(
            AssignmentProblem problem, Instance instance, long tallest, SolverContext<Assignment> context) {
        boolean routesFit = false;
        while (!context.isStopped()) {
            int height = (int) context.bound(AssignmentProblem.WAVELENGTHS);
            int most = Math.min(
                    instance.grid(), context.best().map(instance::height).orElse(0) - 1);
            if (height > Math.min(most, tallest) || NativeSolvers.obstacle().isPresent()) {
                return;
            }
            context.setShare(1);
            routesFit = routesFit || !new RoutingModel(instance, height).rulesOut(context);
            if (routesFit
                    && (context.isStopped() || !new AssignmentModel(instance, height).rulesOut(problem, context))) {
                return;
            }
            instance.reportBound(height + 1, context);
        }
    }

    private static long leastCells(AssignmentProblem problem) {
        return (long) problem.scenario().demands().size()
                * problem.scenario().network().links().size();
    }

    private static void awaitOthers(SolverContext<Assignment> context) {
        long end = System.nanoTime()
                + Math.min(
                        HEAD_START.toNanos(),
                        context.timeLeft().orElse(Duration.ZERO).toNanos() / 10);
        context.setShare(0.01);
        while (context.timeLeft().isPresent() && System.nanoTime() - end < 0 && !context.isStopped()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Override
    public Optional<String> limitation() {
        return NativeSolvers.obstacle().map(why -> "Gives only a first-fit plan, because " + why + ".");
    }
}
