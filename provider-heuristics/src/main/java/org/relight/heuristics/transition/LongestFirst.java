package org.relight.heuristics.transition;

import org.osgi.service.component.annotations.Component;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.order.Setups;

/** The paper's LPF: the new lightpaths with the most hops first. */
@Component
@SolverProperties(
        name = "lpf",
        problem = TransitionProblem.NAME,
        description = "Longest lightpath first.",
        auto = false)
public final class LongestFirst implements Solver<TransitionProblem, TransitionPlan> {
    @Override
    public void solve(TransitionProblem problem, SolverContext<TransitionPlan> context) {
        Setups setups = Setups.of(problem);
        context.offer(setups.plan(Orders.sortedBy(setups.size(), step -> -setups.hops(step))));
    }
}
