package org.relight.toolkit.graph;

import java.util.Arrays;

/** A digraph whose vertices stand for some of the vertices of a larger one. */
public final class Part {
    private final Digraph graph;
    private final int[] outer;

    Part(Digraph graph, int[] outer) {
        this.graph = graph;
        this.outer = outer;
    }

    /** The digraph, numbered from 0. */
    public Digraph graph() {
        return graph;
    }

    /** The vertex of the larger digraph that one of this stands for. */
    public int outer(int v) {
        return outer[v];
    }

    /** The reverse of {@link #outer}; negative for a vertex that is not in this part. */
    public int inner(int outerVertex) {
        return Arrays.binarySearch(outer, outerVertex);
    }
}
