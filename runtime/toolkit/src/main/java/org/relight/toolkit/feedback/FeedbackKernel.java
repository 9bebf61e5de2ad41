package org.relight.toolkit.feedback;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.relight.toolkit.graph.EditableDigraph;
import org.relight.toolkit.graph.Part;

/** The strong components that {@link FeedbackReductions} leave of a digraph, and the way back from them. */
public final class FeedbackKernel {
    private final int size;
    private final FeedbackReductions reductions;
    private final List<Part> parts;

    /** Reduces a digraph in place until no rule applies, or until told to stop. */
    public FeedbackKernel(EditableDigraph graph, BooleanSupplier stopped) {
        size = graph.size();
        reductions = new FeedbackReductions(graph);
        reductions.applyAll(stopped);
        parts = graph.snapshot().cyclicParts();
    }

    /** The strong components that are left. */
    public List<Part> parts() {
        return parts;
    }

    /** How many vertices the reductions have taken. */
    public int offset() {
        return reductions.offset();
    }

    /** Turns one feedback vertex set for each part into one of the original digraph. */
    public int[] lift(List<int[]> sets) {
        boolean[] chosen = new boolean[size];
        for (int p = 0; p < parts.size(); p++) {
            for (int v : sets.get(p)) {
                chosen[parts.get(p).outer(v)] = true;
            }
        }
        reductions.lift(chosen);
        return IntStream.range(0, size).filter(v -> chosen[v]).toArray();
    }
}
