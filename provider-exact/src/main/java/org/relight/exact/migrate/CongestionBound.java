package org.relight.exact.migrate;

import java.util.Arrays;
import org.relight.api.solver.SolverContext;
import org.relight.exact.AllPairsFlow;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.order.Orders;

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
        int[] byDegree = Orders.sortedBy(graph.size(), v -> -Math.min(graph.in(v).length, graph.out(v).length));
        int[] terminals = Arrays.copyOf(byDegree, Math.min(count, byDegree.length));
        flow = new AllPairsFlow(graph, terminals, false);
        half = terminals.length / 2;
    }

    /** Routes all pairs once more and returns the bound, or 0 if stopped. */
    int pass(SolverContext<?> context) {
        return flow.pass(context) ? flow.fewestCarriers(half).applyAsInt(half) : 0;
    }
}
