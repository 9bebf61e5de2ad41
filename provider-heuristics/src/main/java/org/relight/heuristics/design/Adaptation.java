package org.relight.heuristics.design;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Plant;

/** One step of {@link AdaptiveDesigner}: measure the loads under a mix of two matrices, and make at most one change. */
final class Adaptation {
    private final Plant plant;
    private final LiveNetwork network;
    private final int[][] trees;
    private final long[][] demand;

    Adaptation(Plant plant, LiveNetwork network, int period, double part) {
        this.plant = plant;
        this.network = network;
        int n = plant.nodes();
        int[][] neighbours = IntStream.range(0, n)
                .mapToObj(v -> network.neighbours(v, bundle -> !bundle.lights.isEmpty()))
                .toArray(int[][]::new);
        trees = IntStream.range(0, n)
                .mapToObj(v -> network.tree(v, u -> neighbours[u]))
                .toArray(int[][]::new);
        demand = new long[n][n];
        mix(plant.traffic(period - 1), 1 - part);
        mix(plant.traffic(period), part);
        network.lit().forEach(bundle -> bundle.load = 0);
        for (int s = 0; s < n; s++) {
            for (int d = 0; d < n; d++) {
                for (int v = d; demand[s][d] > 0 && trees[s][v] >= 0; v = trees[s][v]) {
                    network.bundle(trees[s][v], v).load += demand[s][d];
                }
            }
        }
    }

    private void mix(Matrix traffic, double part) {
        for (int k = 0; k < traffic.size(); k++) {
            demand[traffic.source[k]][traffic.target[k]] += (long) (part * traffic.amount[k]);
        }
    }

    void adapt(double low, double high) {
        List<LiveNetwork.Bundle> bundles = network.lit();
        Comparator<LiveNetwork.Bundle> byLoad = Comparator.comparingDouble(bundle -> load(bundle, 0));
        for (LiveNetwork.Bundle bundle : bundles.stream()
                .filter(each -> load(each, 0) > high)
                .sorted(byLoad.reversed())
                .toList()) {
            if (relieve(bundle)) {
                return;
            }
        }
        for (LiveNetwork.Bundle bundle : bundles.stream()
                .filter(each -> load(each, 0) < low)
                .sorted(byLoad)
                .toList()) {
            if ((bundle.lights.size() == 1 || load(bundle, 1) <= high) && drop(bundle)) {
                return;
            }
        }
    }

    private double load(LiveNetwork.Bundle bundle, int fewer) {
        return (double) bundle.load / plant.capacity / (bundle.lights.size() - fewer);
    }

    /** A new lightpath goes to the largest demand that uses the bundle as one of several, or else beside it. */
    private boolean relieve(LiveNetwork.Bundle bundle) {
        int from = bundle.from;
        int to = bundle.to;
        long largest = 0;
        for (int s = 0; s < trees.length; s++) {
            for (int d = 0; trees[s][bundle.to] == bundle.from && d < trees.length; d++) {
                if (demand[s][d] > largest && trees[s][d] != s && passes(trees[s], d, bundle.to)) {
                    largest = demand[s][d];
                    from = s;
                    to = d;
                }
            }
        }
        return network.light(from, to) || network.light(bundle.from, bundle.to);
    }

    private static boolean passes(int[] tree, int last, int node) {
        int v = last;
        while (v >= 0 && v != node) {
            v = tree[v];
        }
        return v == node;
    }

    /** The topology has to stay connected. */
    private boolean drop(LiveNetwork.Bundle bundle) {
        Light light = network.darken(bundle);
        if (network.tree(bundle.from, v -> network.neighbours(v, each -> !each.lights.isEmpty()))[bundle.to] < 0) {
            network.relight(light);
            return false;
        }
        if (bundle.lights.isEmpty()) {
            bundle.load = 0;
        }
        return true;
    }
}
