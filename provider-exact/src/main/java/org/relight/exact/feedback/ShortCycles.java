package org.relight.exact.feedback;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.relight.toolkit.graph.IntList;

/** Finds shortest cycles by breadth-first search, reusing its arrays. */
final class ShortCycles {
    private final IntFunction<int[]> out;
    private final int[] parent;
    private final int[] seenIn;
    private final int[] queue;
    private int search;

    ShortCycles(int size, IntFunction<int[]> out) {
        this.out = out;
        parent = new int[size];
        seenIn = new int[size];
        queue = new int[size];
    }

    /** A shortest cycle through {@code start} over allowed vertices; empty if there is none. */
    int[] through(int start, IntPredicate allowed) {
        search++;
        queue[0] = start;
        int size = 1;
        for (int head = 0; head < size; head++) {
            int v = queue[head];
            for (int w : out.apply(v)) {
                if (w == start) {
                    IntList cycle = new IntList();
                    for (int on = v; on != start; on = parent[on]) {
                        cycle.add(on);
                    }
                    cycle.add(start);
                    return cycle.toArray();
                }
                if (seenIn[w] != search && allowed.test(w)) {
                    seenIn[w] = search;
                    parent[w] = v;
                    queue[size++] = w;
                }
            }
        }
        return new int[0];
    }
}
