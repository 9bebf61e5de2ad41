package org.relight.heuristics.migrate;

import java.util.List;
import java.util.function.IntPredicate;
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
import org.relight.toolkit.migrate.SweepOrder;

/** First plans in near-linear time, by {@link QuickOrder} and {@link SweepOrder}. Optimal if nothing has to be interrupted. */
@Component(property = "service.ranking:Integer=1")
@SolverProperties(
        name = "greedy",
        problem = MigrationProblem.NAME,
        description = "A first plan at once, by the better of two simple rules.")
public final class GreedySolver implements Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        DependencyGraph graph = problem.graph();
        Digraph whole = Digraph.of(graph);
        IntPredicate allowed = v -> !graph.isPriority(v) && graph.action(v) == Action.MOVE;
        for (int[] order : List.of(QuickOrder.of(whole, allowed), SweepOrder.of(whole, allowed))) {
            if (Strategy.interrupting(whole, order).peak() <= problem.maxPeak().orElse(Integer.MAX_VALUE)) {
                context.offer(problem.plan(order));
            }
        }
    }
}
