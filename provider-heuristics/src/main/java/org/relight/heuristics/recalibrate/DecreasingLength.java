package org.relight.heuristics.recalibrate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.Step;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.order.Orders;

/** The paper's DLS: longer current routes first. Optimal on a ring at alpha 1 (Theorem 3). */
@Component(property = "service.ranking:Integer=1")
@SolverProperties(
        name = "dls",
        problem = RecalibrationProblem.NAME,
        description = "Longer current routes first; optimal on a ring at alpha 1.")
public final class DecreasingLength implements Solver<RecalibrationProblem, MigrationPlan> {
    @Override
    public void solve(RecalibrationProblem problem, SolverContext<MigrationPlan> context) {
        Map<String, Integer> length = new HashMap<>();
        problem.scenario()
                .current()
                .forEach(path -> length.put(path.id(), path.route().size()));
        List<Step> steps = problem.steps();
        context.offer(problem.plan(Orders.sortedBy(
                steps.size(), step -> -length.getOrDefault(steps.get(step).id(), 0))));
    }
}
