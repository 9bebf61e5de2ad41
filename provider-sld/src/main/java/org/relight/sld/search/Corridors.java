package org.relight.sld.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Distances;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;

/**
 * For each demand, the arcs of its routes that cost little more than the cheapest, in an order in which they hold no
 * cycle. A demand that is placed often gets another corridor now and then, wider or narrower and by blurred prices, so
 * that no route is ruled out for good.
 */
final class Corridors {
    private static final int MOST_ARCS = 64;
    private static final int USES = 16;

    /** How much dearer than the cheapest a route may be, and how far a price may be blurred, in mean worths. */
    private static final double SLACK = 0.3;

    private static final double BLUR = 0.5;

    /** A full strand may seem dearer by up to this part. */
    private static final double CROWDING = 2;

    private final Instance instance;
    private final Mesh mesh;
    private final double[] length;
    private final int[] room;
    private final double[] blurred;
    private final RandomGenerator random;
    private final Distances fromSource;
    private final Distances toTarget;
    private final int[][] arcs;
    private final int[] uses;
    private final double[][] from;
    private final double[][] to;
    private final long[] sorting;
    private final boolean[] linked;

    /** Reads the number of free wavelengths on each strand from {@code room} whenever it redraws. */
    Corridors(Instance instance, double[] length, int[] room, RandomGenerator random) {
        this.room = room;
        this.instance = instance;
        this.length = length;
        this.random = random;
        mesh = instance.mesh();
        blurred = new double[length.length];
        fromSource = new Distances(mesh);
        toTarget = new Distances(mesh);
        arcs = new int[instance.size()][0];
        uses = new int[instance.size()];
        from = new double[mesh.nodes()][0];
        to = new double[mesh.nodes()][0];
        sorting = new long[mesh.arcs()];
        linked = new boolean[mesh.nodes()];
    }

    int[] of(int demand) {
        Call call = instance.call(demand);
        if (arcs[demand].length == 0) {
            arcs[demand] = draw(
                    call,
                    length,
                    known(from, call.source(), false),
                    known(to, call.target(), true),
                    SLACK * Tariff.UNIT);
        } else if (++uses[demand] % USES == 0) {
            redraw(demand);
        }
        return arcs[demand];
    }

    void redraw(int demand) {
        Call call = instance.call(demand);
        double chance = random.nextDouble();
        double blur = BLUR * Tariff.UNIT * chance * chance * chance;
        // Prices cannot tell apart the arcs of one cut, so some corridors make for those that have room left.
        double crowding = random.nextBoolean() ? 0 : CROWDING * random.nextDouble();
        for (int arc = 0; arc < blurred.length; arc++) {
            blurred[arc] = length[arc] * (1 + crowding / (1 + room[mesh.strand[arc]])) + blur * random.nextDouble();
        }
        fromSource.search(call.source(), false, blurred, -1);
        toTarget.search(call.target(), true, blurred, -1);
        arcs[demand] = draw(
                call,
                blurred,
                fromSource.distance,
                toTarget.distance,
                random.nextDouble(0.6, 2) * SLACK * Tariff.UNIT + blur);
    }

    private double[] known(double[][] table, int node, boolean backwards) {
        if (table[node].length == 0) {
            fromSource.search(node, backwards, length, -1);
            table[node] = fromSource.distance.clone();
        }
        return table[node];
    }

    /** Arcs must lead further from the source and nearer to the target, taken together, which rules out cycles. */
    private int[] draw(Call call, double[] cost, double[] behind, double[] ahead, double slack) {
        double cheapest = behind[call.target()];
        int count = 0;
        int direct = 0;
        for (int arc = 0; arc < cost.length; arc++) {
            int tail = mesh.tail[arc];
            int head = mesh.head[arc];
            double detour = behind[tail] + cost[arc] + ahead[head] - cheapest;
            if (detour <= slack
                    && rank(tail, behind, ahead) < rank(head, behind, ahead)
                    && head != call.source()
                    && tail != call.target()) {
                sorting[count++] = ((long) (1024 * detour + 0.5) << 24) | arc;
                direct += 1024 * detour < 0.5 ? 1 : 0;
            }
        }
        Arrays.sort(sorting, 0, count);
        count = Math.min(count, Math.max(MOST_ARCS, 2 * direct));
        for (int i = 0; i < count; i++) {
            int arc = (int) sorting[i] & 0xffffff;
            sorting[i] = (rank(mesh.head[arc], behind, ahead) << 24) | arc;
        }
        Arrays.sort(sorting, 0, count);
        return withoutDeadEnds(call, count);
    }

    private static long rank(int node, double[] behind, double[] ahead) {
        return Math.round(4096 * (behind[node] - ahead[node]));
    }

    private int[] withoutDeadEnds(Call call, int count) {
        Arrays.fill(linked, false);
        linked[call.source()] = true;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int arc = (int) sorting[i] & 0xffffff;
            if (linked[mesh.tail[arc]]) {
                linked[mesh.head[arc]] = true;
                sorting[kept++] = arc;
            }
        }
        Arrays.fill(linked, false);
        linked[call.target()] = true;
        int[] corridor = new int[kept];
        int first = kept;
        for (int i = kept - 1; i >= 0; i--) {
            int arc = (int) sorting[i];
            if (linked[mesh.head[arc]]) {
                linked[mesh.tail[arc]] = true;
                corridor[--first] = arc;
            }
        }
        return Arrays.copyOfRange(corridor, first, kept);
    }
}
