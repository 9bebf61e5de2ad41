package org.relight.exact.feedback;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.relight.toolkit.feedback.FeedbackReductions;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.EditableDigraph;

/**
 * A lower bound on a feedback vertex set from disjoint cliques and cycles. After each is cut out, the reductions run
 * again, which makes it much stronger than a plain packing.
 */
public final class PackingBound {
    /** How many vertices to try for the next clique or cycle. */
    private static final int TRIALS = 16;

    private PackingBound() {}

    /** The bound for a digraph. If stopped, it gives what it has. */
    public static int of(Digraph original, BooleanSupplier stopped) {
        EditableDigraph graph = new EditableDigraph(original);
        FeedbackReductions reductions = new FeedbackReductions(graph);
        ShortCycles cycles = new ShortCycles(graph.size(), graph::out);
        int packed = 0;
        reductions.applyLocally(stopped);
        while (!stopped.getAsBoolean()) {
            int[] clique = cheapestClique(graph);
            int[] cut = clique.length > 0 ? clique : shortCycle(graph, cycles);
            if (cut.length == 0) {
                break;
            }
            packed += clique.length > 0 ? clique.length - 1 : 1;
            for (int v : cut) {
                graph.isolate(v);
            }
            reductions.applyLocally(stopped);
        }
        return packed + reductions.offset();
    }

    /** A maximal clique of mutual vertices, grown from the one of lowest degree; empty if there are none. */
    private static int[] cheapestClique(EditableDigraph graph) {
        int seed = -1;
        for (int v = 0; v < graph.size(); v++) {
            if ((seed < 0 || degree(graph, v) < degree(graph, seed)) && nextMember(graph, v, new int[0], 0) >= 0) {
                seed = v;
            }
        }
        if (seed < 0) {
            return new int[0];
        }
        int[] members = new int[graph.out(seed).length + 1];
        int size = 0;
        for (int v = nextMember(graph, seed, members, 0); v >= 0; v = nextMember(graph, seed, members, size)) {
            members[size++] = v;
        }
        members[size] = seed;
        return Arrays.copyOf(members, size + 1);
    }

    private static int nextMember(EditableDigraph graph, int seed, int[] members, int size) {
        int best = -1;
        for (int v : graph.out(seed)) {
            boolean fits = v != seed && graph.hasArc(v, seed) && (best < 0 || degree(graph, v) < degree(graph, best));
            for (int i = 0; fits && i < size; i++) {
                fits = v != members[i] && graph.areMutual(v, members[i]);
            }
            best = fits ? v : best;
        }
        return best;
    }

    /** A cycle whose removal takes few arcs away; empty if the digraph is acyclic. */
    private static int[] shortCycle(EditableDigraph graph, ShortCycles cycles) {
        int[] best = {};
        int least = Integer.MAX_VALUE;
        int trials = 0;
        for (int v = 0; v < graph.size() && trials < TRIALS; v++) {
            if (graph.out(v).length > 0) {
                int[] cycle = cycles.through(v, w -> true);
                int cost = 0;
                for (int w : cycle) {
                    cost += degree(graph, w);
                }
                if (cycle.length > 0 && cost < least) {
                    least = cost;
                    best = cycle;
                }
                trials += best.length > 0 ? 1 : 0;
            }
        }
        return best;
    }

    private static int degree(EditableDigraph graph, int v) {
        return graph.out(v).length + graph.in(v).length;
    }
}
