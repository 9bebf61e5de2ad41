package org.relight.sld.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Router;
import org.relight.toolkit.search.Shuffling;

/** The paper's G: the demands in turn, each by {@link FirstFit}. The paper leaves the order open. */
@Component(property = "service.ranking:Integer=1")
@SolverProperties(
        name = "greedy",
        problem = AssignmentProblem.NAME,
        description = "Each demand in turn, on the lowest wavelengths for which any route is free.",
        options = GreedyAssigner.ORDER)
public final class GreedyAssigner implements Solver<AssignmentProblem, Assignment> {
    static final String ORDER =
            "order=random: random, or sorted: wider and then longer demands first, after Skorin-Kapov.";

    private static final int SMALL = 500;

    @Override
    public void solve(AssignmentProblem problem, SolverContext<Assignment> context) {
        Instance instance = new Instance(problem);
        instance.reportBound(0, context);
        // A small case gets its plan even under the shortest limit.
        BooleanSupplier stopped = () -> context.isStopped() && instance.size() > SMALL;
        context.offer(instance.plan(FirstFit.placeAll(instance, order(instance, context), stopped)));
    }

    static int[] order(Instance instance, SolverContext<?> context) {
        int[] order = Shuffling.shuffle(IntStream.range(0, instance.size()).toArray(), context.random());
        if (context.options().choice("order", List.of("random", "sorted")).equals("random")) {
            return order;
        }
        Router router = new Router(instance.mesh());
        int[] hops = IntStream.range(0, order.length)
                .map(d -> router.route(instance.call(d), arc -> true).length)
                .toArray();
        return Arrays.stream(order)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(d -> -instance.call(d).width())
                        .thenComparingInt(d -> -hops[d]))
                .mapToInt(d -> d)
                .toArray();
    }
}
