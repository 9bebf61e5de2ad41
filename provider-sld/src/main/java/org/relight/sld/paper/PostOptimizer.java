package org.relight.sld.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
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
        int[] heights = Arrays.stream(places)
                .mapToInt(place -> place == null ? 0 : place.height())
                .toArray();
        return IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(d -> -heights[d]))
                .mapToInt(d -> d)
                .toArray();
    }
}
