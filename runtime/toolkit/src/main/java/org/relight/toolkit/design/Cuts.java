package org.relight.toolkit.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relight.toolkit.graph.IntList;

/** Sets of nodes whose border may be a bottleneck. */
public final class Cuts {
    private static final int MOST_FOR_ALL = 12;
    private static final int MOST_CUTS = 6000;

    private Cuts() {}

    /**
     * On a small network all sets. Otherwise single nodes, the ends of each link, the nodes that are nearer to one of
     * those ends than to the other, and the balls around each node. The smaller come first, each before its complement.
     */
    public static List<boolean[]> of(Plant plant) {
        int n = plant.nodes();
        Set<BitSet> sets = new LinkedHashSet<>();
        if (n <= MOST_FOR_ALL) {
            IntStream.range(1, 1 << n).forEach(bits -> sets.add(BitSet.valueOf(new long[] {bits})));
        } else {
            int[][] hops =
                    IntStream.range(0, n).mapToObj(v -> hopsFrom(plant, v)).toArray(int[][]::new);
            IntStream.range(0, n).forEach(v -> sets.add(where(n, u -> u == v)));
            IntStream.range(0, n).forEach(v -> sets.add(where(n, u -> hops[v][u] < n)));
            for (int arc = 0; arc < plant.arcs() && sets.size() < MOST_CUTS; arc++) {
                int a = plant.tail[arc];
                int b = plant.head[arc];
                sets.add(where(n, u -> u == a || u == b));
                sets.add(where(n, u -> hops[a][u] < hops[b][u]));
            }
            for (int radius = 1, known = 0; sets.size() > known && sets.size() < MOST_CUTS; radius++) {
                known = sets.size();
                int most = radius;
                IntStream.range(0, n).forEach(v -> sets.add(where(n, u -> hops[v][u] <= most)));
            }
        }
        Set<BitSet> both = new LinkedHashSet<>();
        sets.stream()
                .filter(set -> !set.isEmpty() && set.cardinality() < n)
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .forEach(set -> both.addAll(List.of(set, where(n, u -> !set.get(u)))));
        List<boolean[]> cuts = new ArrayList<>();
        for (BitSet set : both) {
            boolean[] inside = new boolean[n];
            set.stream().forEach(v -> inside[v] = true);
            cuts.add(inside);
        }
        return cuts;
    }

    /** The arcs that leave a set. */
    public static int[] border(Plant plant, boolean[] inside) {
        return IntStream.range(0, plant.arcs())
                .filter(arc -> inside[plant.tail[arc]] && !inside[plant.head[arc]])
                .toArray();
    }

    private static BitSet where(int nodes, IntPredicate test) {
        return IntStream.range(0, nodes).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** A node that cannot be reached is as many hops away as there are nodes. */
    private static int[] hopsFrom(Plant plant, int source) {
        int[] hops = new int[plant.nodes()];
        Arrays.fill(hops, hops.length);
        hops[source] = 0;
        IntList queue = new IntList();
        queue.add(source);
        for (int i = 0; i < queue.size(); i++) {
            for (int arc : plant.out[queue.get(i)]) {
                if (hops[plant.head[arc]] == hops.length) {
                    hops[plant.head[arc]] = hops[queue.get(i)] + 1;
                    queue.add(plant.head[arc]);
                }
            }
        }
        return hops;
    }
}
