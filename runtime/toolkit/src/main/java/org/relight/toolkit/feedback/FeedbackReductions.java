package org.relight.toolkit.feedback;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.relight.toolkit.graph.EditableDigraph;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.graph.StrongComponents;

/**
 * Rules that shrink a digraph and keep the size of its smallest feedback vertex set, but for a known offset. Two
 * vertices are <em>mutual</em> if each has an arc to the other, so one of them must be taken; other arcs are
 * <em>one-way</em>. Each rule is argued where it is applied.
 */
public final class FeedbackReductions {
    /** Rules that are quadratic in the degree skip vertices above this. */
    private static final int MOST_NEIGHBOURS = 64;

    private final EditableDigraph graph;
    private final IntList taken = new IntList();
    private final Deque<Funnel> funnels = new ArrayDeque<>();

    /** Exactly one of the two is taken: the outlet if all the others are, else the centre. */
    private static final class Funnel {
        final int centre;
        final int outlet;
        final int[] others;

        Funnel(int centre, int outlet, int[] others) {
            this.centre = centre;
            this.outlet = outlet;
            this.others = others;
        }
    }

    /** Prepares to edit the given digraph. */
    public FeedbackReductions(EditableDigraph graph) {
        this.graph = graph;
    }

    /** Applies the quick rules wherever the digraph has changed. */
    public void applyLocally(BooleanSupplier stopped) {
        for (int v = graph.nextChanged(); v >= 0 && !stopped.getAsBoolean(); v = graph.nextChanged()) {
            reduceAt(v);
        }
    }

    /** Applies every rule until none applies, or until told to stop. */
    public void applyAll(BooleanSupplier stopped) {
        boolean changed = true;
        while (changed) {
            applyLocally(stopped);
            changed = dropArcsOffCycles();
            for (int v = 0; v < graph.size(); v++) {
                if (graph.out(v).length > 0 && stopped.getAsBoolean()) {
                    return;
                }
                changed |= dropDominatedArcs(v);
                changed |= reduceAt(v);
            }
        }
    }

    /** How many vertices the rules have taken. */
    public int offset() {
        return taken.size() + funnels.size();
    }

    /** Completes a feedback vertex set of the edited digraph to one of the original. */
    void lift(boolean[] chosen) {
        for (int v : taken.toArray()) {
            chosen[v] = true;
        }
        for (Funnel funnel : funnels) {
            chosen[Arrays.stream(funnel.others).allMatch(v -> chosen[v]) ? funnel.outlet : funnel.centre] = true;
        }
    }

    private boolean reduceAt(int v) {
        if (graph.out(v).length + graph.in(v).length == 0) {
            return false;
        }
        if (graph.hasArc(v, v)) {
            take(v);
            return true;
        }
        // All but one of a clique are taken anyway, and that one can stand in for v.
        if (isClique(graph.out(v), -1) || isClique(graph.in(v), -1)) {
            graph.bypass(v);
            return true;
        }
        return takeDominator(v) || foldFunnel(v);
    }

    private void take(int v) {
        taken.add(v);
        graph.isolate(v);
    }

    private boolean isClique(int[] vertices, int except) {
        if (vertices.length > MOST_NEIGHBOURS) {
            return false;
        }
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i && vertices[i] != except; j++) {
                if (vertices[j] != except && !graph.areMutual(vertices[i], vertices[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * A solution without u has all its mutual neighbours, v among them. If that leaves v no other out-neighbour, or no
     * other in-neighbour, u can be taken in place of v.
     */
    private boolean takeDominator(int v) {
        for (int u : graph.out(v)) {
            if (graph.hasArc(u, v) && (areAllMutualWith(u, graph.out(v)) || areAllMutualWith(u, graph.in(v)))) {
                take(u);
                return true;
            }
        }
        return false;
    }

    private boolean areAllMutualWith(int u, int[] vertices) {
        for (int w : vertices) {
            if (w != u && !graph.areMutual(u, w)) {
                return false;
            }
        }
        return true;
    }

    /**
     * If the neighbours of v are a clique but for u, and neither has a one-way arc, some smallest solution has just one
     * of the two, and so all other neighbours of one of them. Mutual arcs between the two neighbourhoods say the same.
     */
    private boolean foldFunnel(int v) {
        if (!hasOnlyMutualArcs(v)) {
            return false;
        }
        for (int u : graph.out(v)) {
            if (hasOnlyMutualArcs(u) && !graph.hasArc(u, u) && isClique(graph.out(v), u)) {
                int[] left = Arrays.stream(graph.out(v)).filter(w -> w != u).toArray();
                int[] right = Arrays.stream(graph.out(u)).filter(w -> w != v).toArray();
                graph.isolate(u);
                graph.isolate(v);
                funnels.push(new Funnel(v, u, left));
                for (int a : left) {
                    for (int b : right) {
                        graph.addArc(a, b);
                        graph.addArc(b, a);
                    }
                }
                return true;
            }
        }
        return false;
    }

    private boolean hasOnlyMutualArcs(int v) {
        return graph.out(v).length <= MOST_NEIGHBOURS && Arrays.equals(graph.out(v), graph.in(v));
    }

    /** A cycle through a mutual pair is broken anyway, so a one-way arc matters only on a cycle of one-way arcs. */
    private boolean dropArcsOffCycles() {
        int[][] oneWay = new int[graph.size()][];
        IntList heads = new IntList();
        for (int v = 0; v < oneWay.length; v++) {
            heads.clear();
            for (int head : graph.out(v)) {
                if (!graph.hasArc(head, v)) {
                    heads.add(head);
                }
            }
            oneWay[v] = heads.toArray();
        }
        int[] component = StrongComponents.label(oneWay);
        boolean changed = false;
        for (int v = 0; v < oneWay.length; v++) {
            for (int head : oneWay[v]) {
                if (component[head] != component[v]) {
                    graph.removeArc(v, head);
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** If every one-way cycle through an arc has a chord that skips one of its ends, the arc adds nothing. */
    private boolean dropDominatedArcs(int v) {
        boolean changed = false;
        for (int head : graph.out(v)) {
            if (!graph.hasArc(head, v) && (isTailSkipped(v, head) || isHeadSkipped(v, head))) {
                graph.removeArc(v, head);
                changed = true;
            }
        }
        return changed;
    }

    private boolean isTailSkipped(int tail, int head) {
        for (int before : graph.in(tail)) {
            if (!graph.hasArc(before, head) && !graph.hasArc(tail, before)) {
                return false;
            }
        }
        return true;
    }

    private boolean isHeadSkipped(int tail, int head) {
        for (int after : graph.out(head)) {
            if (!graph.hasArc(tail, after) && !graph.hasArc(after, head)) {
                return false;
            }
        }
        return true;
    }
}
