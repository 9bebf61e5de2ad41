package org.relight.heuristics.recalibrate;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.order.Lookahead;
import org.relight.toolkit.order.Recalibration;
import org.relight.toolkit.order.Switches;

/** The paper's HLO: puts each window of k steps in its best order, until none improves. An iteration is one pass. */
@Component
@SolverProperties(
        name = "hlo",
        problem = RecalibrationProblem.NAME,
        description =
                "Reorders windows of k consecutive steps while that helps; matrix-greedy+hlo is the paper's HLOf.",
        options = "k=2: The size of the window.",
        auto = false)
public final class WindowOptimizer implements Improver<RecalibrationProblem, MigrationPlan> {
    @Override
    public void improve(RecalibrationProblem problem, MigrationPlan start, SolverContext<MigrationPlan> context) {
        int window = context.options().integer("k", 2, 12);
        Switches switches = Switches.of(problem.loads(), problem.steps());
        Lookahead lookahead = new Lookahead(switches, context::isStopped);
        int[] order = Recalibration.orderOf(problem, start);
        for (boolean better = true; better && context.nextIteration(); ) {
            better = false;
            for (int at = 0; at < order.length; at++) {
                better |= lookahead.improve(order, at, Math.min(order.length, at + window), window);
                switches.take(order[at]);
            }
            Arrays.stream(order).forEach(switches::undo);
        }
        context.offer(problem.plan(order));
    }
}
