package org.relight.heuristics.groom;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relight.api.design.Metric;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.design.Route;
import org.relight.toolkit.order.Orders;

/**
 * What lightpaths use up in one period, and the price of using too much. The price of a resource rises while it is
 * overused, so the search may pass through designs that do not fit and is pushed out of them.
 */
final class Limits {
    private static final double RISE = 1.02;
    private static final double FALL = 0.998;
    private static final double LEAST_PRICE = 1;
    private static final double MOST_PRICE = 1e5;

    private final Plant plant;
    private final boolean levelled;

    /** Resources lie in this order: transmitters, receivers, arcs, arcs for longer lightpaths, arcs up to a level. */
    private final int arcs;

    private final int transits;
    private final int levels;
    private final int[] used;
    private final int[] limit;
    private final double[] price;
    private int excess;

    Limits(Plant plant) {
        this.plant = plant;
        levelled = plant.minds(Metric.MAX_LINK_LOAD);
        arcs = 2 * plant.nodes();
        transits = arcs + plant.arcs();
        levels = transits + plant.arcs();
        used = new int[levels + plant.arcs()];
        limit = new int[used.length];
        price = new double[used.length];

        Arrays.fill(limit, Plant.UNLIMITED);
        System.arraycopy(plant.ports, 0, limit, 0, plant.nodes());
        System.arraycopy(plant.ports, 0, limit, plant.nodes(), plant.nodes());
        System.arraycopy(plant.room, 0, limit, arcs, plant.arcs());
        Arrays.fill(price, 0, levels, 4 * LEAST_PRICE);
    }

    int[] resources(Route route) {
        IntStream ends = IntStream.of(route.from, plant.nodes() + route.to).filter(r -> limit[r] < Plant.UNLIMITED);
        IntStream kinds = IntStream.of(arcs, route.hops() > 1 ? transits : -1, levelled ? levels : -1)
                .filter(kind -> kind >= 0);
        return IntStream.concat(
                        ends, kinds.flatMap(kind -> Arrays.stream(route.arcs).map(arc -> kind + arc)))
                .toArray();
    }

    /** Takes one of each resource, or gives it back with a count of -1. Returns the change of energy. */
    double take(int[] resources, int count) {
        double cost = 0;
        for (int r : resources) {
            used[r] += count;
            if (used[r] - Math.min(count, 0) > limit[r]) {
                cost += count * price[r];
                excess += r < levels ? count : 0;
            }
        }
        return cost;
    }

    double cost(int[] resources) {
        double cost = 0;
        for (int r : resources) {
            cost += cost(r);
        }
        return cost;
    }

    private double cost(int resource) {
        return used[resource] >= limit[resource] ? price[resource] : 0;
    }

    double startCost(int node) {
        return cost(node);
    }

    double endCost(int node) {
        return cost(plant.nodes() + node);
    }

    double passingCost(int arc) {
        return cost(arcs + arc) + cost(transits + arc) + cost(levels + arc);
    }

    boolean isOverused(int[] resources) {
        for (int r : resources) {
            if (used[r] > limit[r]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the lightpaths are within all transceivers and links. */
    boolean fits() {
        return excess == 0;
    }

    int highestLoad() {
        int highest = 0;
        for (int r = arcs; r < transits; r++) {
            highest = Math.max(highest, used[r]);
        }
        return highest;
    }

    /** Moves the prices, and aims just below the highest link load if that counts. */
    void adapt(double crowding, boolean pressing) {
        for (int r = 0; r < levels; r++) {
            price[r] = Math.max(LEAST_PRICE, Math.min(MOST_PRICE, price[r] * (used[r] > limit[r] ? RISE : FALL)));
        }
        int aim = levelled ? highestLoad() - 1 : 0;
        for (int r = levels; levelled && r < used.length; r++) {
            limit[r] = Math.min(aim, limit[r] + (pressing ? 0 : 1));
            price[r] = pressing
                    ? Math.max(crowding, Math.min(8 * crowding, price[r] * (used[r] > limit[r] ? RISE : FALL)))
                    : crowding;
        }
    }

    /** Lets fewer of the longer lightpaths over the arc that they crowd most, since no wavelengths were found for them. */
    void tighten(Outline failed) {
        int[] passing = new Outline(
                        failed.lights().stream()
                                .filter(light -> light.route().hops() > 1)
                                .toList(),
                        List.of())
                .loads(plant);
        int arc = Orders.sortedBy(passing.length, a -> -(double) passing[a] / Math.max(1, plant.room[a]))[0];
        int r = transits + arc;
        excess -= Math.max(0, used[r] - limit[r]);
        limit[r] = Math.min(limit[r], Math.max(0, passing[arc] - 1 - passing[arc] / 20));
        excess += Math.max(0, used[r] - limit[r]);
    }
}
