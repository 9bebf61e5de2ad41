package org.relight.heuristics.migrate;

import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.migrate.Draft;

/**
 * Simulated annealing over the order in which connections finish; see {@link FinishOrder}. It lowers the peak, then
 * the total within that peak or within {@code max-peak}, and the peak among plans of the lowest total. It is the
 * strongest solver here on the digraphs of meshed networks. An iteration is one sweep, in O(m) time.
 */
@Component
@SolverProperties(
        name = "anneal",
        problem = MigrationProblem.NAME,
        description = "Anneals the order of the moves, for the peak and for the total within a peak.",
        parallel = true)
public final class AnnealSolver
        implements Improver<MigrationProblem, MigrationPlan>, Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void improve(MigrationProblem problem, MigrationPlan start, SolverContext<MigrationPlan> context) {
        // A draft starts from the job's best plan, which is this one or better.
        solve(problem, context);
    }

    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        Draft.open(problem, context).ifPresent(draft -> new OrderAnnealing(draft, context).run());
    }
}
