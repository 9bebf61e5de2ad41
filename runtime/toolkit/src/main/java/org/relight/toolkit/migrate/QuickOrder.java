package org.relight.toolkit.migrate;

import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.relight.toolkit.graph.Digraph;

/** A first order of interruptions, in near-linear time. */
public final class QuickOrder {
    private QuickOrder() {}

    /**
     * Interrupts, again and again, the allowed vertex with the most paths of two arcs through it among the vertices
     * that are not released, until none is left.
     */
    public static int[] of(Digraph graph, IntPredicate allowed) {
        Frontier frontier = new Frontier(graph);
        PriorityQueue<long[]> queue =
                new PriorityQueue<>((a, b) -> a[0] != b[0] ? Long.compare(b[0], a[0]) : Long.compare(a[1], b[1]));
        for (int v = 0; v < graph.size(); v++) {
            if (allowed.test(v)) {
                queue.add(new long[] {worth(graph, frontier, v), v});
            }
        }
        while (!queue.isEmpty() && !frontier.isComplete()) {
            long[] entry = queue.remove();
            int v = (int) entry[1];
            if (frontier.isReleased(v)) {
                continue;
            }
            long worth = worth(graph, frontier, v);
            if (worth >= entry[0]) {
                frontier.interrupt(v);
            } else {
                entry[0] = worth;
                queue.add(entry);
            }
        }
        return Strategy.finishing(graph, frontier.finishOrder()).interruptions();
    }

    private static long worth(Digraph graph, Frontier frontier, int v) {
        long waiters = 0;
        for (int waiter : graph.in(v)) {
            waiters += frontier.isReleased(waiter) ? 0 : 1;
        }
        return waiters * frontier.missing(v);
    }
}
