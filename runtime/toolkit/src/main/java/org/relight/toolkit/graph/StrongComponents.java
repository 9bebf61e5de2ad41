package org.relight.toolkit.graph;

import java.util.Arrays;

/** Tarjan's algorithm, without recursion, in linear time. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Numbers the strong components so that no arc leads to a higher number, and returns that of each vertex. */
    public static int[] label(int[][] out) {
        int n = out.length;
        int[] label = new int[n];
        Arrays.fill(label, -1);
        int[] discovered = new int[n];
        int[] low = new int[n];
        int[] nextArc = new int[n];
        IntList path = new IntList();
        IntList open = new IntList();
        int clock = 0;
        int components = 0;
        for (int root = 0; root < n; root++) {
            if (discovered[root] == 0) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int v = path.get(path.size() - 1);
                if (discovered[v] == 0) {
                    discovered[v] = ++clock;
                    low[v] = clock;
                    open.add(v);
                }
                if (nextArc[v] == out[v].length) {
                    path.pop();
                    if (low[v] == discovered[v]) {
                        while (label[v] < 0) {
                            label[open.pop()] = components;
                        }
                        components++;
                    }
                } else if (discovered[out[v][nextArc[v]]] == 0) {
                    path.add(out[v][nextArc[v]]);
                } else {
                    int head = out[v][nextArc[v]++];
                    if (label[head] < 0) {
                        low[v] = Math.min(low[v], low[head]);
                    }
                }
            }
        }
        return label;
    }
}
