package org.relight.sld.paper;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Place;

/** The paper's RG: {@link GreedyAssigner} again and again, in new random orders. An iteration is one run. */
@Component
@SolverProperties(
        name = "repeated-greedy",
        problem = AssignmentProblem.NAME,
        description = "greedy again and again, until the time is up.",
        options = GreedyAssigner.ORDER,
        auto = false)
public final class RepeatedGreedyAssigner implements Solver<AssignmentProblem, Assignment> {
    @Override
    public void solve(AssignmentProblem problem, SolverContext<Assignment> context) {
        Instance instance = new Instance(problem);
        instance.reportBound(0, context);
        long best = Long.MAX_VALUE;
        while (context.nextIteration()) {
            @Nullable
            Place[] places = FirstFit.placeAll(instance, GreedyAssigner.order(instance, context), context::isStopped);
            long blocked = 0;
            int height = 0;
            for (Place place : places) {
                blocked += place == null ? 1 : 0;
                height = Math.max(height, place == null ? 0 : place.height());
            }
            if ((blocked << 32) + height < best) {
                best = (blocked << 32) + height;
                context.offer(instance.plan(places));
            }
        }
    }
}
