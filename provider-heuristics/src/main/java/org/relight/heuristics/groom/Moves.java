package org.relight.heuristics.groom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.design.Plant;

/**
 * The moves of the search. Each takes some traffic off the network and carries it again. If that needed a new lightpath
 * and does not pay, the move goes on by closing that one in turn.
 */
final class Moves {
    private static final int LONGEST_CHAIN = 2;
    /** A move is given up once it is so many new lightpaths above what it may cost. */
    private static final double ALLOWANCE = 1.5;

    private static final int TOURNAMENT = 3;
    /** The moves of each kind in a hundred. The rest reroute. */
    private static final int CLOSING = 30;

    private static final int BYPASSING = 20;

    private final Grooming grooming;
    private final Topology topology;
    private final Plant plant;
    private final TrafficRouter router;
    private final RandomGenerator random;
    private final List<Ride> taken = new ArrayList<>();
    private long[] amounts = new long[16];
    private double ceiling;

    Moves(Grooming grooming, TrafficRouter router, RandomGenerator random) {
        this.grooming = grooming;
        this.router = router;
        this.random = random;
        topology = grooming.topology;
        plant = topology.plant;
    }

    /** Tries a random move, and keeps it if it raises the energy by no more than a threshold. */
    boolean attempt(double threshold) {
        int period = random.nextInt(topology.periods);
        Trunk trunk = pick(period);
        grooming.begin();
        taken.clear();
        router.barredArc = -1;
        int kind = random.nextInt(100);
        ceiling = threshold
                + ALLOWANCE
                        * (topology.newTrunkCost(period) + topology.weights.crowding + (router.makesTrunks() ? 1 : 0));
        boolean done = trunk.lit[period] > 0
                && (kind < CLOSING
                        ? close(trunk, period)
                        : (kind < CLOSING + BYPASSING && router.makesTrunks())
                                ? bypass(trunk, period)
                                : reroute(trunk, period));
        for (int link = 0; done; link++) {
            grooming.settle();
            if (topology.energy <= threshold || link == LONGEST_CHAIN || grooming.opened.isEmpty()) {
                break;
            }
            int next = random.nextInt(grooming.opened.size());
            Trunk gained = grooming.opened.get(next);
            grooming.opened.set(next, grooming.opened.get(grooming.opened.size() - 1));
            grooming.opened.remove(grooming.opened.size() - 1);
            int when = grooming.openedIn.removeUnordered(next);
            done = gained.lit[when] == 0 || close(gained, when);
        }
        boolean keep = done && topology.energy <= threshold;
        grooming.end(keep);
        return keep;
    }

    /** The better of some trunks: one that overuses something, or else one whose last lightpath carries little. */
    private Trunk pick(int period) {
        Trunk best = topology.trunks.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int draws = 0, tries = 0; draws < TOURNAMENT && tries < 20; tries++) {
            Trunk trunk = topology.trunks.get(random.nextInt(topology.trunks.size()));
            if (trunk.lit[period] > 0) {
                draws++;
                double key = (double) (remainder(trunk, period)
                        - (topology.limits[period].isOverused(trunk.resources) ? plant.capacity : 0));
                best = key < least ? trunk : best;
                least = Math.min(key, least);
            }
        }
        return best;
    }

    private long remainder(Trunk trunk, int period) {
        return trunk.load[period] - (trunk.lit[period] - 1) * plant.capacity;
    }

    /** Darkens one lightpath of a trunk. Where changes count, mostly in the whole run of periods that has as many. */
    private boolean close(Trunk trunk, int period) {
        int level = trunk.lit[period];
        boolean whole = topology.weights.change > 0 && random.nextInt(4) > 0;
        int first = period;
        while (whole && first > 0 && trunk.lit[first - 1] == level) {
            first--;
        }
        grooming.touch(trunk);
        trunk.barredIn = grooming.move;
        if (router.makesTrunks() && random.nextBoolean()) {
            router.barredArc = trunk.route.arcs[random.nextInt(trunk.hops)];
        }
        for (int t = first; t < topology.periods && trunk.lit[t] == level && (whole || t == period); t++) {
            List<Ride> rides = trunk.rides.get(t);
            for (long left = remainder(trunk, t); left > 0; ) {
                Ride ride = rides.get(random.nextInt(rides.size()));
                left -= take(ride, Math.min(left, ride.amount));
            }
            if (trunk.lit[t] == level) {
                topology.light(trunk, t, -1);
            }
        }
        return carryTaken();
    }

    /** Takes a few rides off a trunk, up to a lightpath's worth of each. */
    private boolean reroute(Trunk trunk, int period) {
        List<Ride> rides = trunk.rides.get(period);
        for (int count = rides.isEmpty() ? 0 : 1 + random.nextInt(3); count > 0; count--) {
            Ride ride = rides.get(random.nextInt(rides.size()));
            take(ride, Math.min(ride.amount, plant.capacity));
        }
        return !taken.isEmpty() && carryTaken();
    }

    /** Joins a lightpath of a trunk and one of the next into one, for the traffic that takes both. */
    private boolean bypass(Trunk trunk, int period) {
        List<Ride> rides = trunk.rides.get(period);
        int offset = random.nextInt(Math.max(1, rides.size()));
        Trunk next = null;
        long left = plant.capacity;
        for (int i = 0; i < rides.size() && left > 0; i++) {
            Ride ride = rides.get((offset + i) % rides.size());
            Trunk after = following(ride, trunk);
            next = next == null ? after : next;
            if (after != null && after.equals(next)) {
                left -= take(ride, Math.min(left, ride.amount));
            }
        }
        if (next == null) {
            return false;
        }
        int[] arcs = Arrays.copyOf(trunk.route.arcs, trunk.hops + next.hops);
        System.arraycopy(next.route.arcs, 0, arcs, trunk.hops, next.hops);
        if (!isSimple(arcs)) {
            return carryTaken();
        }
        Trunk joined = topology.trunk(plant.route(arcs));
        grooming.touch(joined);
        topology.light(joined, period, 1);
        for (Trunk part : List.of(trunk, next)) {
            grooming.opened.add(part);
            grooming.openedIn.add(period);
        }
        return carryTaken();
    }

    private static @Nullable Trunk following(Ride ride, Trunk trunk) {
        for (int i = 1; i < ride.trunks.length; i++) {
            if (ride.trunks[i - 1].equals(trunk)) {
                return ride.trunks[i];
            }
        }
        return null;
    }

    private boolean isSimple(int[] arcs) {
        for (int i = 1; i < arcs.length; i++) {
            for (int j = 0; j < i; j++) {
                if (plant.tail[arcs[j]] == plant.head[arcs[i]]) {
                    return false;
                }
            }
        }
        return true;
    }

    private long take(Ride ride, long amount) {
        if (amount > 0) {
            if (taken.size() == amounts.length) {
                amounts = Arrays.copyOf(amounts, 2 * amounts.length);
            }
            amounts[taken.size()] = amount;
            taken.add(ride);
            grooming.release(ride, amount);
        }
        return amount;
    }

    private boolean carryTaken() {
        boolean done = true;
        for (int i = 0; i < taken.size() && done; i++) {
            done = router.carry(taken.get(i).period, taken.get(i).demand, amounts[i], random.nextInt(4) > 0, ceiling);
        }
        taken.clear();
        return done;
    }
}
