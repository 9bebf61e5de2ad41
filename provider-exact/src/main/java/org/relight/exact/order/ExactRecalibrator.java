package org.relight.exact.order;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.order.Recalibration;

/**
 * Takes the components of the dependency digraph in turn (Theorem 2), bounds each by {@link PairBound}, and solves the
 * small ones by {@link SubsetProgram}.
 */
@Component
@SolverProperties(
        name = "exact",
        problem = RecalibrationProblem.NAME,
        role = Role.PROVES,
        description = "A bound from pairs of steps, and dynamic programming on components of up to 23 steps.")
public final class ExactRecalibrator implements Solver<RecalibrationProblem, MigrationPlan> {
    @Override
    public void solve(RecalibrationProblem problem, SolverContext<MigrationPlan> context) {
        Recalibration draft = new Recalibration(problem);
        List<Recalibration.Knot> knots = draft.knots();
        double[] bounds = knots.stream()
                .mapToDouble(knot -> PairBound.of(knot.switches(), context::isStopped))
                .toArray();
        context.reportBound(
                RecalibrationProblem.COST,
                draft.settledCost() + Arrays.stream(bounds).sum());
        draft.exchange(context);
        for (int k = 0; k < bounds.length; k++) {
            Recalibration.Knot knot = knots.get(k);
            Optional<int[]> best = knot.cost() > bounds[k]
                    ? SubsetProgram.solve(knot.switches(), Double::sum, context)
                    : Optional.empty();
            if (best.isPresent()) {
                knot.offer(best.get());
                bounds[k] = knot.cost();
            }
        }
        context.reportBound(
                RecalibrationProblem.COST,
                draft.settledCost() + Arrays.stream(bounds).sum());
        draft.exchange(context);
    }
}
