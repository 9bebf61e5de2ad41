package org.relight.sld.search;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Distances;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Layout;
import org.relight.toolkit.assign.Mesh;

/**
 * Lists routes for a demand, most promising first, by A* over partial routes. Each carries the wavelengths that are
 * busy somewhere along it, and is charged for those that it lacks. A node is expanded only a few times.
 */
final class RouteScout {
    private static final int VISITS = 3;
    private static final double NOISE = 0.3;
    /** A wavelength that a route lacks is charged at about this many times the mean worth of one. */
    private static final double LACK = 2;

    private final Instance instance;
    private final Mesh mesh;
    private final Layout layout;
    private final Tariff tariff;
    private final RandomGenerator random;
    private final Distances distances;
    private final double meanWidth;
    private final double[] length;
    private final float[][] ahead;
    private final int[] visits;
    private final int[] knownIn;
    private long[][] busyOnArc = {};

    /** Partial routes, each an arc and its parent. They are made once and used again. */
    private final Label[] labels;

    private final PriorityQueue<Label> queue = new PriorityQueue<>();
    private Label found;
    private int used;
    private int search;
    private int demand;
    private int height;
    private double lackPenalty;

    private static final class Label implements Comparable<Label> {
        Label parent = this;
        int arc;
        int node;
        int hops;
        double km;
        double price;
        double promise;
        long[] busy = {};

        @Override
        public int compareTo(Label other) {
            return Double.compare(promise, other.promise);
        }
    }

    RouteScout(Instance instance, Layout layout, Tariff tariff, RandomGenerator random) {
        this.instance = instance;
        this.layout = layout;
        this.tariff = tariff;
        this.random = random;
        mesh = instance.mesh();
        distances = new Distances(mesh);
        meanWidth = IntStream.range(0, instance.size())
                .map(d -> instance.call(d).width())
                .average()
                .orElse(1);
        length = new double[mesh.arcs()];
        ahead = new float[instance.size()][0];
        visits = new int[mesh.nodes()];
        knownIn = new int[mesh.arcs()];
        labels = Stream.generate(Label::new)
                .limit(1 + (long) VISITS * mesh.arcs())
                .toArray(Label[]::new);
        found = labels[0];
    }

    void start(int wanted, int wavelengths) {
        demand = wanted;
        Call call = instance.call(demand);
        if (height != wavelengths) {
            height = wavelengths;
            busyOnArc = new long[mesh.arcs()][(height + 63) >> 6];
            Arrays.stream(labels).forEach(label -> label.busy = new long[(height + 63) >> 6]);
        }
        tariff.measure(call, length);
        if (ahead[demand].length == 0) {
            distances.search(call.target(), true, length, -1);
            ahead[demand] = new float[mesh.nodes()];
            for (int node = 0; node < mesh.nodes(); node++) {
                ahead[demand][node] = (float) (call.width() * distances.distance[node]);
            }
        }
        search++;
        lackPenalty = Tariff.UNIT / meanWidth * LACK * random.nextDouble(0.3, 1.7);
        Arrays.fill(visits, 0);
        queue.clear();
        labels[0].node = call.source();
        queue.add(labels[0]);
        used = 1;
    }

    /** Finds the next route whose price is below a limit. False if there is none. */
    boolean advance(double limit) {
        Call call = instance.call(demand);
        while (!queue.isEmpty()) {
            found = queue.remove();
            if (found.price + ahead[demand][found.node] >= limit) {
                continue;
            }
            if (found.node == call.target()) {
                return true;
            }
            if (visits[found.node]++ < VISITS) {
                for (int arc : mesh.out[found.node]) {
                    extend(found, arc, call, limit);
                }
            }
        }
        return false;
    }

    private void extend(Label from, int arc, Call call, double limit) {
        int node = mesh.head[arc];
        double price = from.price + call.width() * length[arc] * (1 + NOISE * random.nextDouble());
        double km = from.km + mesh.km[arc];
        if (visits[node] >= VISITS
                || price + ahead[demand][node] >= limit
                || km > call.maxKm()
                || from.hops >= call.maxHops()
                || passes(from, node)) {
            return;
        }
        if (knownIn[arc] != search) {
            knownIn[arc] = search;
            layout.busy(arc, demand, busyOnArc[arc]);
        }
        Label label = labels[used++];
        label.parent = from;
        label.arc = arc;
        label.node = node;
        label.hops = from.hops + 1;
        label.km = km;
        label.price = price;
        for (int word = 0; word < label.busy.length; word++) {
            label.busy[word] = from.busy[word] | busyOnArc[arc][word];
        }
        int free = call.contiguous() ? longestFreeRun(label.busy, call.width()) : freeCount(label.busy);
        label.promise = price + ahead[demand][node] + lackPenalty * Math.max(0, call.width() - free);
        queue.add(label);
    }

    private static boolean passes(Label route, int node) {
        Label label = route;
        while (label.node != node && label.hops > 0) {
            label = label.parent;
        }
        return label.node == node;
    }

    private int freeCount(long[] busy) {
        int free = height;
        for (int word = 0; word < busy.length; word++) {
            int rest = height - (word << 6);
            free -= Long.bitCount(rest < 64 ? busy[word] & ((1L << rest) - 1) : busy[word]);
        }
        return free;
    }

    /** Stops looking once a run is long enough. */
    private int longestFreeRun(long[] busy, int enough) {
        int longest = 0;
        for (int at = 0, run = 0; at < height && longest < enough; ) {
            long rest = busy[at >> 6] >>> at;
            int left = Math.min(64 - (at & 63), height - at);
            boolean free = (rest & 1) == 0;
            int same = Math.min(left, Long.numberOfTrailingZeros(free ? rest : ~rest));
            run = free ? run + same : 0;
            longest = Math.max(longest, run);
            at += same;
        }
        return longest;
    }

    /** The arcs of the route found last. */
    int[] route() {
        int[] arcs = new int[found.hops];
        for (Label label = found; label.hops > 0; label = label.parent) {
            arcs[label.hops - 1] = label.arc;
        }
        return arcs;
    }

    /** Its price. */
    double price() {
        return found.price;
    }
}
