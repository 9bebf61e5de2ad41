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
 * After Gençata and Mukherjee, "Virtual-topology adaptation for WDM mesh networks under dynamic traffic". The traffic
 * moves from one matrix to the next in small steps, always on the fewest lightpaths. At each step one lightpath is added
 * if a load is above the high mark, or else one is dropped if a load is below the low mark. The first topology, and
 * whatever is still short at the end of a period, come from the greedy method.
 */
@Component
@SolverProperties(
        name = "adaptive",
        problem = DesignProblem.NAME,
        description = "Adds and drops lightpaths by their load, as the traffic drifts.",
        auto = false,
        options = {
            "high=0.95: The load above which a lightpath is added.",
            "low=0.4: The load below which one is dropped.",
            "steps=200: The steps from one matrix to the next."
        })
public final class AdaptiveDesigner implements Solver<DesignProblem, Design> {
    @Override
    public void solve(DesignProblem problem, SolverContext<Design> context) {
        double high = context.options().number("high", 0, 1);
        double low = context.options().number("low", 0, high);
        int steps = context.options().integer("steps", 1, 1_000_000);
        Plant plant = new Plant(problem);
        LiveNetwork network = new LiveNetwork(plant);
        List<Outline> outlines = new ArrayList<>();
        for (int t = 0; t < plant.periods(); t++) {
            for (int step = 1; t > 0 && step <= steps && !context.isStopped(); step++) {
                new Adaptation(plant, network, t, (double) step / steps).adapt(low, high);
            }
            network.lit().forEach(bundle -> bundle.load = 0);
            GreedyRouting routing = new GreedyRouting(plant, network, context::isStopped);
            routing.release(plant.traffic(t));
            routing.fillDirect();
            if (t > 0) {
                routing.fillIndirect();
            }
            if (!routing.complete(outlines, context)) {
                return;
            }
        }
        context.offer(Drafting.design(plant, outlines));
    }
}
