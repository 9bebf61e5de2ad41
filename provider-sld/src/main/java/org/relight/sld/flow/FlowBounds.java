package org.relight.sld.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;

/**
 * Lower bounds on the wavelengths: the widest demand, the fibres at each node, and the {@link FlowRelaxation} at single
 * instants. Every instant gets a few passes, and those whose flow is still above the bound get more, highest first.
 * The dearest strands are also tried as a cut, which often gives the program's value long before its prices converge.
 */
@Component
@SolverProperties(
        name = "bounds",
        problem = AssignmentProblem.NAME,
        role = Role.BOUNDS,
        description = "Lower bounds from nodes, from cuts, and from the flow LP at the busiest instants.")
public final class FlowBounds implements Solver<AssignmentProblem, Assignment> {
    private static final int FIRST_PASSES = 12;
    private static final int MOST_PASSES = 12_288;
    private static final double[] CUT_LEVELS = {0.7, 0.4, 0.15, 0.03};

    /** An instant that may still raise the bound, with the load of its best flow so far. */
    private record Candidate(int instant, double congestion, int passes) {}

    @Override
    public void solve(AssignmentProblem problem, SolverContext<Assignment> context) {
        Instance instance = new Instance(problem);
        int bound = NodeBound.of(instance);
        instance.reportBound(bound, context);
        PriorityQueue<Candidate> open =
                new PriorityQueue<>(Comparator.comparingDouble((Candidate each) -> -each.congestion())
                        .thenComparingInt(each -> Integer.reverse(each.instant())));
        IntStream.range(0, instance.instants())
                .forEach(instant -> open.add(new Candidate(instant, Double.POSITIVE_INFINITY, FIRST_PASSES)));
        while (!open.isEmpty() && open.element().congestion() > bound + 1e-6 && context.nextIteration()) {
            Candidate next = open.remove();
            List<Call> calls = IntStream.range(0, instance.size())
                    .mapToObj(instance::call)
                    .filter(call -> call.isUpAt(next.instant()))
                    .toList();
            FlowRelaxation flow = new FlowRelaxation(instance.mesh(), calls, instant -> 0, 1, bound);
            double congestion = next.congestion();
            for (int pass = 1; pass <= next.passes() && flow.pass(5 + 4 * Math.sqrt(pass), context); pass++) {
                congestion = Math.min(congestion, flow.congestion());
            }
            int found = congestion > bound ? bestBound(flow, instance.mesh()) : 0;
            if (found > bound) {
                bound = found;
                instance.reportBound(bound, context);
            }
            if (next.passes() < MOST_PASSES) {
                open.add(new Candidate(next.instant(), congestion, 4 * next.passes()));
            }
            context.setShare(next.passes() > 16 * FIRST_PASSES ? 0.3 : 0.6);
        }
    }

    private static int bestBound(FlowRelaxation flow, Mesh mesh) {
        double[] price = IntStream.range(0, mesh.strands())
                .mapToDouble(strand -> flow.price(strand, 0))
                .toArray();
        double top = Arrays.stream(price).max().orElse(0);
        int best = flow.bound(price);
        for (double level : CUT_LEVELS) {
            best = Math.max(
                    best,
                    flow.bound(Arrays.stream(price)
                            .map(each -> each >= level * top ? 1 : 0)
                            .toArray()));
        }
        return best;
    }
}
