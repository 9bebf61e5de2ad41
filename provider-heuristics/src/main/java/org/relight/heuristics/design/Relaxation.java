package org.relight.heuristics.design;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.graph.NodeHeap;

/**
 * The linear relaxation of one period, in which a lightpath may be lit in part. That leaves a multicommodity flow on the
 * links, which is approached from its dual: any prices on the arcs give a valid bound. Amounts are in lightpaths.
 */
public final class Relaxation {
    private static final int ROUNDS = 300;

    private final Plant plant;
    private final Matrix traffic;
    private final BooleanSupplier stopped;
    private final NodeHeap heap;
    private final double[] load;
    private double[] prices;

    /** Prepares the relaxation of a period. */
    public Relaxation(Plant plant, int period, BooleanSupplier stopped) {
        this.plant = plant;
        this.stopped = stopped;
        traffic = plant.traffic(period);
        heap = new NodeHeap(plant.nodes());
        load = new double[plant.arcs()];
        prices = new double[plant.arcs()];
    }

    /** The prices behind the last bound. */
    public double[] prices() {
        return prices.clone();
    }

    /** A bound on the wavelength-links, by subgradient steps on the prices of the arcs that are too full. */
    public double wavelengthLinks() {
        double[] toll = new double[load.length];
        double[] length = new double[load.length];
        double best = 0;
        for (int round = 1; round <= ROUNDS; round++) {
            Arrays.setAll(length, arc -> 1 + toll[arc]);
            double bound = route(length)
                    - IntStream.range(0, toll.length)
                            .mapToDouble(arc -> toll[arc] * plant.room[arc])
                            .sum();
            if (bound > best) {
                best = bound;
                prices = toll.clone();
            }
            double step = 2 / Math.sqrt(round);
            Arrays.setAll(
                    toll,
                    arc -> Math.max(0, toll[arc] + step * Math.min(1, load[arc] / Math.max(1, plant.room[arc]) - 1)));
            if (Arrays.stream(toll).allMatch(price -> price == 0) || stopped.getAsBoolean()) {
                break;
            }
        }
        return best;
    }

    /** A bound on the highest load of any arc over its size, by multiplicative weights. The prices have a mean of 1. */
    double congestion(IntToDoubleFunction size) {
        double[] length = IntStream.range(0, load.length)
                .mapToDouble(arc -> plant.room[arc] > 0 ? 1 / size.applyAsDouble(arc) : 0)
                .toArray();
        double best = 0;
        for (int round = 1; round <= ROUNDS && !stopped.getAsBoolean(); round++) {
            double mean = Arrays.stream(length).average().orElse(1);
            Arrays.setAll(length, arc -> length[arc] / mean);
            double bound = route(length)
                    / IntStream.range(0, load.length)
                            .mapToDouble(arc -> length[arc] * size.applyAsDouble(arc))
                            .sum();
            if (!(bound > 0)) {
                break;
            }
            if (bound > best) {
                best = bound;
                prices = length.clone();
            }
            double step = 0.5 / Math.sqrt(round) / best;
            Arrays.setAll(
                    length,
                    arc -> length[arc] == 0
                            ? 0
                            : length[arc] * (1 + Math.min(1, step * load[arc] / size.applyAsDouble(arc))));
        }
        return best;
    }

    /** Sends every demand the shortest way, and returns the sum of amount times distance. One that has no way counts 0. */
    private double route(double[] length) {
        Arrays.fill(load, 0);
        int[] via = new int[plant.nodes()];
        int[] order = new int[plant.nodes()];
        double[] passing = new double[plant.nodes()];
        double total = 0;
        for (int k = 0; k < traffic.size(); ) {
            int source = traffic.source[k];
            int reached = 0;
            for (heap.start(source); !heap.isEmpty(); reached++) {
                order[reached] = heap.pop();
                for (int arc : plant.out[order[reached]]) {
                    if (heap.lower(plant.head[arc], heap.distance[order[reached]] + length[arc])) {
                        via[plant.head[arc]] = arc;
                    }
                }
            }
            Arrays.fill(passing, 0);
            for (; k < traffic.size() && traffic.source[k] == source; k++) {
                passing[traffic.target[k]] = (double) traffic.amount[k] / plant.capacity;
            }
            for (int i = reached - 1; i > 0; i--) {
                int arc = via[order[i]];
                load[arc] += passing[order[i]];
                total += passing[order[i]] * length[arc];
                passing[plant.tail[arc]] += passing[order[i]];
            }
        }
        return total;
    }
}
