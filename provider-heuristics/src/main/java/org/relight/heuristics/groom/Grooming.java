package org.relight.heuristics.groom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.design.Metric;
import org.relight.toolkit.design.Haul;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.graph.IntList;

/**
 * The traffic of a block of periods on its {@link Topology}. Invariant: every trunk has enough lightpaths for its load.
 * A move is made between {@link #begin} and {@link #end}, which keeps it or takes it back.
 */
final class Grooming {
    final Topology topology;
    final Matrix[] traffic;

    /** The trunks that the move has touched. */
    final List<Trunk> touched = new ArrayList<>();

    /** The trunks that gained a lightpath for their load in the move, and the period of each. */
    final List<Trunk> opened = new ArrayList<>();

    final IntList openedIn = new IntList();

    /** Counts the moves, from 1. */
    long move;

    private final Plant plant;
    private final Weights weights;
    private final List<List<List<Ride>>> rides = new ArrayList<>();
    private final long[] carried;
    private final List<Ride> shifted = new ArrayList<>();
    private long[] shiftedBy = new long[16];
    private long rerouted;

    Grooming(Plant plant, Weights weights, int first, int periods) {
        this.plant = plant;
        this.weights = weights;
        topology = new Topology(plant, weights, periods);
        traffic =
                IntStream.range(first, first + periods).mapToObj(plant::traffic).toArray(Matrix[]::new);
        carried = new long[periods];
        for (Matrix matrix : traffic) {
            rides.add(Stream.<List<Ride>>generate(() -> new ArrayList<>(2))
                    .limit(matrix.size())
                    .toList());
        }
    }

    List<Ride> rides(int period, int demand) {
        return rides.get(period).get(demand);
    }

    void begin() {
        move++;
        topology.begin();
        touched.clear();
        opened.clear();
        openedIn.clear();
    }

    void touch(Trunk trunk) {
        if (trunk.touchedIn != move) {
            trunk.touchedIn = move;
            touched.add(trunk);
        }
    }

    /** Puts traffic of a demand on the first so many trunks of an array, and lights what that needs. */
    void carry(int period, int demand, Trunk[] path, int length, long amount) {
        Ride ride = ride(period, demand, path, length);
        record(ride, amount);
        for (Trunk trunk : ride.trunks) {
            while (trunk.load[period] > trunk.lit[period] * plant.capacity) {
                topology.light(trunk, period, 1);
                opened.add(trunk);
                openedIn.add(period);
            }
        }
    }

    /** Takes traffic off a ride, and darkens the lightpaths that only it needed. */
    void release(Ride ride, long amount) {
        record(ride, -amount);
        for (Trunk trunk : ride.trunks) {
            long load = trunk.load[ride.period];
            for (int freed = plant.needed(load + amount) - plant.needed(load); freed > 0; freed--) {
                topology.light(trunk, ride.period, -1);
            }
        }
    }

    private Ride ride(int period, int demand, Trunk[] path, int length) {
        List<Ride> own = rides(period, demand);
        for (int i = 0; i < own.size(); i++) {
            if (Arrays.equals(own.get(i).trunks, 0, own.get(i).trunks.length, path, 0, length)) {
                return own.get(i);
            }
        }
        Ride ride = new Ride(period, demand, Arrays.copyOf(path, length));
        ride.listed = true;
        own.add(ride);
        for (Trunk trunk : ride.trunks) {
            trunk.rides.get(period).add(ride);
        }
        return ride;
    }

    private void record(Ride ride, long amount) {
        if (shifted.size() == shiftedBy.length) {
            shiftedBy = Arrays.copyOf(shiftedBy, 2 * shiftedBy.length);
        }
        shiftedBy[shifted.size()] = amount;
        shifted.add(ride);
        shift(ride, amount);
    }

    private void shift(Ride ride, long amount) {
        int t = ride.period;
        double cost = weights.split * ((ride.amount + amount > 0 ? 1 : 0) - (ride.amount > 0 ? 1 : 0));
        ride.amount += amount;
        for (Trunk trunk : ride.trunks) {
            touch(trunk);
            trunk.load[t] += amount;
            carried[t] += amount;
            cost += (double) amount * (weights.hop + trunk.hops * weights.haulage);
            if (trunk.bySource.length > 0) {
                int source = traffic[t].source[ride.demand];
                long more = rerouting(trunk, source, t, amount);
                long[] flows = trunk.bySource[source];
                if (flows == null) {
                    flows = new long[traffic.length];
                    trunk.bySource[source] = flows;
                }
                flows[t] += amount;
                rerouted += more;
                cost += (double) more * weights.rerouting;
            }
        }
        topology.energy += cost;
    }

    /** How the routing changes grow if a source puts more on a trunk. */
    long rerouting(Trunk trunk, int source, int period, long amount) {
        long[] flows = trunk.bySource[source];
        long growth = 0;
        for (int other = period - 1; other <= period + 1; other += 2) {
            if (other >= 0 && other < traffic.length) {
                long gap = flows == null ? 0 : flows[period] - flows[other];
                growth += Math.abs(gap + amount) - Math.abs(gap);
            }
        }
        return growth;
    }

    /** Settles the idle lightpaths of the trunks that the move has touched. */
    void settle() {
        for (int i = 0; i < touched.size(); i++) {
            topology.settle(touched.get(i));
        }
    }

    void end(boolean keep) {
        if (!keep) {
            topology.undo(0);
            for (int i = shifted.size() - 1; i >= 0; i--) {
                shift(shifted.get(i), -shiftedBy[i]);
            }
        }
        for (int i = 0; i < shifted.size(); i++) {
            Ride ride = shifted.get(i);
            if (ride.amount == 0 && ride.listed) {
                ride.listed = false;
                unlist(rides(ride.period, ride.demand), ride);
                for (Trunk trunk : ride.trunks) {
                    unlist(trunk.rides.get(ride.period), ride);
                }
            }
        }
        shifted.clear();
    }

    private static void unlist(List<Ride> list, Ride ride) {
        list.set(list.lastIndexOf(ride), list.get(list.size() - 1));
        list.remove(list.size() - 1);
    }

    /** The figure of a metric. That of the lightpath changes takes it that every lightpath can keep its wavelength. */
    double figure(Metric metric) {
        double sum = 0;
        for (int t = 0; t < traffic.length; t++) {
            sum += metric == Metric.HOPS
                    ? (double) carried[t] / traffic[t].total
                    : metric == Metric.MAX_LINK_LOAD ? topology.limits[t].highestLoad() : 0;
        }
        return switch (metric) {
            case WAVELENGTH_LINKS -> topology.wavelengthLinks;
            case LIGHTPATH_CHANGES -> topology.changes;
            case ROUTING_CHANGES -> (double) rerouted / Plant.GBPS;
            default -> sum;
        };
    }

    Outline outline(int period) {
        List<Light> lights = new ArrayList<>();
        topology.trunks.forEach(
                trunk -> lights.addAll(Collections.nCopies(trunk.lit[period], new Light(trunk.route, 0))));
        List<Haul> hauls = new ArrayList<>();
        for (List<Ride> own : rides.get(period)) {
            for (Ride ride : own) {
                int[] via = new int[ride.trunks.length + 1];
                via[0] = ride.trunks[0].route.from;
                for (int i = 1; i < via.length; i++) {
                    via[i] = ride.trunks[i - 1].route.to;
                }
                hauls.add(new Haul(via, ride.amount));
            }
        }
        return new Outline(lights, hauls);
    }
}
