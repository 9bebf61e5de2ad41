package org.relight.toolkit.relocate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.order.Orders;

/** Chooses the vertices at which to break all cycles of waits. */
public final class Breakers {
    private static final double NOISE = 0.3;

    /** A large component loses this part of its vertices at a time. */
    private static final int BATCH = 100;

    private Breakers() {}

    /**
     * A feedback vertex set that starts with the given vertices, and from which none can be left out. The others are those
     * with the most waits through them for their cost.
     */
    public static int[] complete(Digraph graph, int[] given, IntToDoubleFunction cost, RandomGenerator random) {
        boolean[] chosen = new boolean[graph.size()];
        IntList order = new IntList();
        for (int v : given) {
            chosen[v] = true;
            order.add(v);
        }
        int[] rest = IntStream.range(0, graph.size()).filter(v -> !chosen[v]).toArray();
        for (List<Part> parts = graph.induced(rest).cyclicParts();
                !parts.isEmpty();
                parts = graph.induced(rest).cyclicParts()) {
            IntList left = new IntList();
            int[] outer = rest;
            for (Part part : parts) {
                Digraph inner = part.graph();
                int[] ranked = Orders.sortedBy(
                        inner.size(),
                        v -> -(1 + NOISE * random.nextDouble())
                                * inner.in(v).length
                                * inner.out(v).length
                                / cost.applyAsDouble(outer[part.outer(v)]));
                for (int rank = 0; rank < ranked.length; rank++) {
                    (rank <= ranked.length / BATCH ? order : left).add(outer[part.outer(ranked[rank])]);
                }
            }
            rest = Arrays.stream(left.toArray()).sorted().toArray();
        }
        return minimal(graph, order.toArray(), cost);
    }

    private static int[] minimal(Digraph graph, int[] order, IntToDoubleFunction cost) {
        boolean[] chosen = new boolean[graph.size()];
        Arrays.stream(order).forEach(v -> chosen[v] = true);
        int[] seenIn = new int[graph.size()];
        IntList stack = new IntList();
        for (int i : Orders.sortedBy(order.length, at -> -cost.applyAsDouble(order[at]) - 1e-9 * at)) {
            int v = order[i];
            chosen[v] = false;
            stack.clear();
            for (stack.add(v); !stack.isEmpty() && !chosen[v]; ) {
                for (int next : graph.out(stack.pop())) {
                    chosen[v] |= next == v;
                    if (!chosen[next] && seenIn[next] != i + 1) {
                        seenIn[next] = i + 1;
                        stack.add(next);
                    }
                }
            }
        }
        return Arrays.stream(order).filter(v -> chosen[v]).toArray();
    }
}
