package org.relight.heuristics.transition;

import org.osgi.service.component.annotations.Component;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.toolkit.order.Lookahead;
import org.relight.toolkit.order.Setups;

/**
 * The paper's TS: next comes the first step of the sequence of d steps with the least disruption. Takes O(n^(d+1)) time
 * at worst. Ties, and whatever is left if it is stopped, follow the order of {@link LeastDisruptingFirst}.
 */
@Component
@SolverProperties(
        name = "tree-search",
        problem = TransitionProblem.NAME,
        description = "Looks a few steps ahead before each one, by Takagi et al.",
        options = "depth=2: How many steps it looks ahead.",
        auto = false)
public final class TreeSearch implements Solver<TransitionProblem, TransitionPlan> {
    @Override
    public void solve(TransitionProblem problem, SolverContext<TransitionPlan> context) {
        int depth = context.options().integer("depth", 1, 20);
        Setups setups = Setups.of(problem);
        Lookahead lookahead = new Lookahead(setups, context::isStopped);
        int[] order = LeastDisruptingFirst.order(setups);
        for (int at = 0; at < order.length && !context.isStopped(); at++) {
            lookahead.improve(order, at, order.length, depth);
            setups.take(order[at]);
        }
        context.offer(setups.plan(order));
    }
}
