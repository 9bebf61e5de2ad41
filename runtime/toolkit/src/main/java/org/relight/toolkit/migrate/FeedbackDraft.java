package org.relight.toolkit.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.relight.toolkit.feedback.FeedbackKernel;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.EditableDigraph;
import org.relight.toolkit.graph.Part;

/** The smallest feedback vertex set known for one part of a {@link Draft}, kept piece by piece after reductions. */
public final class FeedbackDraft {
    private final Front front;
    private final FeedbackKernel kernel;
    private final List<Piece> pieces = new ArrayList<>();
    private boolean improved = true;

    /** A strong component that the reductions left. */
    public final class Piece {
        private final Digraph graph;
        private int[] best;
        private int bound = 1;

        private Piece(Digraph graph) {
            this.graph = graph;
            best = QuickOrder.of(graph, v -> true);
        }

        /** Its digraph. It has no loops, unless the reductions were stopped. */
        public Digraph graph() {
            return graph;
        }

        /** The size to beat: a set of this size or more does not improve on the best strategy of the part. */
        public int limit() {
            return Math.min(best.length, front.lowestTotal().total() - lowerBound() + bound);
        }

        /** Whether a set below the limit may exist. */
        public boolean isOpen() {
            return bound < limit();
        }

        /** Records that no feedback vertex set is smaller than this. */
        public void raiseBound(int proven) {
            bound = Math.max(bound, proven);
        }

        /** Keeps a feedback vertex set if it is the smallest so far. */
        public void offer(int[] set) {
            if (set.length < best.length) {
                best = set.clone();
                improved = true;
            }
        }
    }

    /** Reduces the part, and commits a first set. */
    public FeedbackDraft(Front front, BooleanSupplier stopped) {
        this.front = front;
        kernel = new FeedbackKernel(new EditableDigraph(front.graph()), stopped);
        for (Part part : kernel.parts()) {
            pieces.add(new Piece(part.graph()));
        }
        commit();
    }

    /** The front of the part. */
    public Front front() {
        return front;
    }

    /** The pieces. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** A lower bound on the total of the part. */
    public int lowerBound() {
        int sum = kernel.offset();
        for (Piece piece : pieces) {
            sum += piece.bound;
        }
        return sum;
    }

    /** Adds a strategy that interrupts the best set to the front, if that set has changed. */
    public void commit() {
        if (improved) {
            improved = false;
            boolean[] chosen = new boolean[front.graph().size()];
            for (int v : kernel.lift(pieces.stream().map(piece -> piece.best).toList())) {
                chosen[v] = true;
            }
            front.addFirstPlans(v -> chosen[v]);
        }
    }
}
