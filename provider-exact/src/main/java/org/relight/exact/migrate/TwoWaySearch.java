package org.relight.exact.migrate;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.Strategy;

/**
 * Runs a {@link StrategySearch} forwards and backwards in time by turns. Either settles the question, and one is often
 * far smaller than the other. The direction that won last time gets more turns.
 */
final class TwoWaySearch {
    /** The states that one direction searches at a time. */
    static final int TURN = 64;

    private static final int FAVOUR = 7;

    private final Digraph graph;
    private final boolean symmetric;
    private final SolverContext<?> context;
    private boolean backwardsWon;
    private int favour = 1;

    TwoWaySearch(Digraph graph, SolverContext<?> context) {
        this.graph = graph;
        this.context = context;
        symmetric = IntStream.range(0, graph.size()).allMatch(v -> Arrays.equals(graph.out(v), graph.in(v)));
    }

    /**
     * Looks for a strategy within both limits.
     *
     * @param found gets the strategy
     * @param wanted asked now and then whether the answer still matters
     */
    Verdict decide(int peak, int total, Consumer<Strategy> found, BooleanSupplier wanted) {
        StrategySearch forwards = new StrategySearch(graph, peak, total, context);
        StrategySearch backwards = symmetric ? forwards : new StrategySearch(graph.reversed(), peak, total, context);
        for (long turn = 0; context.nextIteration() && wanted.getAsBoolean(); turn++) {
            boolean reversed = !symmetric && backwardsWon != (turn % (favour + 1) == favour);
            Verdict verdict = (reversed ? backwards : forwards).advance(TURN);
            if (verdict == Verdict.FOUND) {
                found.accept(reversed ? backwards.strategy().backwards(graph) : forwards.strategy());
            }
            if (verdict != Verdict.UNDECIDED) {
                backwardsWon = reversed;
                favour = turn > 2 * FAVOUR ? FAVOUR : 1;
                return verdict;
            }
        }
        return Verdict.UNDECIDED;
    }
}
