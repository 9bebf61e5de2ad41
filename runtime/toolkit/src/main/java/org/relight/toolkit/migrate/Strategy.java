package org.relight.toolkit.migrate;

import java.util.stream.IntStream;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.IntList;

/** A complete migration of one digraph, given by its order of interruptions. Immutable. */
public final class Strategy {
    private final int[] interruptions;
    private final int[] finishOrder;
    private final int peak;

    private Strategy(Frontier frontier, int peak) {
        interruptions = frontier.interruptions();
        finishOrder = frontier.finishOrder();
        this.peak = peak;
    }

    /** Interrupts the given vertices in turn, skipping those released by then, and then any others that it must. */
    public static Strategy interrupting(Digraph graph, int[] order) {
        Frontier frontier = new Frontier(graph);
        int peak = frontier.interruptAll(order);
        if (!frontier.isComplete()) {
            peak = Math.max(
                    peak, frontier.interruptAll(IntStream.range(0, graph.size()).toArray()));
        }
        return new Strategy(frontier, peak);
    }

    /** Finishes all the vertices in turn, and interrupts whatever is in the way. */
    public static Strategy finishing(Digraph graph, int[] order) {
        Frontier frontier = new Frontier(graph);
        int peak = 0;
        for (int v : order) {
            peak = Math.max(peak, frontier.clearWayFor(v));
        }
        return new Strategy(frontier, peak);
    }

    /** This strategy run backwards in time, which migrates the reverse of its digraph and is at least as good. */
    public Strategy backwards(Digraph reversed) {
        boolean[] interrupted = new boolean[reversed.size()];
        for (int v : interruptions) {
            interrupted[v] = true;
        }
        IntList order = new IntList();
        for (int i = finishOrder.length - 1; i >= 0; i--) {
            if (interrupted[finishOrder[i]]) {
                order.add(finishOrder[i]);
            }
        }
        return interrupting(reversed, order.toArray());
    }

    /** The most vertices down at once. */
    public int peak() {
        return peak;
    }

    /** The number of interruptions. */
    public int total() {
        return interruptions.length;
    }

    /** The interrupted vertices in order, in a new array. */
    public int[] interruptions() {
        return interruptions.clone();
    }

    /** All vertices in the order in which they reach their target, in a new array. */
    public int[] finishOrder() {
        return finishOrder.clone();
    }
}
