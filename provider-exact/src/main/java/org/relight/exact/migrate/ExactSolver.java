package org.relight.exact.migrate;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.exact.NativeSolvers;
import org.relight.toolkit.migrate.Draft;

/**
 * Proves the objective and then the tie-break: the peak by {@link PeakProof}, the total by {@link TotalProof}, and
 * either one under a limit on the other by {@link TieProof}. Exponential at worst, and anytime: its bounds rise as it
 * goes.
 */
@Component
@SolverProperties(
        name = "exact",
        problem = MigrationProblem.NAME,
        role = Role.PROVES,
        description = "Branch and bound for the peak; reductions and lazily added cycles for the total.")
public final class ExactSolver implements Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        // Most real cases are proven at once, and then the other solvers need not warm up at all.
        context.setShare(5);
        Draft.open(problem, context).ifPresent(draft -> {
            draft.publish();
            if (draft.isPeakFirst()) {
                provePeakFirst(problem, draft, context);
            } else {
                proveTotalFirst(problem, draft, context);
            }
            draft.publish();
        });
    }

    @Override
    public Optional<String> limitation() {
        return NativeSolvers.obstacle().map(why -> "Proves large totals more slowly, because " + why + ".");
    }

    private static void provePeakFirst(MigrationProblem problem, Draft draft, SolverContext<MigrationPlan> context) {
        if (new PeakProof(problem, draft, context).minimise()) {
            context.setShare(1);
            new TieProof(draft, context).minimiseTotal(draft.lowestPeak(), new TotalProof(draft, context));
        }
    }

    private static void proveTotalFirst(MigrationProblem problem, Draft draft, SolverContext<MigrationPlan> context) {
        TotalProof free = new TotalProof(draft, context);
        context.setShare(1);
        PeakProof peaks = new PeakProof(problem, draft, context);
        if (draft.isCapped() && peaks.reach(draft.maxPeak()) != Verdict.FOUND) {
            return;
        }
        TieProof ties = new TieProof(draft, context);
        if (free.close() && ties.minimiseTotal(draft.maxPeak(), free)) {
            context.setShare(0.5);
            ties.minimisePeak();
        }
    }
}
