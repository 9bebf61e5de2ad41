package org.relight.exact.migrate;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.EditableDigraph;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.migrate.Kernel;

/**
 * Smaller digraphs whose process number is no higher, so that what is impossible for one is impossible for the whole.
 * A vertex of lowest degree is merged into a neighbour, again and again. If the two wait for each other, their outages
 * overlap and the merged vertex keeps all their arcs. Otherwise the vertex first loses every other arc on that side,
 * which makes the merger a reduction of {@link Kernel}.
 */
final class Minors {
    private static final int SMALLEST = 24;

    private final EditableDigraph graph;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    private final Deque<Digraph> bySize = new ArrayDeque<>();
    private int degreeBound;

    Minors(Digraph whole, BooleanSupplier stopped) {
        graph = new EditableDigraph(whole);
        int nextSize = whole.size() * 2 / 3;
        for (int size = whole.size(), v = lowest(); v >= 0 && !stopped.getAsBoolean(); v = lowest()) {
            // The first vertex to finish has all its blockers down, and the last all its waiters.
            degreeBound = Math.max(degreeBound, Math.min(graph.out(v).length, graph.in(v).length));
            merge(v);
            if (--size == nextSize && size >= SMALLEST) {
                graph.snapshot().cyclicParts().stream()
                        .map(Part::graph)
                        .max(Comparator.comparingInt(Digraph::size))
                        .ifPresent(bySize::addFirst);
                nextSize = size * 3 / 4;
            }
        }
    }

    /** Strong minors, smallest first. */
    List<Digraph> bySize() {
        return List.copyOf(bySize);
    }

    /** A lower bound on the peak, from the lowest degree of the densest minor. */
    int degreeBound() {
        return degreeBound;
    }

    private int lowest() {
        for (int v = graph.nextChanged(); v >= 0; v = graph.nextChanged()) {
            queue.add(rank(v));
        }
        while (!queue.isEmpty()) {
            long entry = queue.remove();
            int v = (int) entry;
            if (entry == rank(v) && graph.out(v).length + graph.in(v).length > 0) {
                return v;
            }
        }
        return -1;
    }

    private long rank(int v) {
        long less = Math.min(graph.out(v).length, graph.in(v).length);
        long more = Math.max(graph.out(v).length, graph.in(v).length);
        return less << 42 | Math.min(more, 1023) << 32 | v;
    }

    private void merge(int v) {
        int[] heads = graph.out(v);
        int[] tails = graph.in(v);
        boolean forwards = heads.length <= tails.length;
        int into = -1;
        int leastLost = Integer.MAX_VALUE;
        for (int w : forwards ? heads : tails) {
            int lost = w == v ? Integer.MAX_VALUE : loss(v, w, forwards);
            if (lost < leastLost) {
                leastLost = lost;
                into = w;
            }
        }
        boolean mutual = into >= 0 && graph.areMutual(v, into);
        graph.isolate(v);
        for (int i = 0; into >= 0 && (mutual || !forwards) && i < heads.length; i++) {
            if (heads[i] != v) {
                graph.addArc(into, heads[i]);
            }
        }
        for (int i = 0; into >= 0 && (mutual || forwards) && i < tails.length; i++) {
            if (tails[i] != v) {
                graph.addArc(tails[i], into);
            }
        }
    }

    /** Ranks a merger by the arcs that it drops or doubles, then by the degree of the vertex that gains. */
    private int loss(int v, int into, boolean forwards) {
        boolean mutual = graph.areMutual(v, into);
        int lost = 0;
        for (int head : graph.out(v)) {
            lost += (forwards && !mutual) || graph.hasArc(into, head) ? 1 : 0;
        }
        for (int tail : graph.in(v)) {
            lost += (!forwards && !mutual) || graph.hasArc(tail, into) ? 1 : 0;
        }
        int gaining = forwards ? graph.in(into).length : graph.out(into).length;
        return lost * 1024 + Math.min(1023, gaining);
    }
}
