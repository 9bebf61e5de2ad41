package org.relight.exact.migrate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.ShortestPaths;

/**
 * A lower bound on the peak of a large strong digraph. Send one unit of flow from each of t terminals to each other.
 * At the moment when p of them have finished, every path from a finished vertex to one not yet released passes a
 * vertex that is down. If s are down, they thus carry p(t - p) units, less p for each that is a terminal itself. The
 * more evenly the flow is spread, the larger s has to be.
 *
 * <p>Each pass routes all pairs on shortest paths, with lengths that grow exponentially with the load so far, and the
 * passes are averaged. A pass takes O(t m log n) time.
 */
final class CongestionBound {
    /** How sharply paths avoid loaded vertices. */
    private static final double STEEPNESS = 6;

    private final Digraph graph;
    private final int[] terminals;
    private final boolean[] isTerminal;
    private final long[] load;
    private final ShortestPaths paths;
    private final double[] length;
    private final int[] below;
    private int passes;

    /** Takes the vertices of highest degree as terminals, since paths between them are short. */
    CongestionBound(Digraph graph, int count) {
        this.graph = graph;
        int n = graph.size();
        terminals = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(v -> -Math.min(graph.in(v).length, graph.out(v).length)))
                .limit(count)
                .mapToInt(v -> v)
                .toArray();
        isTerminal = new boolean[n];
        Arrays.stream(terminals).forEach(v -> isTerminal[v] = true);
        load = new long[n];
        paths = new ShortestPaths(graph);
        length = new double[n];
        below = new int[n];
    }

    /** Routes all pairs once more and returns the bound, or 0 if stopped. An iteration routes from one terminal. */
    int pass(SolverContext<?> context) {
        passes++;
        for (int i = 0; i < terminals.length; i++) {
            if (!context.nextIteration()) {
                return 0;
            }
            if (i % (1 + terminals.length / 64) == 0) {
                updateLengths();
            }
            routeFrom(terminals[i]);
        }
        long half = terminals.length / 2;
        long[] carried = new long[graph.size()];
        Arrays.setAll(carried, v -> load[v] + (isTerminal[v] ? passes * half : 0));
        Arrays.sort(carried);
        int down = 0;
        for (long due = passes * half * (terminals.length - half); due > 0; down++) {
            due -= carried[carried.length - 1 - down];
        }
        return down;
    }

    private void updateLengths() {
        double top = 1;
        for (long carried : load) {
            top = Math.max(top, (double) carried);
        }
        double steepness = STEEPNESS * Math.sqrt(passes);
        for (int v = 0; v < length.length; v++) {
            length[v] = StrictMath.exp(steepness * (load[v] / top - 1));
        }
    }

    private void routeFrom(int source) {
        paths.search(source, length, Double.POSITIVE_INFINITY);
        Arrays.fill(below, 0);
        for (int i = paths.reachedCount() - 1; i > 0; i--) {
            int v = paths.reached(i);
            load[v] += below[v];
            below[paths.parent(v)] += below[v] + (isTerminal[v] ? 1 : 0);
        }
    }
}
