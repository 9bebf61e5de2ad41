package org.relight.exact.order;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.order.Setups;

/**
 * Bounds a transition, and solves a small one by {@link SubsetProgram}. Both hold for one choice of transceivers, so
 * where the target leaves a real choice it claims nothing.
 */
@Component
@SolverProperties(
        name = "exact",
        problem = TransitionProblem.NAME,
        role = Role.PROVES,
        description =
                "Bounds from the first steps and from a flow among the setups, and dynamic programming for up to 23 setups.")
public final class ExactTransition implements Solver<TransitionProblem, TransitionPlan> {
    @Override
    public void solve(TransitionProblem problem, SolverContext<TransitionPlan> context) {
        Setups setups = Setups.of(problem);
        boolean fixed = problem.pools().stream()
                .allMatch(pool -> pool.holders().stream().distinct().count() == 1);
        boolean peakFirst = problem.objectives().get(0).equals(TransitionProblem.MD);
        double steps = 2.0 * Math.max(1, setups.size());
        if (fixed) {
            int[] floors = floors(setups);
            context.reportBound(
                    TransitionProblem.MD, Arrays.stream(floors).max().orElse(0) / 2.0);
            context.reportBound(
                    TransitionProblem.MDT,
                    Math.max(Arrays.stream(floors).asLongStream().sum(), ownAndShared(setups)) / steps);
        }
        Optional<int[]> best = SubsetProgram.solve(setups, peakFirst ? Math::max : Double::sum, context);
        context.offer(setups.plan(best.orElseGet(() -> Orders.sortedBy(setups.size(), setups::cost))));
        if (fixed && best.isPresent()) {
            double[] costs = setups.costs(best.get());
            context.reportBound(
                    problem.objectives().get(0),
                    peakFirst
                            ? Arrays.stream(costs).max().orElse(0) / 2
                            : Arrays.stream(costs).sum() / steps);
        } else if (fixed) {
            WaitingBound.report(setups, context);
        }
    }

    /**
     * A least cost for each position. Of any k steps one is at least the k-th cheapest to start with; by position k all
     * that it darkens is dark, and the k - 1 before it have lit at most two transceivers each.
     */
    private static int[] floors(Setups setups) {
        int[] alone = IntStream.range(0, setups.size())
                .map(step -> (int) setups.cost(step) - setups.idle(step))
                .sorted()
                .toArray();
        int own = setups.own().getMin();
        return IntStream.range(0, alone.length)
                .map(at -> Math.max(own, alone[at] - 2 * at))
                .toArray();
    }

    /**
     * Each transceiver is dark at its own step. If an old lightpath passes its two on to different steps, the later of
     * them has been waiting.
     */
    private static long ownAndShared(Setups setups) {
        return setups.own().getSum() + setups.splitDonors();
    }
}
