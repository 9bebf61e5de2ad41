package org.relight.exact.migrate;

import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;

/** Reports what a bound on the peak implies. */
final class Claims {
    private Claims() {}

    /** Reports a bound that holds for every plan, and that none exists if it is above the problem's limit. */
    static void peakAtLeast(int bound, MigrationProblem problem, SolverContext<MigrationPlan> context) {
        int limit = problem.maxPeak().orElse(Integer.MAX_VALUE);
        if (bound > limit) {
            context.reportInfeasible("Every plan has at least " + bound + " down at once, but the peak is limited to "
                    + limit + ". Raise the limit.");
        }
        context.reportBound(MigrationProblem.PEAK, bound);
    }
}
