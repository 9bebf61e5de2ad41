package org.relight.heuristics.migrate;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.FeedbackDraft;
import org.relight.toolkit.migrate.Front;

/**
 * Lowers the total, which is the size of a feedback vertex set: reductions, then {@link AcyclicSet} annealing on each
 * strong component that they leave. Optimal if they leave none. An iteration is one sweep, in O(m) time.
 */
@Component
@SolverProperties(
        name = "feedback",
        problem = MigrationProblem.NAME,
        description = "Anneals the set of connections to interrupt, for the total.",
        parallel = true)
public final class FeedbackSolver
        implements Improver<MigrationProblem, MigrationPlan>, Solver<MigrationProblem, MigrationPlan> {
    private static final double HOT = 0.52;
    private static final double COLD = 0.2;

    /** Mutual waits settle at a lower temperature than long cycles do. */
    private static final double COLD_IF_MUTUAL = 0.11;

    /** The last part of the budget is left to those who lower the peak of the final set. */
    private static final double END = 0.93;

    /** Where the peak is the objective, a small set helps only if its peak happens to fit, which a brief search finds out. */
    private static final int BRIEF_ROUNDS = 3;

    @Override
    public void improve(MigrationProblem problem, MigrationPlan start, SolverContext<MigrationPlan> context) {
        // A draft starts from the job's best plan, which is this one or better.
        solve(problem, context);
    }

    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        Draft.open(problem, context).ifPresent(draft -> run(draft, context));
    }

    private static void run(Draft draft, SolverContext<MigrationPlan> context) {
        List<FeedbackDraft> parts = new ArrayList<>();
        for (Front front : draft.fronts()) {
            parts.add(new FeedbackDraft(front, context::isStopped));
        }
        draft.publish();
        Cooling cooling = new Cooling(context, 100, Long.MAX_VALUE, END);
        boolean open = parts.stream().anyMatch(part -> !part.pieces().isEmpty());
        for (int round = 1; open && cooling.hasBudget(); round++) {
            for (FeedbackDraft part : parts) {
                for (FeedbackDraft.Piece piece : part.pieces()) {
                    anneal(piece, cooling, context);
                }
                part.commit();
                draft.exchange();
            }
            draft.publish();
            cooling.nextRound();
            int smallest = draft.fronts().stream()
                    .mapToInt(front -> front.lowestTotal().total())
                    .sum();
            boolean brief = draft.isPeakFirst() && round >= BRIEF_ROUNDS;
            open = context.bound(MigrationProblem.TOTAL) < smallest && !brief;
        }
    }

    private static void anneal(FeedbackDraft.Piece piece, Cooling cooling, SolverContext<MigrationPlan> context) {
        if (!cooling.hasBudget()) {
            return;
        }
        AcyclicSet kept = new AcyclicSet(piece.graph(), context.random());
        // Small pieces are solved long before a run of full length would end.
        long most = 10L * piece.graph().size() * piece.graph().size();
        double cold = COLD + (COLD_IF_MUTUAL - COLD) * kept.mutualPart();
        cooling.startRun();
        for (long sweep = 0; sweep < most && cooling.next(); sweep++) {
            kept.sweep(cooling.between(HOT, cold));
        }
        piece.offer(kept.bestFeedbackSet());
    }
}
