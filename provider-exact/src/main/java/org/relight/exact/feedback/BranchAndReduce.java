package org.relight.exact.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.feedback.FeedbackKernel;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.EditableDigraph;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.migrate.FeedbackDraft;

/**
 * A smallest feedback vertex set in plain Java: a vertex is either taken or bypassed, the reductions run after each
 * choice, strong components are solved apart, and {@link PackingBound} prunes. Exponential, but quick up to about a
 * hundred vertices. An iteration is one choice.
 */
public final class BranchAndReduce {
    /** Deeper than this the search is hopeless, and the stack is not. */
    private static final int MOST_DEPTH = 300;

    private final SolverContext<?> context;
    private long nodesLeft;
    private boolean gaveUp;

    private BranchAndReduce(SolverContext<?> context, long nodes) {
        this.context = context;
        nodesLeft = nodes;
    }

    /** Closes a piece, if that takes no more than so many choices. */
    public static void solve(FeedbackDraft.Piece piece, long nodes, SolverContext<?> context) {
        BranchAndReduce search = new BranchAndReduce(context, nodes);
        int limit = piece.limit();
        int[] smaller = search.below(new EditableDigraph(piece.graph()), limit, 0);
        if (smaller != null) {
            piece.offer(smaller);
        }
        if (!search.gaveUp) {
            piece.raiseBound(smaller == null ? limit : smaller.length);
        }
    }

    /** The smallest feedback vertex set, if it has fewer vertices than the limit. */
    private int @Nullable [] below(EditableDigraph graph, int limit, int depth) {
        gaveUp = gaveUp || depth > MOST_DEPTH || nodesLeft-- <= 0 || !context.nextIteration();
        if (gaveUp) {
            return null;
        }
        FeedbackKernel kernel = new FeedbackKernel(graph, () -> false);
        List<Part> parts = kernel.parts();
        int[] bounds = new int[parts.size()];
        int slack = limit - kernel.offset();
        for (int p = 0; p < bounds.length && slack > 0; p++) {
            bounds[p] = PackingBound.of(parts.get(p).graph(), context::isStopped);
            slack -= bounds[p];
        }
        List<int[]> sets = new ArrayList<>();
        for (int p = 0; p < bounds.length && slack > 0; p++) {
            int[] set = branch(parts.get(p).graph(), bounds[p], bounds[p] + slack, depth);
            if (set == null) {
                return null;
            }
            slack -= set.length - bounds[p];
            sets.add(set);
        }
        return slack > 0 ? kernel.lift(sets) : null;
    }

    private int @Nullable [] branch(Digraph graph, int bound, int limit, int depth) {
        int v = busiest(graph);
        EditableDigraph without = new EditableDigraph(graph);
        without.isolate(v);
        int[] best = below(without, limit - 1, depth + 1);
        if (best != null) {
            best = Arrays.copyOf(best, best.length + 1);
            best[best.length - 1] = v;
            if (best.length == bound) {
                return best;
            }
        }
        EditableDigraph bypassed = new EditableDigraph(graph);
        bypassed.bypass(v);
        int[] other = below(bypassed, best == null ? limit : best.length, depth + 1);
        return other == null ? best : other;
    }

    private static int busiest(Digraph graph) {
        int best = 0;
        long most = -1;
        for (int v = 0; v < graph.size(); v++) {
            long paths = (long) graph.out(v).length * graph.in(v).length;
            if (paths > most) {
                most = paths;
                best = v;
            }
        }
        return best;
    }
}
