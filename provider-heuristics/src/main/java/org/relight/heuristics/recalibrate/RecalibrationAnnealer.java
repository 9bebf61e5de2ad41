package org.relight.heuristics.recalibrate;

import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.order.Recalibration;

/**
 * Takes the components of the dependency digraph in turn, which is optimal if it is acyclic (Theorem 2), and anneals
 * the order within each; see {@link SwitchOrder}. An iteration is {@value #MOVES} moves.
 */
@Component
@SolverProperties(
        name = "anneal",
        problem = RecalibrationProblem.NAME,
        description = "Anneals the order within each component of the dependency digraph.",
        parallel = true)
public final class RecalibrationAnnealer implements Improver<RecalibrationProblem, MigrationPlan> {
    static final int MOVES = 64;

    /** Temperatures, in units of one more lightpath on a fibre. */
    static final double COLD = 0.08;

    private static final double HOT = 0.08;

    @Override
    public void improve(RecalibrationProblem problem, MigrationPlan start, SolverContext<MigrationPlan> context) {
        Recalibration draft = new Recalibration(problem);
        draft.exchange(context);
        int largest = draft.knots().stream()
                .mapToInt(knot -> knot.switches().size())
                .max()
                .orElse(0);
        Cooling cooling = new Cooling(context, 1 + 3L * largest / MOVES, 100L * largest, 1);
        while (largest > 0 && cooling.hasBudget()) {
            for (Recalibration.Knot knot : draft.knots()) {
                int size = knot.switches().size();
                SwitchOrder order = new SwitchOrder(knot.switches(), knot.order(), context.random());
                double unit = order.unit();
                double hot =
                        Math.max(1, HOT * Math.sqrt(size)) * context.random().nextDouble(0.7, 1.4);
                cooling.startRun();
                for (long moves = 0; moves < 2000L * size * size && cooling.next(); ) {
                    double temperature = unit * cooling.between(hot, COLD);
                    for (int i = 0; i < MOVES; i++) {
                        order.move((int) (moves++ % size), 0, size - 1, temperature);
                    }
                    if (size < MOVES) {
                        knot.offer(order.order());
                    }
                }
                for (int step = 0; step < size && !context.isStopped(); step++) {
                    order.move(step, 0, size - 1, 0);
                }
                knot.offer(order.order());
            }
            draft.exchange(context);
            cooling.nextRound();
        }
    }
}
