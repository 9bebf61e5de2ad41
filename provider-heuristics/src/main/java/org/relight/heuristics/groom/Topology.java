package org.relight.heuristics.groom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.api.design.Metric;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.design.Route;
import org.relight.toolkit.graph.IntList;

/** The lightpaths of a block of periods, as counts on trunks, with their share of the energy. Changes can be undone. */
final class Topology {
    final Plant plant;
    final Weights weights;
    final int periods;
    final Limits[] limits;
    final List<Trunk> trunks = new ArrayList<>();
    final List<List<Trunk>> leaving = new ArrayList<>();

    /** Only differences within one move mean anything, since weights and prices change between moves. */
    double energy;

    /** The part of the cost of a new lightpath that routing sees, apart from what it overuses. */
    double openingShare = 1;

    int wavelengthLinks;
    int changes;

    private final boolean hasInitial;
    private final Map<Route, Trunk> byRoute = new HashMap<>();
    private final Map<Integer, long[] @Nullable []> flowsByEnds = new HashMap<>();
    private final List<Trunk> changed = new ArrayList<>();
    private final IntList changedHow = new IntList();

    Topology(Plant plant, Weights weights, int periods) {
        this.plant = plant;
        this.weights = weights;
        this.periods = periods;
        limits = Stream.generate(() -> new Limits(plant)).limit(periods).toArray(Limits[]::new);
        IntStream.range(0, plant.nodes()).forEach(v -> leaving.add(new ArrayList<>()));
        Arrays.stream(plant.out).flatMapToInt(Arrays::stream).forEach(arc -> trunk(plant.route(arc)));
        hasInitial = plant.initial().isPresent() && plant.minds(Metric.LIGHTPATH_CHANGES);
        for (Light light : hasInitial ? plant.initial().orElseThrow() : List.<Light>of()) {
            changes += light.route().hops();
            if (Arrays.stream(light.route().arcs)
                    .noneMatch(arc -> plant.link(arc).reserved().contains(light.wavelength()))) {
                trunk(light.route()).litBefore++;
            }
        }
    }

    /** The trunk of a route, which is made if need be. */
    Trunk trunk(Route route) {
        Trunk trunk = byRoute.get(route);
        if (trunk == null) {
            int sources = plant.minds(Metric.ROUTING_CHANGES) ? plant.nodes() : 0;
            long[] @Nullable [] flows = sources == 0
                    ? new long[0][]
                    : flowsByEnds.computeIfAbsent(route.from * sources + route.to, key -> new long[sources][]);
            trunk = new Trunk(route, limits[0].resources(route), periods, flows);
            byRoute.put(route, trunk);
            trunks.add(trunk);
            leaving.get(route.from).add(trunk);
        }
        return trunk;
    }

    /** Forgets the longer trunks that are dark in every period. Only between moves. */
    void prune() {
        Predicate<Trunk> dark = trunk -> trunk.hops > 1 && trunk.litBefore == 0 && isDark(trunk);
        if (trunks.removeIf(dark)) {
            byRoute.values().removeIf(dark);
            leaving.forEach(list -> list.removeIf(dark));
        }
    }

    private static boolean isDark(Trunk trunk) {
        for (int count : trunk.lit) {
            if (count > 0) {
                return false;
            }
        }
        return true;
    }

    /** Lights one more lightpath, or darkens one with a count of -1. */
    void light(Trunk trunk, int period, int count) {
        changed.add(trunk);
        changedHow.add(count > 0 ? period : ~period);
        apply(trunk, period, count);
    }

    private void apply(Trunk trunk, int period, int count) {
        int steps = count * trunk.hops * stepsOfRise(trunk, period, trunk.lit[period] + Math.min(0, count));
        trunk.lit[period] += count;
        wavelengthLinks += count * trunk.hops;
        changes += steps;
        energy += count * trunk.hops * weights.link
                + steps * weights.change
                + limits[period].take(trunk.resources, count);
    }

    /** How the differences to the periods on both sides grow if a trunk rises from a level. */
    private int stepsOfRise(Trunk trunk, int period, int level) {
        int before = period > 0 ? trunk.lit[period - 1] : hasInitial ? trunk.litBefore : -1;
        int after = period + 1 < periods ? trunk.lit[period + 1] : -1;
        return (before < 0 ? 0 : level >= before ? 1 : -1) + (after < 0 ? 0 : level >= after ? 1 : -1);
    }

    /** What one more lightpath would cost; never less than nothing. */
    double openingCost(Trunk trunk, int period) {
        int steps = weights.change == 0 ? 0 : stepsOfRise(trunk, period, trunk.lit[period]);
        return trunk.hops * openingCost(steps) + limits[period].cost(trunk.resources);
    }

    /** The same for each hop of a new trunk. */
    double newTrunkCost(int period) {
        return openingCost((period > 0 || hasInitial ? 1 : 0) + (period + 1 < periods ? 1 : 0));
    }

    /** Where changes are dear, a lightpath is better kept for all periods. */
    private double openingCost(int steps) {
        double always = periods * weights.link + (hasInitial ? weights.change : 0);
        return openingShare * Math.max(0, Math.min(always, weights.link + steps * weights.change));
    }

    /** Darkens idle lightpaths, and lights idle ones that save changes, a run of equal periods at a time, while it pays. */
    void settle(Trunk trunk) {
        for (boolean again = true; again; ) {
            again = false;
            for (int first = 0, last; first < periods && !again; first = last + 1) {
                int level = trunk.lit[first];
                last = first;
                while (last + 1 < periods && trunk.lit[last + 1] == level) {
                    last++;
                }
                boolean valley = (first > 0 ? trunk.lit[first - 1] : trunk.litBefore) > level
                        || (last + 1 < periods && trunk.lit[last + 1] > level);
                again = (valley && weights.change > 0 && tryShift(trunk, first, last, 1))
                        || tryLowering(trunk, first, last);
            }
        }
    }

    private boolean tryLowering(Trunk trunk, int first, int last) {
        for (int from = first, to = first; to <= last + 1; to++) {
            if (to > last || trunk.load[to] > (trunk.lit[to] - 1) * plant.capacity) {
                if (from < to && tryShift(trunk, from, to - 1, -1)) {
                    return true;
                }
                from = to + 1;
            }
        }
        return false;
    }

    private boolean tryShift(Trunk trunk, int first, int last, int count) {
        int mark = changed.size();
        double before = energy;
        for (int t = first; t <= last; t++) {
            light(trunk, t, count);
        }
        boolean pays = energy < before - 1e-3 * weights.finest;
        if (!pays) {
            undo(mark);
        }
        return pays;
    }

    /** Takes back all changes but the first so many of this move. */
    void undo(int kept) {
        while (changed.size() > kept) {
            int how = changedHow.pop();
            apply(changed.remove(changed.size() - 1), how < 0 ? ~how : how, how < 0 ? 1 : -1);
        }
    }

    /** Starts a move. */
    void begin() {
        changed.clear();
        changedHow.clear();
        energy = 0;
    }
}
