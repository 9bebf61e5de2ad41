package org.relight.toolkit.migrate;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.order.Orders;

/**
 * A first order of interruptions with a low peak, in near-linear time: always restore the vertex that is down and waits
 * for the fewest. It keeps the work in one place, where {@link QuickOrder} jumps to the busiest vertex.
 */
public final class SweepOrder {
    private final Digraph graph;
    private final IntPredicate allowed;
    private final Frontier frontier;

    /** Vertices that are down, by the number that they wait for and then by age. Stale entries are skipped. */
    private final PriorityQueue<Long> down = new PriorityQueue<>();

    private final int[] releasedAs;

    private SweepOrder(Digraph graph, IntPredicate allowed) {
        this.graph = graph;
        this.allowed = allowed;
        frontier = new Frontier(graph);
        releasedAs = new int[graph.size()];
    }

    /** The order, of allowed vertices only. The others must hold no cycle. */
    public static int[] of(Digraph graph, IntPredicate allowed) {
        SweepOrder sweep = new SweepOrder(graph, allowed);
        Arrays.stream(Orders.sortedBy(graph.size(), v -> graph.out(v).length)).forEach(sweep::sweepFrom);
        return sweep.frontier.interruptions();
    }

    private void sweepFrom(int start) {
        finish(start);
        while (!down.isEmpty()) {
            finish(frontier.releasedAt((int) (long) down.remove()));
        }
    }

    /** Interrupts the blockers of a vertex. Those that may not be interrupted are finished first, in the same way. */
    private void finish(int goal) {
        IntList pending = new IntList();
        pending.add(goal);
        while (!pending.isEmpty()) {
            int v = pending.get(pending.size() - 1);
            if (frontier.missing(v) == 0) {
                pending.pop();
                continue;
            }
            for (int blocker : graph.out(v)) {
                if (!frontier.isReleased(blocker) && allowed.test(blocker)) {
                    interrupt(blocker);
                } else if (!frontier.isReleased(blocker)) {
                    pending.add(blocker);
                }
            }
        }
    }

    private void interrupt(int v) {
        int first = frontier.releasedCount();
        frontier.interrupt(v);
        releasedAs[v] = first;
        enqueue(v);
        for (int i = first; i < frontier.releasedCount(); i++) {
            for (int waiter : graph.in(frontier.releasedAt(i))) {
                enqueue(waiter);
            }
        }
    }

    private void enqueue(int v) {
        if (frontier.isReleased(v) && frontier.missing(v) > 0) {
            down.add(((long) frontier.missing(v) << 32) | releasedAs[v]);
        }
    }
}
