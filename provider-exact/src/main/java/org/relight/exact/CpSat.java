package org.relight.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import org.relight.api.solver.SolverContext;

/** Runs CP-SAT under a solver's context. Needs {@link NativeSolvers}. */
public final class CpSat {
    private CpSat() {}

    /** Solves on the one core that the caller holds, within its budget, and leaves Ctrl-C to the host. */
    public static CpSolverStatus solve(CpSolver solver, CpModel model, SolverContext<?> context) {
        solver.getParameters()
                .setNumWorkers(1)
                .setCatchSigintSignal(false)
                .setMaxDeterministicTime(NativeSolvers.workLeft(context));
        CpSolverStatus status = NativeSolvers.watched(context, () -> solver.solve(model), solver::stopSearch);
        NativeSolvers.charge(context, solver.response().getDeterministicTime());
        return status;
    }
}
