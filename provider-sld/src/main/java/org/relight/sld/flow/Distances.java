package org.relight.sld.flow;

import java.util.Arrays;
import org.relight.toolkit.assign.Mesh;

/** Dijkstra's algorithm on a mesh, with lengths on the arcs. It reuses its arrays. An infinite length closes an arc. */
public final class Distances {
    /** The distance of each node in the last search. */
    public final double[] distance;

    /** The arc by which each reached node was reached. */
    final int[] via;

    /** The reached nodes, nearest first. */
    final int[] order;

    private final Mesh mesh;
    private final int[] heap;
    private final int[] slot;
    private int size;

    /** Prepares searches on a mesh. */
    public Distances(Mesh mesh) {
        this.mesh = mesh;
        distance = new double[mesh.nodes()];
        via = new int[mesh.nodes()];
        order = new int[mesh.nodes()];
        heap = new int[mesh.nodes()];
        slot = new int[mesh.nodes()];
    }

    /** Searches from a node or, backwards, to it. Stops at {@code goal}, which may be -1. Returns how many were reached. */
    public int search(int start, boolean backwards, double[] length, int goal) {
        int[][] arcs = backwards ? mesh.in : mesh.out;
        int[] end = backwards ? mesh.tail : mesh.head;
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        heap[0] = start;
        size = 1;
        int reached = 0;
        while (size > 0) {
            int node = pop();
            order[reached++] = node;
            if (node == goal) {
                break;
            }
            for (int arc : arcs[node]) {
                int next = end[arc];
                if (distance[node] + length[arc] < distance[next]) {
                    int at = distance[next] == Double.POSITIVE_INFINITY ? size++ : slot[next];
                    distance[next] = distance[node] + length[arc];
                    via[next] = arc;
                    raise(next, at);
                }
            }
        }
        return reached;
    }

    private void raise(int node, int from) {
        int at = from;
        for (; at > 0 && distance[heap[(at - 1) / 2]] > distance[node]; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
            slot[heap[at]] = at;
        }
        heap[at] = node;
        slot[node] = at;
    }

    private int pop() {
        int top = heap[0];
        int last = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && distance[heap[child + 1]] < distance[heap[child]] ? 1 : 0;
            if (distance[heap[child]] >= distance[last]) {
                break;
            }
            heap[at] = heap[child];
            slot[heap[at]] = at;
            at = child;
        }
        heap[at] = last;
        slot[last] = at;
        return top;
    }
}
