package org.example.plugin;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;

/** A solver: it interrupts first the connections that the most others wait for. */
@Component
@SolverProperties(
        name = "most-awaited",
        problem = MigrationProblem.NAME,
        description = "Interrupts the most awaited connections first.")
public final class MostAwaited implements Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        DependencyGraph graph = problem.graph();
        int[] order = IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -graph.waiters(v).length))
                .mapToInt(v -> v)
                .toArray();
        // The problem works out the moves and restorations, and skips whatever need not be interrupted.
        MigrationPlan plan = problem.plan(order);
        try {
            problem.replay(plan);
            context.offer(plan);
        } catch (InvalidPlanException aboveMaxPeak) {
            context.warn(String.valueOf(aboveMaxPeak.getMessage()));
        }
    }
}
