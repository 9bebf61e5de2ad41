package org.relight.sld.paper;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Layout;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.order.Orders;

/** The method of section 2 of the paper; see {@link Lowering}. After {@code greedy} it is the paper's G+. */
@Component
@SolverProperties(
        name = "post-opt",
        problem = AssignmentProblem.NAME,
        description = "Moves each demand to lower wavelengths, and reroutes those in its way, by Belgacem et al.",
        options = "passes=2: The most passes over the demands. Each takes about as long, and more still gain.",
        auto = false)
public final class PostOptimizer implements Improver<AssignmentProblem, Assignment> {
    @Override
    public void improve(AssignmentProblem problem, Assignment start, SolverContext<Assignment> context) {
        int passes = context.options().integer("passes", 1, Integer.MAX_VALUE);
        Instance instance = new Instance(problem);
        Layout layout = new Layout(instance);
        layout.load(instance.places(start));
        Lowering lowering = new Lowering(instance, layout);
        boolean moved = true;
        for (int pass = 0; pass < passes && moved; pass++) {
            moved = false;
            for (int demand : highestFirst(layout.places())) {
                moved |= context.nextIteration() && lowering.lower(demand, context::isStopped);
            }
            context.offer(instance.plan(layout.places()));
        }
    }

    /** The paper leaves the order open. This one saves more in a pass than the reverse does. */
    private static int[] highestFirst(@Nullable Place[] places) {
        return Orders.sortedBy(places.length, d -> {
            Place place = places[d];
            return place == null ? 0 : -place.height();
        });
    }
}
