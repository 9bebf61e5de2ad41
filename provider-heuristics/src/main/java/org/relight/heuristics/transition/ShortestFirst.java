package org.relight.heuristics.transition;

import org.osgi.service.component.annotations.Component;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.order.Setups;

/** The paper's SPF: the new lightpaths with the fewest hops first. */
@Component
@SolverProperties(
        name = "spf",
        problem = TransitionProblem.NAME,
        description = "Shortest lightpath first.",
        auto = false)
public final class ShortestFirst implements Solver<TransitionProblem, TransitionPlan> {
    @Override
    public void solve(TransitionProblem problem, SolverContext<TransitionPlan> context) {
        Setups setups = Setups.of(problem);
        context.offer(setups.plan(Orders.sortedBy(setups.size(), setups::hops)));
    }
}
