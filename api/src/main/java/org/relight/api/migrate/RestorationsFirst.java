package org.relight.api.migrate;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Shortens outages by reordering the steps between two interruptions: a restoration comes the moment that it can, the
 * moves that lead to one come next, and all others wait.
 */
final class RestorationsFirst {
    private final DependencyGraph graph;
    private final boolean[] interrupted;
    private final boolean[] urgent;
    private final int[] missing;
    private final Deque<Integer> restorations = new ArrayDeque<>();
    private final Deque<Integer> urgentMoves = new ArrayDeque<>();
    private final Deque<Integer> others = new ArrayDeque<>();

    RestorationsFirst(DependencyGraph graph, boolean[] interrupted) {
        this.graph = graph;
        this.interrupted = interrupted;
        urgent = new boolean[graph.size()];
        missing = new int[graph.size()];
    }

    /** Takes and returns events as {@link Timetable} encodes them. */
    int[] reorder(int[] events) {
        markUrgent(events);
        for (int v = 0; v < graph.size(); v++) {
            missing[v] = graph.blockers[v].length;
            if (missing[v] == 0) {
                others.add(v);
            }
        }
        int[] order = new int[events.length];
        for (int i = 0; i < events.length; i++) {
            if (events[i] < 0) {
                order[i] = events[i];
                release(~events[i]);
            } else if (!restorations.isEmpty()) {
                order[i] = restorations.remove();
            } else {
                order[i] = urgentMoves.isEmpty() ? others.remove() : urgentMoves.remove();
                release(order[i]);
            }
        }
        return order;
    }

    private void markUrgent(int[] events) {
        int[] neededInRun = new int[graph.size()];
        int run = 1;
        for (int i = events.length - 1; i >= 0; i--) {
            int v = events[i];
            if (v < 0) {
                run++;
            } else if (interrupted[v] || neededInRun[v] == run) {
                urgent[v] = true;
                for (int blocker : graph.blockers[v]) {
                    neededInRun[blocker] = run;
                }
            }
        }
    }

    private void release(int v) {
        for (int waiter : graph.waiters[v]) {
            if (--missing[waiter] > 0) {
                continue;
            }
            if (interrupted[waiter]) {
                restorations.add(waiter);
            } else {
                (urgent[waiter] ? urgentMoves : others).add(waiter);
            }
        }
    }
}
