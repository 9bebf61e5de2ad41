package org.relight.toolkit.graph;

import java.util.Arrays;

/** The labels and the queue of Dijkstra's algorithm. It reuses its arrays from one search to the next. */
public final class NodeHeap {
    /** The least distance of each node so far; infinite if it is not reached. Not to be changed. */
    public final double[] distance;

    private final int[] heap;
    private final int[] slot;
    private int size;

    /** Prepares searches over so many nodes. */
    public NodeHeap(int nodes) {
        distance = new double[nodes];
        heap = new int[nodes];
        slot = new int[nodes];
    }

    /** Starts a search. */
    public void start(int source) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        size = 0;
        lower(source, 0);
    }

    /** Whether every reached node has been taken. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Gives a node this distance if it is less than its own, and says whether. No length may be negative. */
    public boolean lower(int node, double shorter) {
        if (!(shorter < distance[node])) {
            return false;
        }
        int at = distance[node] == Double.POSITIVE_INFINITY ? size++ : slot[node];
        distance[node] = shorter;
        for (; at > 0 && distance[heap[(at - 1) / 2]] > shorter; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
            slot[heap[at]] = at;
        }
        heap[at] = node;
        slot[node] = at;
        return true;
    }

    /** Takes the nearest node. */
    public int pop() {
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
