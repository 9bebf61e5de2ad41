package org.relight.toolkit.graph;

import java.util.Arrays;

/**
 * A digraph for reductions. An edit replaces the sorted neighbour arrays that it affects, so an array once returned
 * can be walked while the digraph changes. Vertices whose arcs changed are queued for another look.
 */
public final class EditableDigraph {
    private static final int[] NONE = {};

    private final int[][] out;
    private final int[][] in;
    private final boolean[] queued;
    private final IntList changed = new IntList();

    /** Copies a digraph, with every vertex queued. */
    public EditableDigraph(Digraph graph) {
        out = new int[graph.size()][];
        in = new int[graph.size()][];
        queued = new boolean[graph.size()];
        for (int v = graph.size() - 1; v >= 0; v--) {
            out[v] = graph.out(v);
            in[v] = graph.in(v);
            touch(v);
        }
    }

    /** The number of vertices, isolated ones included. */
    public int size() {
        return out.length;
    }

    /** The out-neighbours of a vertex. */
    public int[] out(int v) {
        return out[v];
    }

    /** The in-neighbours of a vertex. */
    public int[] in(int v) {
        return in[v];
    }

    /** Whether the arc exists. */
    public boolean hasArc(int tail, int head) {
        return Arrays.binarySearch(out[tail], head) >= 0;
    }

    /** Whether both arcs between two vertices exist. */
    public boolean areMutual(int a, int b) {
        return hasArc(a, b) && hasArc(b, a);
    }

    /** Adds an arc unless it exists. */
    public void addArc(int tail, int head) {
        out[tail] = union(out[tail], new int[] {head});
        in[head] = union(in[head], new int[] {tail});
        touch(tail);
        touch(head);
    }

    /** Removes an arc if it exists. */
    public void removeArc(int tail, int head) {
        out[tail] = without(out[tail], head);
        in[head] = without(in[head], tail);
        touch(tail);
        touch(head);
    }

    /** Removes every arc of a vertex. */
    public void isolate(int v) {
        int[] heads = out[v];
        int[] tails = in[v];
        out[v] = NONE;
        in[v] = NONE;
        for (int head : heads) {
            in[head] = without(in[head], v);
            touch(head);
        }
        for (int tail : tails) {
            out[tail] = without(out[tail], v);
            touch(tail);
        }
    }

    /** The paper's D*(v): isolates a vertex that has no loop, and joins each in-neighbour to each out-neighbour. */
    public void bypass(int v) {
        int[] heads = out[v];
        int[] tails = in[v];
        isolate(v);
        for (int tail : tails) {
            out[tail] = union(out[tail], heads);
        }
        for (int head : heads) {
            in[head] = union(in[head], tails);
        }
    }

    /** Takes a vertex off the queue; -1 if it is empty. */
    public int nextChanged() {
        if (changed.isEmpty()) {
            return -1;
        }
        int v = changed.pop();
        queued[v] = false;
        return v;
    }

    /** The digraph as it is now. */
    public Digraph snapshot() {
        return Digraph.of(out.clone());
    }

    private void touch(int v) {
        if (!queued[v]) {
            queued[v] = true;
            changed.add(v);
        }
    }

    private static int[] without(int[] sorted, int item) {
        int index = Arrays.binarySearch(sorted, item);
        if (index < 0) {
            return sorted;
        }
        int[] rest = Arrays.copyOf(sorted, sorted.length - 1);
        System.arraycopy(sorted, index + 1, rest, index, rest.length - index);
        return rest;
    }

    private static int[] union(int[] a, int[] b) {
        int[] merged = new int[a.length + b.length];
        int size = 0;
        int i = 0;
        for (int item : b) {
            while (i < a.length && a[i] < item) {
                merged[size++] = a[i++];
            }
            if (i == a.length || a[i] != item) {
                merged[size++] = item;
            }
        }
        System.arraycopy(a, i, merged, size, a.length - i);
        size += a.length - i;
        return size == a.length ? a : Arrays.copyOf(merged, size);
    }
}
