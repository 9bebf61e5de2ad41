package org.relight.heuristics.design;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.design.Drafting;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;

/**
 * Algorithms 1 and 2 of Huiban and Mateus: direct lightpaths on shortest routes wherever possible, kept from period to
 * period while they carry anything. It has the fewest hops when capacity is ample, and may fail when it is not.
 */
@Component
@SolverProperties(
        name = "greedy",
        problem = DesignProblem.NAME,
        description = "The paper's greedy method: direct lightpaths first.",
        auto = false)
public final class GreedyDesigner implements Solver<DesignProblem, Design> {
    @Override
    public void solve(DesignProblem problem, SolverContext<Design> context) {
        Plant plant = new Plant(problem);
        GreedyRouting routing = new GreedyRouting(plant, new LiveNetwork(plant), context::isStopped);
        List<Outline> outlines = new ArrayList<>();
        for (int t = 0; t < plant.periods(); t++) {
            routing.release(plant.traffic(t));
            if (t == 0) {
                // The traffic on the current lightpaths is not known, so all that they can carry directly counts as
                // theirs.
                routing.fillDirect();
            }
            routing.darkenEmpty();
            routing.fillDirect();
            if (!routing.complete(outlines, context)) {
                return;
            }
        }
        context.offer(Drafting.design(plant, outlines));
    }
}
