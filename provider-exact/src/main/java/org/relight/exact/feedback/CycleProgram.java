package org.relight.exact.feedback;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.exact.CpSat;
import org.relight.exact.NativeSolvers;
import org.relight.toolkit.migrate.FeedbackDraft;

/**
 * A smallest feedback vertex set by OR-Tools, with cycles added lazily. The linear relaxation finds the cycles that
 * matter most and gives a first bound. CP-SAT then looks for a smaller set than the best known that covers all cycles
 * so far. If there is none, the best is proven; if it misses a cycle, that cycle joins the {@link CyclePool}.
 */
public final class CycleProgram {
    /** Short cycles are listed in advance, up to this many a vertex, since every round of CP-SAT starts afresh. */
    private static final int ROWS_PER_VERTEX = 8;

    private static final double TOLERANCE = 1e-3;

    private final FeedbackDraft.Piece piece;
    private final SolverContext<?> context;
    private final Runnable onProgress;
    private final CyclePool pool;
    private final double[] weight;

    private CycleProgram(FeedbackDraft.Piece piece, SolverContext<?> context, Runnable onProgress) {
        this.piece = piece;
        this.context = context;
        this.onProgress = onProgress;
        pool = new CyclePool(piece.graph());
        weight = new double[piece.graph().size()];
    }

    /** Closes a piece, unless stopped first. Needs {@link NativeSolvers}. Calls back after each round. */
    public static void solve(FeedbackDraft.Piece piece, SolverContext<?> context, Runnable onProgress) {
        CycleProgram program = new CycleProgram(piece, context, onProgress);
        program.relax();
        program.pool.addShortest(ROWS_PER_VERTEX * piece.graph().size(), context::isStopped);
        boolean going = true;
        while (going && piece.isOpen() && context.nextIteration()) {
            going = program.coverKnownCycles();
            onProgress.run();
        }
    }

    private void relax() {
        MPSolver program = MPSolver.createSolver("GLOP");
        try {
            MPVariable[] taken = program.makeNumVarArray(weight.length, 0, 1);
            Arrays.stream(taken).forEach(variable -> program.objective().setCoefficient(variable, 1));
            pool.separate(weight, context::isStopped);
            while (program.numConstraints() < pool.rows().size() && piece.isOpen() && context.nextIteration()) {
                for (CyclePool.Row row : pool.rows()
                        .subList(program.numConstraints(), pool.rows().size())) {
                    MPConstraint constraint = program.makeConstraint(row.least(), MPSolver.infinity());
                    row.vertices().forEach(v -> constraint.setCoefficient(taken[v], 1));
                }
                program.setSolverSpecificParametersAsString(
                        "use_dual_simplex: true max_deterministic_time: " + NativeSolvers.workLeft(context));
                if (NativeSolvers.watched(context, program::solve, program::interruptSolve)
                        != MPSolver.ResultStatus.OPTIMAL) {
                    return;
                }
                piece.raiseBound((int) Math.ceil(program.objective().value() - TOLERANCE));
                Arrays.setAll(weight, v -> taken[v].solutionValue());
                onProgress.run();
                pool.separate(weight, context::isStopped);
            }
        } finally {
            program.delete();
        }
    }

    /** One round of CP-SAT. False if it was cut short. */
    private boolean coverKnownCycles() {
        int limit = piece.limit();
        CpModel model = new CpModel();
        BoolVar[] taken = new BoolVar[weight.length];
        Arrays.setAll(taken, v -> model.newBoolVar(""));
        for (CyclePool.Row row : pool.rows()) {
            List<Literal> members =
                    row.vertices().stream().<Literal>map(v -> taken[v]).toList();
            if (row.least() == 1) {
                model.addBoolOr(members);
            } else {
                model.addAtMostOne(members.stream().map(Literal::not).toList());
            }
        }
        model.addLessOrEqual(LinearExpr.sum(taken), limit - 1L);
        model.minimize(LinearExpr.sum(taken));
        CpSolver solver = new CpSolver();
        // The clauses must be in the linear relaxation, which is what closes these models.
        solver.getParameters().setLinearizationLevel(2);
        CpSolverStatus status = CpSat.solve(solver, model, context);
        if (status == CpSolverStatus.INFEASIBLE) {
            piece.raiseBound(limit);
        } else if (status == CpSolverStatus.OPTIMAL) {
            Arrays.setAll(weight, v -> (double) solver.value(taken[v]));
            int[] set =
                    IntStream.range(0, weight.length).filter(v -> weight[v] > 0).toArray();
            piece.raiseBound(set.length);
            int[] kept = IntStream.range(0, weight.length)
                    .filter(v -> weight[v] == 0)
                    .toArray();
            if (piece.graph().induced(kept).cyclicParts().isEmpty()) {
                piece.offer(set);
            }
            pool.separate(weight, context::isStopped);
        }
        return status == CpSolverStatus.OPTIMAL;
    }
}
