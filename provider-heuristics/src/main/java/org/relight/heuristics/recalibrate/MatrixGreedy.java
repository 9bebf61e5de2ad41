package org.relight.heuristics.recalibrate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.order.Switches;

/**
 * The paper's greedy heuristic: next comes the step whose row of the matrix M has the least sum, which is the step that
 * adds least to the costs of all others. Only the row sums are kept. A fibre adds the same to the rows of all who light
 * it, and to those of all who leave it, so a step changes only the rows that share a fibre with it. At alpha 1 that is
 * the paper's cheap update, the deletion of a column. Takes O(n²) time and linear room.
 */
@Component
@SolverProperties(
        name = "matrix-greedy",
        problem = RecalibrationProblem.NAME,
        description = "Next the step that adds least to the costs of the others, by Belhareth et al.",
        auto = false)
public final class MatrixGreedy implements Solver<RecalibrationProblem, MigrationPlan> {
    @Override
    public void solve(RecalibrationProblem problem, SolverContext<MigrationPlan> context) {
        Switches switches = Switches.of(problem.loads(), problem.steps());
        Rows rows = new Rows(switches);
        int[] order = IntStream.range(0, switches.size()).toArray();
        for (int at = 0; at < order.length && !context.isStopped(); at++) {
            int best = at;
            for (int i = at; i < order.length; i++) {
                best = rows.sum[order[i]] < rows.sum[order[best]] - 1e-9 ? i : best;
            }
            int step = order[best];
            System.arraycopy(order, at, order, at + 1, best - at);
            order[at] = step;
            rows.take(step);
        }
        context.offer(problem.plan(order));
    }

    private static final class Rows {
        final double[] sum;
        private final Switches switches;
        private final int[][] lighters;
        private final int[][] leavers;
        private final int[] load;
        private final int[] pending;

        Rows(Switches switches) {
            this.switches = switches;
            sum = new double[switches.size()];
            lighters = switches.stepsByFibre(true);
            leavers = switches.stepsByFibre(false);
            load = IntStream.range(0, switches.fibres()).map(switches::initial).toArray();
            pending = Arrays.stream(lighters).mapToInt(steps -> steps.length).toArray();
            IntStream.range(0, load.length).forEach(fibre -> contribute(fibre, 1));
        }

        void take(int step) {
            Arrays.stream(switches.lit(step)).forEach(fibre -> change(fibre, 1));
            Arrays.stream(switches.left(step)).forEach(fibre -> change(fibre, -1));
        }

        private void change(int fibre, int by) {
            contribute(fibre, -1);
            load[fibre] += by;
            pending[fibre] -= by > 0 ? 1 : 0;
            contribute(fibre, 1);
        }

        private void contribute(int fibre, int sign) {
            double now = switches.price(load[fibre]);
            double lighting = sign * (pending[fibre] - 1) * (switches.price(load[fibre] + 1) - now);
            double leaving = sign * pending[fibre] * (switches.price(Math.max(0, load[fibre] - 1)) - now);
            for (int step : lighters[fibre]) {
                sum[step] += lighting;
            }
            for (int step : leavers[fibre]) {
                sum[step] += leaving;
            }
        }
    }
}
