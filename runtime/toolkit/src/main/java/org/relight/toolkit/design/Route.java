package org.relight.toolkit.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A simple path over arcs. Two are equal if their arcs are. */
public final class Route {
    /** The arcs in order. Not to be changed. */
    public final int[] arcs;

    /** The first node. */
    public final int from;

    /** The last node. */
    public final int to;

    Route(int[] arcs, int from, int to) {
        this.arcs = arcs;
        this.from = from;
        this.to = to;
    }

    /** The number of arcs. */
    public int hops() {
        return arcs.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route && Arrays.equals(arcs, route.arcs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(arcs);
    }
}
