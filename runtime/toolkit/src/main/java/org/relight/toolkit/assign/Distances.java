package org.relight.toolkit.assign;

import org.relight.toolkit.graph.NodeHeap;

/** Dijkstra's algorithm on a mesh, with lengths on the arcs. It reuses its arrays. An infinite length closes an arc. */
public final class Distances {
    /** The distance of each node in the last search. */
    public final double[] distance;

    /** The arc by which each reached node was reached. */
    public final int[] via;

    /** The reached nodes, nearest first. */
    public final int[] order;

    private final Mesh mesh;
    private final NodeHeap heap;

    /** Prepares searches on a mesh. */
    public Distances(Mesh mesh) {
        this.mesh = mesh;
        heap = new NodeHeap(mesh.nodes());
        distance = heap.distance;
        via = new int[mesh.nodes()];
        order = new int[mesh.nodes()];
    }

    /** Searches from a node or, backwards, to it. Stops at {@code goal}, which may be -1. Returns how many were reached. */
    public int search(int start, boolean backwards, double[] length, int goal) {
        int[][] arcs = backwards ? mesh.in : mesh.out;
        int[] end = backwards ? mesh.tail : mesh.head;
        heap.start(start);
        int reached = 0;
        while (!heap.isEmpty()) {
            int node = heap.pop();
            order[reached++] = node;
            if (node == goal) {
                break;
            }
            for (int arc : arcs[node]) {
                if (heap.lower(end[arc], distance[node] + length[arc])) {
                    via[end[arc]] = arc;
                }
            }
        }
        return reached;
    }
}
