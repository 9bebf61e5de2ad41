package org.relight.heuristics.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.relight.api.design.Design;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.design.Haul;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;

/** The traffic on a {@link LiveNetwork}, placed and released as in Algorithms 1 and 2 of Huiban and Mateus. */
final class GreedyRouting {
    private final Plant plant;
    private final LiveNetwork network;
    private final BooleanSupplier stopped;
    private Map<List<Integer>, Commodity> commodities = new LinkedHashMap<>();

    private static final class Commodity {
        final int from;
        final int to;
        final List<Haul> hauls = new ArrayList<>();

        /** What is still to be carried; negative if too much is. */
        long left;

        Commodity(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    GreedyRouting(Plant plant, LiveNetwork network, BooleanSupplier stopped) {
        this.plant = plant;
        this.network = network;
        this.stopped = stopped;
    }

    /** Takes on the demands of a period, and releases the traffic that has gone. */
    void release(Matrix traffic) {
        commodities
                .values()
                .forEach(old -> old.left =
                        -old.hauls.stream().mapToLong(haul -> haul.amount).sum());
        Map<List<Integer>, Commodity> next = new LinkedHashMap<>();
        for (int k = 0; k < traffic.size(); k++) {
            List<Integer> ends = List.of(traffic.source[k], traffic.target[k]);
            Commodity commodity = commodities.computeIfAbsent(ends, key -> new Commodity(key.get(0), key.get(1)));
            commodity.left += traffic.amount[k];
            next.put(ends, commodity);
        }
        for (Commodity commodity : commodities.values()) {
            // Parallel lightpaths pool their capacity, so of the paper's preferences only the hops tell hauls apart.
            commodity.hauls.sort(Comparator.comparingInt(haul -> haul.via.length));
            while (commodity.left < 0) {
                Haul longest = commodity.hauls.remove(commodity.hauls.size() - 1);
                shift(commodity, longest.via, -longest.amount);
                carry(commodity, longest.via);
            }
        }
        commodities = next;
    }

    void darkenEmpty() {
        for (LiveNetwork.Bundle bundle : network.lit()) {
            while (bundle.spare() >= plant.capacity) {
                network.darken(bundle);
            }
        }
    }

    /** Uses what is spare on direct lightpaths. */
    void fillDirect() {
        commodities.values().forEach(commodity -> carry(commodity, commodity.from, commodity.to));
    }

    /** Uses what is spare on the fewest lightpaths. */
    void fillIndirect() {
        for (Commodity commodity : commodities.values()) {
            while (commodity.left > 0 && !stopped.getAsBoolean()) {
                int[] via = path(commodity, node -> network.neighbours(node, bundle -> bundle.spare() > 0));
                if (via.length < 2) {
                    break;
                }
                carry(commodity, via);
            }
        }
    }

    /** Algorithm 1. Returns the ends of a demand that it fails on, if there is one. */
    Optional<List<Integer>> build() {
        for (long least : new long[] {plant.capacity, 1}) {
            for (Commodity commodity : commodities.values()) {
                while (commodity.left >= least
                        && !stopped.getAsBoolean()
                        && network.light(commodity.from, commodity.to)) {
                    carry(commodity, commodity.from, commodity.to);
                }
            }
        }
        fillDirect();
        for (Commodity commodity : commodities.values()) {
            boolean going = true;
            while (going && commodity.left > 0 && !stopped.getAsBoolean()) {
                going = buildChain(commodity);
            }
        }
        fillIndirect();
        return commodities.entrySet().stream()
                .filter(entry -> entry.getValue().left > 0)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The lightpaths of a chain are each possible alone, and may still be in each other's way. */
    private boolean buildChain(Commodity commodity) {
        int[] via = path(commodity, network::reachable);
        for (int i = 1; i < via.length; i++) {
            if (!network.light(via[i - 1], via[i])) {
                return false;
            }
        }
        if (via.length > 1) {
            carry(commodity, via);
        }
        return via.length > 1;
    }

    private int[] path(Commodity commodity, IntFunction<int[]> neighbours) {
        return LiveNetwork.path(network.tree(commodity.from, neighbours), commodity.to);
    }

    private void carry(Commodity commodity, int... via) {
        long amount = commodity.left;
        for (int i = 1; i < via.length; i++) {
            amount = Math.min(amount, network.bundle(via[i - 1], via[i]).spare());
        }
        if (amount > 0) {
            shift(commodity, via, amount);
            commodity.hauls.add(new Haul(via, amount));
        }
    }

    private void shift(Commodity commodity, int[] via, long amount) {
        commodity.left -= amount;
        for (int i = 1; i < via.length; i++) {
            network.bundle(via[i - 1], via[i]).load += amount;
        }
    }

    Outline outline() {
        return new Outline(
                network.lights(),
                commodities.values().stream()
                        .flatMap(commodity -> commodity.hauls.stream())
                        .toList());
    }

    /** Algorithm 1 to end a period: adds its outline, or says why not. */
    boolean complete(List<Outline> outlines, SolverContext<Design> context) {
        Optional<List<Integer>> stuck = build();
        if (stuck.isEmpty()) {
            outlines.add(outline());
        } else if (!stopped.getAsBoolean() && context.best().isEmpty()) {
            context.warn("It cannot carry the traffic from "
                    + plant.name(stuck.get().get(0)) + " to "
                    + plant.name(stuck.get().get(1)) + " in period "
                    + plant.problem.scenario().traffic().get(outlines.size()).period() + ".");
        }
        return stuck.isEmpty();
    }
}
