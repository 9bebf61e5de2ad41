package org.relight.toolkit.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relight.api.migrate.DependencyGraph;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.EditableDigraph;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.graph.StrongComponents;

/**
 * What is left of a migration after reductions that keep every attainable pair of peak and total.
 *
 * <ol>
 *   <li>Strong components are independent: the peak is their maximum, the total their sum.
 *   <li>Priority vertices are bypassed, which is the paper's D* (Corollary 1).
 *   <li>A vertex with a single blocker is bypassed too: interrupting the blocker instead is never worse. The same
 *       holds for a single waiter, because a migration run backwards is a migration of the reversed digraph.
 * </ol>
 */
public final class Kernel {
    /** D* can have quadratically many arcs. This many take about 100 MB. */
    private static final long MOST_NEW_ARCS = 5_000_000;

    private final List<Part> parts;

    /** For each vertex, the one to interrupt in its place: itself if it was kept. */
    private final int[] substitute;

    private final int[] partOf;

    private Kernel(List<Part> parts, int[] substitute) {
        this.parts = parts;
        this.substitute = substitute;
        partOf = new int[substitute.length];
        Arrays.fill(partOf, -1);
        for (int p = 0; p < parts.size(); p++) {
            for (int v = 0; v < parts.get(p).graph().size(); v++) {
                partOf[parts.get(p).outer(v)] = p;
            }
        }
    }

    /** Reduces a migration. Empty if priority vertices form a cycle, or D* would be too large. */
    public static Optional<Kernel> of(DependencyGraph dependencies) {
        Digraph whole = Digraph.of(dependencies);
        int[][] out = new int[whole.size()][];
        Arrays.setAll(out, whole::out);
        int[] component = StrongComponents.label(out);
        IntList heads = new IntList();
        for (int v = 0; v < out.length; v++) {
            heads.clear();
            for (int head : out[v]) {
                if (component[head] == component[v]) {
                    heads.add(head);
                }
            }
            out[v] = heads.toArray();
        }
        EditableDigraph graph = new EditableDigraph(Digraph.of(out));
        if (!bypassPriorities(dependencies, graph)) {
            return Optional.empty();
        }
        int[] substitute = contract(graph);
        List<Part> parts = new ArrayList<>(graph.snapshot().cyclicParts());
        // The arcs between components are gone, so their order has to come from the whole digraph.
        parts.sort(Comparator.comparingInt(part -> component[part.outer(0)]));
        return Optional.of(new Kernel(parts, substitute));
    }

    private static boolean bypassPriorities(DependencyGraph dependencies, EditableDigraph graph) {
        long newArcs = 0;
        for (int v = 0; v < graph.size(); v++) {
            if (dependencies.isPriority(v)) {
                int[] tails = graph.in(v);
                if (graph.hasArc(v, v) || (long) tails.length * graph.out(v).length > MOST_NEW_ARCS) {
                    return false;
                }
                newArcs -= outDegrees(graph, tails) + graph.out(v).length;
                graph.bypass(v);
                newArcs += outDegrees(graph, tails);
                if (newArcs > MOST_NEW_ARCS) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long outDegrees(EditableDigraph graph, int[] vertices) {
        long sum = 0;
        for (int v : vertices) {
            sum += graph.out(v).length;
        }
        return sum;
    }

    private static int[] contract(EditableDigraph graph) {
        int[] substitute = IntStream.range(0, graph.size()).toArray();
        IntList bypassed = new IntList();
        for (int v = graph.nextChanged(); v >= 0; v = graph.nextChanged()) {
            if ((graph.out(v).length == 1 || graph.in(v).length == 1) && !graph.hasArc(v, v)) {
                substitute[v] = graph.out(v).length == 1 ? graph.out(v)[0] : graph.in(v)[0];
                bypassed.add(v);
                graph.bypass(v);
            }
        }
        while (!bypassed.isEmpty()) {
            int v = bypassed.pop();
            substitute[v] = substitute[substitute[v]];
        }
        return substitute;
    }

    /** The strong components, in an order in which they can be migrated. */
    public List<Part> parts() {
        return parts;
    }

    /** Splits an order of interruptions of the whole into one for each part. These may need completing. */
    int[][] project(int[] interruptions) {
        IntList[] orders = new IntList[parts.size()];
        Arrays.setAll(orders, p -> new IntList());
        for (int interrupted : interruptions) {
            int v = substitute[interrupted];
            if (partOf[v] >= 0) {
                orders[partOf[v]].add(parts.get(partOf[v]).inner(v));
            }
        }
        return Arrays.stream(orders).map(IntList::toArray).toArray(int[][]::new);
    }
}
