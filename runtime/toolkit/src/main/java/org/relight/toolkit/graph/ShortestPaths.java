package org.relight.toolkit.graph;

/** Dijkstra's algorithm with lengths on the vertices. It reuses its arrays from one search to the next. */
public final class ShortestPaths {
    private final Digraph graph;
    private final double[] distance;
    private final int[] parent;
    private final int[] seenIn;
    private final int[] reached;
    private final int[] heap;
    private int heapSize;
    private int reachedCount;
    private int search;

    /** Prepares searches on a digraph. */
    public ShortestPaths(Digraph graph) {
        this.graph = graph;
        distance = new double[graph.size()];
        parent = new int[graph.size()];
        seenIn = new int[graph.size()];
        reached = new int[graph.size()];
        heap = new int[graph.size()];
    }

    /** Finds all vertices nearer than a radius. The length of a path counts both its ends. */
    public void search(int source, double[] length, double radius) {
        search++;
        reachedCount = 0;
        seenIn[source] = search;
        distance[source] = length[source];
        push(source);
        while (heapSize > 0) {
            int v = pop();
            reached[reachedCount++] = v;
            for (int w : graph.out(v)) {
                // All arcs into a vertex cost the same, so the first to reach it is the best.
                if (seenIn[w] != search && distance[v] + length[w] < radius) {
                    seenIn[w] = search;
                    distance[w] = distance[v] + length[w];
                    parent[w] = v;
                    push(w);
                }
            }
        }
    }

    /** How many vertices the last search reached. */
    public int reachedCount() {
        return reachedCount;
    }

    /** The reached vertices, nearest first. */
    public int reached(int index) {
        return reached[index];
    }

    /** The vertex before a reached one, other than the source. */
    public int parent(int v) {
        return parent[v];
    }

    private void push(int v) {
        int at = heapSize++;
        for (; at > 0 && distance[heap[(at - 1) / 2]] > distance[v]; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = v;
    }

    private int pop() {
        int top = heap[0];
        int last = heap[--heapSize];
        int at = 0;
        for (int child = 1; child < heapSize; child = 2 * at + 1) {
            if (child + 1 < heapSize && distance[heap[child + 1]] < distance[heap[child]]) {
                child++;
            }
            if (distance[heap[child]] >= distance[last]) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return top;
    }
}
