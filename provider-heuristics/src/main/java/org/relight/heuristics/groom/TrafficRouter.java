package org.relight.heuristics.groom;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relight.api.design.Metric;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.graph.NodeHeap;

/**
 * Carries traffic the cheapest way, by Dijkstra's algorithm on two layers. Electronic nodes are joined by the trunks, which
 * cost little while they have spare capacity. Below them lie optical nodes joined by the links, and a way through those is
 * a new trunk. That layer is left out where lightpaths of one hop lose nothing.
 */
final class TrafficRouter {
    private static final double NOISE = 0.05;
    /** Spare capacity that takes only some of the traffic costs up to this part of a new lightpath. */
    private static final double PARTIAL = 0.1;

    /** A link over which no new trunk may run, or -1. */
    int barredArc = -1;

    /** What the relaxation says that traffic on each arc should pay on top of its hop; empty for nothing. */
    double[] tolls = {};

    private final Grooming grooming;
    private final Topology topology;
    private final Plant plant;
    private final Weights weights;
    private final RandomGenerator random;
    private final boolean optical;
    private final int nodes;
    private final NodeHeap heap;
    private final int[] before;
    private final @Nullable Trunk[] viaTrunk;
    private final int[] viaArc;

    /** For an optical node, where its lightpath starts and how many hops it has so far. */
    private final int[] origin;

    private final int[] hops;
    private final Trunk[] path;
    private int period;
    private int source;
    private long chunk;
    private long least;
    private int noise = 1;

    TrafficRouter(Grooming grooming, RandomGenerator random) {
        this.grooming = grooming;
        this.random = random;
        topology = grooming.topology;
        plant = topology.plant;
        weights = topology.weights;
        optical = plant.limitsPorts() || plant.minds(Metric.HOPS) || plant.minds(Metric.ROUTING_CHANGES);
        nodes = plant.nodes();
        heap = new NodeHeap(optical ? 2 * nodes : nodes);
        before = new int[2 * nodes];
        viaTrunk = new Trunk[nodes];
        viaArc = new int[2 * nodes];
        origin = new int[2 * nodes];
        hops = new int[2 * nodes];
        path = new Trunk[nodes];
    }

    boolean makesTrunks() {
        return optical;
    }

    /**
     * Carries an amount of a demand, a lightpath's worth at a time.
     *
     * @param splitting whether it may be split to use up smaller remainders of capacity
     * @param ceiling the energy at which to give up
     */
    boolean carry(int inPeriod, int demand, long amount, boolean splitting, double ceiling) {
        period = inPeriod;
        source = grooming.traffic[period].source[demand];
        int target = grooming.traffic[period].target[demand];
        for (long left = amount; left > 0; ) {
            chunk = Math.min(left, plant.capacity);
            least = splitting
                    ? Math.min(chunk, Math.max(plant.capacity / 200, (long) ((double) chunk * random.nextDouble())))
                    : chunk;
            if (!search(target, ceiling - topology.energy)) {
                return false;
            }
            int length = trace(target);
            long part = chunk;
            for (int i = 0; i < length; i++) {
                long spare = spare(path[i]);
                part = spare >= least ? Math.min(part, spare) : part;
            }
            grooming.carry(period, demand, path, length, part);
            left -= part;
        }
        return true;
    }

    private long spare(Trunk trunk) {
        return trunk.lit[period] * plant.capacity - trunk.load[period];
    }

    private boolean search(int target, double budget) {
        noise = random.nextInt() | 1;
        for (heap.start(source); !heap.isEmpty(); ) {
            int node = heap.pop();
            if (heap.distance[node] > budget) {
                return false;
            }
            if (node == target) {
                return true;
            }
            if (node < nodes) {
                followTrunks(node);
            }
            if (optical) {
                followLinks(node);
            }
        }
        return false;
    }

    private void followTrunks(int node) {
        List<Trunk> trunks = topology.leaving.get(node);
        double here = heap.distance[node];
        double perTrunk = (double) chunk * weights.hop;
        double perHop = (double) chunk * weights.haulage;
        for (int i = 0; i < trunks.size(); i++) {
            Trunk trunk = trunks.get(i);
            int next = trunk.route.to;
            double cost = perTrunk + trunk.hops * perHop;
            if (here + cost >= heap.distance[next]) {
                continue;
            }
            for (int hop = 0; tolls.length > 0 && hop < trunk.hops; hop++) {
                cost += perHop * tolls[trunk.route.arcs[hop]];
            }
            long spare = spare(trunk);
            if (spare < least && trunk.barredIn == grooming.move) {
                continue;
            }
            if (spare < chunk) {
                cost += topology.openingCost(trunk, period)
                        * (spare < least ? 1 : PARTIAL * (double) (chunk - spare) / (double) chunk);
            }
            if (trunk.bySource.length > 0) {
                // Changes that fall would be a negative length, so all are raised alike.
                cost += weights.rerouting * (double) (grooming.rerouting(trunk, source, period, chunk) + 2 * chunk) / 2;
            }
            if (heap.lower(next, here + cost * jitter())) {
                before[next] = node;
                viaTrunk[next] = trunk;
            }
        }
    }

    private void followLinks(int node) {
        Limits limits = topology.limits[period];
        boolean starting = node < nodes;
        int site = starting ? node : node - nodes;
        double here = heap.distance[node];
        if (starting) {
            here += limits.startCost(site) + (double) chunk * (weights.hop + 2 * weights.rerouting) + weights.split;
        } else if (hops[node] > 1
                && here < heap.distance[site]
                && !isBarred(node)
                && heap.lower(site, here + limits.endCost(site))) {
            before[site] = node;
            viaTrunk[site] = null;
        }
        double perHop = topology.newTrunkCost(period) + (double) chunk * weights.haulage;
        for (int arc : plant.out[site]) {
            int next = nodes + plant.head[arc];
            int start = starting ? site : origin[node];
            double toll = tolls.length == 0 ? 0 : tolls[arc] * (double) chunk * weights.haulage;
            if (arc != barredArc
                    && plant.head[arc] != start
                    && heap.lower(next, here + (perHop + toll + limits.passingCost(arc)) * jitter())) {
                before[next] = node;
                viaArc[next] = arc;
                origin[next] = start;
                hops[next] = starting ? 1 : hops[node] + 1;
            }
        }
    }

    /** Whether the lightpath that ends at an optical node would bring back one that the move has closed. */
    private boolean isBarred(int node) {
        for (int i = 0; barredArc < 0 && i < grooming.touched.size(); i++) {
            Trunk trunk = grooming.touched.get(i);
            if (trunk.barredIn == grooming.move && trunk.route.from == origin[node] && trunk.route.to == node - nodes) {
                return true;
            }
        }
        return false;
    }

    /** A little above 1, from a generator that is cheaper than the solver's. */
    private double jitter() {
        noise *= 0x9E3779B9;
        return 1 + NOISE * (noise >>> 8) / (1 << 24);
    }

    private int trace(int target) {
        int length = 0;
        for (int node = target; node != source; node = path[length++].route.from) {
            Trunk known = viaTrunk[node];
            path[length] = known != null ? known : newTrunk(before[node]);
        }
        for (int i = 0; i < length / 2; i++) {
            Trunk first = path[i];
            path[i] = path[length - 1 - i];
            path[length - 1 - i] = first;
        }
        return length;
    }

    private Trunk newTrunk(int end) {
        int[] arcs = new int[hops[end]];
        for (int hop = arcs.length - 1, node = end; hop >= 0; node = before[node]) {
            arcs[hop--] = viaArc[node];
        }
        return topology.trunk(plant.route(arcs));
    }
}
