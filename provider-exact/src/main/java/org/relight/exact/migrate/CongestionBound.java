package org.relight.exact.migrate;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.exact.AllPairsFlow;
import org.relight.toolkit.graph.Digraph;

/**
 * A lower bound on the peak of a large strong digraph, from an {@link AllPairsFlow} among t terminals. At the moment
 * when p of them have finished, every path from a finished vertex to one not yet released passes a vertex that is down.
 * If s are down, they thus carry p(t - p) units, less p for each that is a terminal itself.
 */
final class CongestionBound {
    private final AllPairsFlow flow;
    private final int half;

    /** Takes the vertices of highest degree as terminals, since paths between them are short. */
    CongestionBound(Digraph graph, int count) {
        int[] terminals = IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -Math.min(graph.in(v).length, graph.out(v).length)))
                .limit(count)
                .mapToInt(v -> v)
                .toArray();
        flow = new AllPairsFlow(graph, terminals, false);
        half = terminals.length / 2;
    }

    /** Routes all pairs once more and returns the bound, or 0 if stopped. */
    int pass(SolverContext<?> context) {
        return flow.pass(context) ? flow.fewestCarriers(half).applyAsInt(half) : 0;
    }
}
