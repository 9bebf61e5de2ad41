package org.relight.exact;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.ShortestPaths;

/**
 * One unit of flow from each terminal of a strong digraph to each other, spread evenly over the vertices. Any split of
 * the terminals in two then needs many vertices to carry the flow across, which bounds every order of them.
 *
 * <p>Each pass routes all pairs on shortest paths, with lengths that grow exponentially with the load so far, and the
 * passes are averaged. A pass takes O(t m log n) time.
 */
public final class AllPairsFlow {
    /** How sharply paths avoid loaded vertices. */
    private static final double STEEPNESS = 6;

    private final int[] terminals;
    private final boolean[] isTerminal;
    private final boolean terminalsAreFree;
    private final long[] load;
    private final ShortestPaths paths;
    private final double[] length;
    private final int[] below;
    private int passes;

    /** An empty flow. Terminals that are free pass any amount on, and have no load. */
    public AllPairsFlow(Digraph graph, int[] terminals, boolean terminalsAreFree) {
        int n = graph.size();
        this.terminals = terminals.clone();
        this.terminalsAreFree = terminalsAreFree;
        isTerminal = new boolean[n];
        Arrays.stream(terminals).forEach(v -> isTerminal[v] = true);
        load = new long[n];
        paths = new ShortestPaths(graph);
        length = new double[n];
        below = new int[n];
    }

    /** Routes all pairs once more, in an iteration for each terminal. False if stopped, which spoils the flow. */
    public boolean pass(SolverContext<?> context) {
        passes++;
        for (int i = 0; i < terminals.length; i++) {
            if (!context.nextIteration()) {
                return false;
            }
            if (i % (1 + terminals.length / 64) == 0) {
                updateLengths();
            }
            routeFrom(terminals[i]);
        }
        return true;
    }

    /**
     * For each p, the fewest vertices that can carry the flow between p terminals and the rest.
     *
     * @param credit what a terminal counts for on top of its load
     */
    public IntUnaryOperator fewestCarriers(long credit) {
        long[] carried = new long[load.length];
        Arrays.setAll(carried, v -> load[v] + (isTerminal[v] ? passes * credit : 0));
        Arrays.sort(carried);
        return p -> {
            int count = 0;
            for (long due = (long) passes * p * (terminals.length - p); due > 0; count++) {
                due -= carried[carried.length - 1 - count];
            }
            return count;
        };
    }

    private void updateLengths() {
        double top = 1;
        for (long carried : load) {
            top = Math.max(top, (double) carried);
        }
        double steepness = STEEPNESS * Math.sqrt(passes);
        for (int v = 0; v < length.length; v++) {
            length[v] = isFree(v) ? 0 : StrictMath.exp(steepness * (load[v] / top - 1));
        }
    }

    private boolean isFree(int v) {
        return terminalsAreFree && isTerminal[v];
    }

    private void routeFrom(int source) {
        paths.search(source, length, Double.POSITIVE_INFINITY);
        Arrays.fill(below, 0);
        for (int i = paths.reachedCount() - 1; i > 0; i--) {
            int v = paths.reached(i);
            load[v] += isFree(v) ? 0 : below[v];
            below[paths.parent(v)] += below[v] + (isTerminal[v] ? 1 : 0);
        }
    }
}
