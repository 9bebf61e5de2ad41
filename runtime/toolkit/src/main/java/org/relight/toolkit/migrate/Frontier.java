package org.relight.toolkit.migrate;

import java.util.Arrays;
import org.relight.toolkit.graph.Digraph;

/**
 * A migration in progress, with undo. A vertex is <em>released</em> once it is interrupted or has moved, and
 * <em>finished</em> once all its blockers are released; those released but not finished are down. Invariant: every
 * vertex that can finish has.
 */
public final class Frontier {
    private final Digraph graph;
    private final int[] missing;
    private final boolean[] released;

    /** The released vertices in order: as they are if they moved, complemented if they were interrupted. */
    private final int[] trail;

    private final int[] finishOrder;
    private int releasedCount;
    private int finishedCount;

    /** Starts with everything moved that can move. */
    public Frontier(Digraph graph) {
        this.graph = graph;
        int n = graph.size();
        missing = new int[n];
        released = new boolean[n];
        trail = new int[n];
        finishOrder = new int[n];
        for (int v = 0; v < n; v++) {
            missing[v] = graph.out(v).length;
            if (missing[v] == 0) {
                finish(v);
            }
        }
        cascade(0);
    }

    /** Interrupts a vertex that is not released, and finishes all that this allows. */
    public void interrupt(int v) {
        released[v] = true;
        trail[releasedCount++] = ~v;
        cascade(releasedCount - 1);
    }

    /** Finishes a vertex by interrupting its blockers one by one. Returns the most that were down at once meanwhile. */
    public int clearWayFor(int v) {
        return interruptAll(graph.out(v));
    }

    /** Interrupts each vertex that is not released by its turn. Returns the most that were down just after one. */
    public int interruptAll(int[] vertices) {
        int peak = 0;
        for (int v : vertices) {
            if (!released[v]) {
                peak = Math.max(peak, down() + 1);
                interrupt(v);
            }
        }
        return peak;
    }

    private void cascade(int first) {
        for (int i = first; i < releasedCount; i++) {
            for (int waiter : graph.in(releasedAt(i))) {
                if (--missing[waiter] == 0) {
                    finish(waiter);
                }
            }
        }
    }

    private void finish(int v) {
        finishOrder[finishedCount++] = v;
        if (!released[v]) {
            released[v] = true;
            trail[releasedCount++] = v;
        }
    }

    /** Goes back to the moment just before an interruption, at which {@link #releasedCount} was {@code mark}. */
    public void undoTo(int mark) {
        while (releasedCount > mark) {
            int v = releasedAt(--releasedCount);
            released[v] = false;
            for (int waiter : graph.in(v)) {
                if (missing[waiter]++ == 0) {
                    finishedCount--;
                }
            }
        }
    }

    /** How many are down. */
    public int down() {
        return releasedCount - finishedCount;
    }

    /** How many are released. */
    public int releasedCount() {
        return releasedCount;
    }

    /** The vertex that was released in the given place. After an undo, it can be read until the next interruption. */
    public int releasedAt(int index) {
        return trail[index] < 0 ? ~trail[index] : trail[index];
    }

    /** Whether a vertex is interrupted or has moved. */
    public boolean isReleased(int v) {
        return released[v];
    }

    /** How many blockers of a vertex are not released; 0 if it is finished. */
    public int missing(int v) {
        return missing[v];
    }

    /** Whether every vertex is finished. */
    public boolean isComplete() {
        return finishedCount == graph.size();
    }

    /** The interrupted vertices, in order. */
    public int[] interruptions() {
        return Arrays.stream(trail, 0, releasedCount)
                .filter(v -> v < 0)
                .map(v -> ~v)
                .toArray();
    }

    /** The finished vertices, in order. */
    public int[] finishOrder() {
        return Arrays.copyOf(finishOrder, finishedCount);
    }
}
