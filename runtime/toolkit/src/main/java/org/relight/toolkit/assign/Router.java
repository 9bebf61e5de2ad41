package org.relight.toolkit.assign;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.relight.toolkit.graph.IntList;

/** Breadth-first search for a route with the fewest hops within a demand's reach. It reuses its arrays. */
public final class Router {
    private static final int[] NONE = {};

    private final Mesh mesh;
    private final double[] leastKm;
    private final IntList arc = new IntList();
    private final IntList parent = new IntList();
    private double[] km = new double[64];

    /** Prepares searches on a mesh. */
    public Router(Mesh mesh) {
        this.mesh = mesh;
        leastKm = new double[mesh.nodes()];
    }

    /** The arcs of such a route over the open arcs; empty if there is none. */
    public int[] route(Call call, IntPredicate open) {
        // A node is visited again only by a shorter route, which matters only under a reach in km.
        double scale = call.maxKm() == Double.POSITIVE_INFINITY ? 0 : 1;
        Arrays.fill(leastKm, Double.POSITIVE_INFINITY);
        leastKm[call.source()] = 0;
        arc.clear();
        parent.clear();
        arc.add(-1);
        parent.add(-1);
        int label = 0;
        for (int hops = 1; hops <= call.maxHops() && label < arc.size(); hops++) {
            for (int end = arc.size(); label < end; label++) {
                for (int next : mesh.out[label == 0 ? call.source() : mesh.head[arc.get(label)]]) {
                    double length = km[label] + scale * mesh.km[next];
                    int node = mesh.head[next];
                    if (length < leastKm[node]
                            && length <= call.maxKm()
                            && mesh.admits(next, call.duplex())
                            && open.test(next)) {
                        leastKm[node] = length;
                        add(next, label, length);
                        if (node == call.target()) {
                            return trace(hops);
                        }
                    }
                }
            }
        }
        return NONE;
    }

    private void add(int next, int from, double length) {
        if (arc.size() == km.length) {
            km = Arrays.copyOf(km, 2 * km.length);
        }
        km[arc.size()] = length;
        arc.add(next);
        parent.add(from);
    }

    private int[] trace(int hops) {
        int[] route = new int[hops];
        for (int label = arc.size() - 1, hop = hops - 1; hop >= 0; label = parent.get(label), hop--) {
            route[hop] = arc.get(label);
        }
        return route;
    }
}
