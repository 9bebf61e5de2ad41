package org.relight.toolkit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relight.api.migrate.DependencyGraph;

/** An immutable digraph. Loops are allowed. The arrays that it returns are sorted, shared and not to be changed. */
public final class Digraph {
    private final int[][] out;
    private final int[][] in;
    private final int arcs;

    private Digraph(int[][] out, int[][] in) {
        this.out = out;
        this.in = in;
        arcs = Arrays.stream(out).mapToInt(heads -> heads.length).sum();
    }

    /** Takes over the lists of out-neighbours, in which no vertex may repeat. */
    public static Digraph of(int[][] out) {
        int[] degree = new int[out.length];
        for (int[] heads : out) {
            Arrays.sort(heads);
            for (int head : heads) {
                degree[head]++;
            }
        }
        int[][] in = new int[out.length][];
        Arrays.setAll(in, v -> new int[degree[v]]);
        for (int v = out.length - 1; v >= 0; v--) {
            for (int head : out[v]) {
                in[head][--degree[head]] = v;
            }
        }
        return new Digraph(out, in);
    }

    /** The dependency digraph with the same numbering: an arc leads from a vertex to one that it waits for. */
    public static Digraph of(DependencyGraph dependencies) {
        int[][] out = new int[dependencies.size()][];
        Arrays.setAll(out, dependencies::blockers);
        return of(out);
    }

    /** The number of vertices. */
    public int size() {
        return out.length;
    }

    /** The number of arcs. */
    public int arcs() {
        return arcs;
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

    /** This digraph with every arc turned round. */
    public Digraph reversed() {
        return new Digraph(in, out);
    }

    /** The subdigraph on the given sorted vertices, numbered by their index among them. */
    public Digraph induced(int[] vertices) {
        int[][] heads = new int[vertices.length][];
        IntList kept = new IntList();
        for (int i = 0; i < vertices.length; i++) {
            kept.clear();
            for (int head : out[vertices[i]]) {
                int index = Arrays.binarySearch(vertices, head);
                if (index >= 0) {
                    kept.add(index);
                }
            }
            heads[i] = kept.toArray();
        }
        return of(heads);
    }

    /** The strong components that hold a cycle, each after all that it has a path to. */
    public List<Part> cyclicParts() {
        int[] label = StrongComponents.label(out);
        int[] count = new int[size()];
        for (int component : label) {
            count[component]++;
        }
        int[][] members = new int[size()][];
        Arrays.setAll(members, component -> new int[count[component]]);
        for (int v = size() - 1; v >= 0; v--) {
            members[label[v]][--count[label[v]]] = v;
        }
        List<Part> parts = new ArrayList<>();
        for (int[] vertices : members) {
            if (vertices.length > 1 || (vertices.length == 1 && hasArc(vertices[0], vertices[0]))) {
                parts.add(new Part(induced(vertices), vertices));
            }
        }
        return parts;
    }
}
