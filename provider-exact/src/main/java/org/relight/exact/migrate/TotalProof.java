package org.relight.exact.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.exact.NativeSolvers;
import org.relight.exact.feedback.BranchAndReduce;
import org.relight.exact.feedback.CycleProgram;
import org.relight.exact.feedback.PackingBound;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.FeedbackDraft;
import org.relight.toolkit.migrate.Front;

/** Proves the lowest total of each part when the peak is free, which is the size of a smallest feedback vertex set. */
final class TotalProof {
    /** Most pieces close within this many choices, in less time than it takes to load OR-Tools. */
    private static final int QUICK_NODES = 200;

    private static final int QUICK_SIZE = 120;

    private final Draft draft;
    private final SolverContext<MigrationPlan> context;
    private final Map<Front, FeedbackDraft> parts = new LinkedHashMap<>();
    private final List<FeedbackDraft.Piece> pieces = new ArrayList<>();

    /** Reduces every part, and closes the pieces that are easy. */
    TotalProof(Draft draft, SolverContext<MigrationPlan> context) {
        this.draft = draft;
        this.context = context;
        for (Front front : draft.fronts()) {
            FeedbackDraft part = new FeedbackDraft(front, context::isStopped);
            parts.put(front, part);
            pieces.addAll(part.pieces());
        }
        pieces.sort(Comparator.comparingInt(piece -> piece.graph().size()));
        for (FeedbackDraft.Piece piece : pieces) {
            piece.raiseBound(PackingBound.of(piece.graph(), context::isStopped));
            if (piece.isOpen() && piece.graph().size() <= QUICK_SIZE) {
                BranchAndReduce.solve(piece, QUICK_NODES, context);
            }
        }
        report();
    }

    /** Closes the other pieces, smallest first. False if stopped before that. */
    boolean close() {
        for (FeedbackDraft.Piece piece : pieces) {
            if (!piece.isOpen()) {
                continue;
            }
            if (!context.nextIteration()) {
                return false;
            }
            if (NativeSolvers.obstacle().isEmpty()) {
                CycleProgram.solve(piece, context, this::report);
            }
            // A search that starts anew with more room also starts from the better plans found meanwhile.
            for (long nodes = QUICK_NODES;
                    piece.isOpen() && nodes < Integer.MAX_VALUE && context.nextIteration();
                    nodes *= 8) {
                BranchAndReduce.solve(piece, nodes, context);
                report();
            }
        }
        return pieces.stream().noneMatch(FeedbackDraft.Piece::isOpen);
    }

    /** A lower bound on the total of a part. */
    int bound(Front front) {
        return Objects.requireNonNull(parts.get(front)).lowerBound();
    }

    private void report() {
        parts.values().forEach(FeedbackDraft::commit);
        draft.publish();
        context.reportBound(
                MigrationProblem.TOTAL,
                draft.fronts().stream().mapToInt(this::bound).sum());
    }
}
