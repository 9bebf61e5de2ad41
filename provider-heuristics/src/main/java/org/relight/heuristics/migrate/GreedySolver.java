package org.relight.heuristics.migrate;

import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.QuickOrder;
import org.relight.toolkit.migrate.Strategy;

/** A first plan in near-linear time, by {@link org.relight.toolkit.migrate.QuickOrder}. Optimal if nothing has to be interrupted. */
@Component(property = "service.ranking:Integer=1")
@SolverProperties(
        name = "greedy",
        problem = MigrationProblem.NAME,
        description = "A first plan at once: interrupts the connection on the most chains of waits.")
public final class GreedySolver implements Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        DependencyGraph graph = problem.graph();
        Digraph whole = Digraph.of(graph);
        int[] order = QuickOrder.of(whole, v -> !graph.isPriority(v) && graph.action(v) == Action.MOVE);
        Strategy strategy = Strategy.interrupting(whole, order);
        if (strategy.peak() <= problem.maxPeak().orElse(Integer.MAX_VALUE)) {
            context.offer(problem.plan(order));
        }
    }
}
