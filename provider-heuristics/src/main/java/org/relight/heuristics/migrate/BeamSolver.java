package org.relight.heuristics.migrate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.Front;
import org.relight.toolkit.migrate.Frontier;
import org.relight.toolkit.migrate.Strategy;

/**
 * Beam search for a plan with a lower peak than the best; see {@link Beam}. Each attempt runs forwards or backwards
 * in time, and starts from nothing, from a random vertex or from the opening of the best plan. Narrow beams are tried
 * often and wide ones seldom. It is the strongest solver here on long, thin digraphs, such as those of
 * rings and lines. An iteration expands one state.
 */
@Component
@SolverProperties(
        name = "beam",
        problem = MigrationProblem.NAME,
        description = "Beam searches of many widths, for the peak.",
        options = "width=4096: The widest beam to try.")
public final class BeamSolver implements Solver<MigrationProblem, MigrationPlan> {
    /** The states of a beam take memory in proportion to its width and the number of vertices. */
    private static final long MOST_STATES = 2_000_000;

    /** After this many failures in a row it takes less of the time. */
    private static final int PATIENCE = 64;

    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        int widest = context.options().integer("width", 1, 1_000_000);
        Draft.open(problem, context).ifPresent(draft -> widen(draft, widest, context));
    }

    private static void widen(Draft draft, int widest, SolverContext<MigrationPlan> context) {
        draft.publish();
        int failures = 0;
        for (long attempt = 1; context.nextIteration(); attempt++) {
            int peak = draft.lowestPeak();
            if (peak <= Math.max(1, draft.isPeakFirst() ? context.bound(MigrationProblem.PEAK) : draft.maxPeak())) {
                break;
            }
            Front front = draft.highestFirst(Front::lowestPeak).get(0);
            // Widths of 1, 4, 16 and so on get about the same time each.
            long width = 1L << (Long.numberOfTrailingZeros(attempt) & ~1);
            attempt(
                    front,
                    (int) Math.min(
                            Math.min(width, widest),
                            1 + MOST_STATES / front.graph().size()),
                    context);
            failures = front.lowestPeak().peak() < peak ? 0 : failures + 1;
            context.setShare(failures < PATIENCE ? 1 : 0.5);
            draft.exchange();
        }
        draft.publish();
    }

    private static void attempt(Front front, int width, SolverContext<MigrationPlan> context) {
        RandomGenerator random = context.random();
        boolean backwards = random.nextBoolean();
        Digraph graph = backwards ? front.graph().reversed() : front.graph();
        Strategy best = backwards ? front.lowestPeak().backwards(graph) : front.lowestPeak();
        int limit = front.lowestPeak().peak() - 1;
        int[] opening = switch (random.nextInt(4)) {
            case 0 -> new int[0];
            case 1 -> new int[] {random.nextInt(graph.size())};
            default -> Arrays.copyOf(best.finishOrder(), random.nextInt(1 + turnsWithin(graph, best, limit)));
        };
        new Beam(graph, limit, width, context)
                .search(opening)
                .ifPresent(found -> front.add(backwards ? found.backwards(front.graph()) : found));
    }

    /** How many vertices a strategy finishes before it first exceeds a peak. */
    private static int turnsWithin(Digraph graph, Strategy strategy, int peak) {
        Frontier frontier = new Frontier(graph);
        int[] order = strategy.finishOrder();
        int turns = 0;
        while (turns < order.length && frontier.clearWayFor(order[turns]) <= peak) {
            turns++;
        }
        return turns;
    }
}
