package org.relight.sld.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Distances;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.search.Shuffling;

/**
 * The linear program that splits demands over any routes so as to minimise the highest load, solved by multiplicative
 * weights. Each pass sends every demand along its cheapest route, at prices that grow exponentially with the load, and
 * blends that into the flow so far. The prices approach the program's dual solution. Any prices give a valid
 * {@link #bound}, so nothing rests on convergence.
 */
public final class FlowRelaxation {
    private final Mesh mesh;
    private final int periods;
    private final Group[] groups;
    private final int[] turn;
    private final Distances distances;
    private final double[] closed;
    private final double[][] load;
    private final double[][] weight;

    /** For each strand, the sums of its weights over the earlier periods. */
    private final double[][] cumulated;

    private final double[][] average;
    private final double[] length;
    private final double[] below;
    private int passes;
    private long samples;

    /** Demands that one search serves: they share a source, their periods and their kind. */
    private record Key(int source, int first, int last, boolean duplex) {}

    private record Group(Key key, List<Call> calls) {}

    /**
     * Prepares the program.
     *
     * @param period the period of each instant; loads are counted for each period
     * @param height the number of wavelengths below which closed ones count as load
     */
    public FlowRelaxation(Mesh mesh, List<Call> calls, IntUnaryOperator period, int periods, int height) {
        this.mesh = mesh;
        this.periods = periods;
        Map<Key, List<Call>> byKey = new LinkedHashMap<>();
        for (Call call : calls) {
            Key key = new Key(
                    call.source(), period.applyAsInt(call.first()), period.applyAsInt(call.last()), call.duplex());
            byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(call);
        }
        groups = byKey.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .toArray(Group[]::new);
        turn = IntStream.range(0, groups.length).toArray();
        distances = new Distances(mesh);
        closed = Arrays.stream(mesh.closed)
                .mapToDouble(bits -> bits.get(0, height).cardinality())
                .toArray();
        load = new double[mesh.strands()][periods];
        weight = new double[mesh.strands()][periods];
        cumulated = new double[mesh.strands()][periods + 1];
        average = new double[mesh.strands()][periods];
        length = new double[mesh.arcs()];
        below = new double[mesh.nodes()];
    }

    /**
     * Routes every demand once more. False if stopped, after which the flow is no longer whole.
     *
     * @param steepness the factor e^steepness lies between the prices of a full and an empty strand
     */
    public boolean pass(double steepness, SolverContext<?> context) {
        double share = 2.0 / (passes + 2);
        double scale = passes == 0 ? 0 : steepness / Math.max(1, congestion());
        for (double[] loads : load) {
            for (int period = 0; period < periods; period++) {
                loads[period] *= 1 - share;
            }
        }
        double top = congestion();
        for (int strand = 0; strand < load.length; strand++) {
            for (int period = 0; period < periods; period++) {
                weight[strand][period] =
                        StrictMath.exp(Math.max(-200, scale * (closed[strand] + load[strand][period] - top)));
            }
            cumulate(strand, 0);
        }
        int stride = Math.max(1, Math.min(periods, groups.length));
        Shuffling.shuffle(turn, context.random());
        for (int i = 0; i < turn.length; i++) {
            if (context.isStopped()) {
                return false;
            }
            route(groups[turn[i]], share, scale);
            if ((turn.length - 1 - i) % stride == 0) {
                average();
            }
        }
        passes++;
        return true;
    }

    /** The prices at any one moment swing widely. It is their mean over the moments of routing that converges. */
    private void average() {
        double all = 0;
        for (double[] sums : cumulated) {
            all += sums[periods];
        }
        double blend = Math.min(1, 3.0 / ++samples);
        for (int strand = 0; strand < load.length; strand++) {
            for (int period = 0; period < periods; period++) {
                average[strand][period] += blend * (weight[strand][period] / all - average[strand][period]);
            }
        }
    }

    private void route(Group group, double share, double scale) {
        Key key = group.key();
        measure(key.duplex(), strand -> cumulated[strand][key.last() + 1] - cumulated[strand][key.first()]);
        int reached = distances.search(
                key.source(),
                false,
                length,
                group.calls().size() == 1 ? group.calls().get(0).target() : -1);
        Arrays.fill(below, 0);
        for (Call call : group.calls()) {
            below[call.target()] += share * call.width();
        }
        for (int i = reached - 1; i > 0; i--) {
            int node = distances.order[i];
            int arc = distances.via[node];
            if (below[node] > 0) {
                below[mesh.tail[arc]] += below[node];
                double factor = StrictMath.exp(Math.min(20, scale * below[node]));
                carry(mesh.strand[arc], key, below[node], factor);
                if (mesh.second(arc, key.duplex()) >= 0) {
                    carry(mesh.opposite[arc], key, below[node], factor);
                }
            }
        }
    }

    private void carry(int strand, Key key, double amount, double factor) {
        for (int period = key.first(); period <= key.last(); period++) {
            load[strand][period] += amount;
            weight[strand][period] = Math.min(1e200, weight[strand][period] * factor);
        }
        cumulate(strand, key.first());
    }

    private void cumulate(int strand, int from) {
        for (int period = from; period < periods; period++) {
            cumulated[strand][period + 1] = cumulated[strand][period] + weight[strand][period];
        }
    }

    private void measure(boolean duplex, IntToDoubleFunction price) {
        measure(mesh, duplex, price, length);
    }

    /** Fills in what each arc costs a demand, given the price of each strand. */
    public static void measure(Mesh mesh, boolean duplex, IntToDoubleFunction price, double[] into) {
        for (int arc = 0; arc < into.length; arc++) {
            int second = mesh.second(arc, duplex);
            into[arc] = mesh.admits(arc, duplex)
                    ? price.applyAsDouble(mesh.strand[arc]) + (second < 0 ? 0 : price.applyAsDouble(second))
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** The highest load of the flow so far. The program's value is no higher. */
    public double congestion() {
        double top = 0;
        for (int strand = 0; strand < load.length; strand++) {
            for (double carried : load[strand]) {
                top = Math.max(top, closed[strand] + carried);
            }
        }
        return top;
    }

    /** The price of a strand in a period, averaged over the later passes. All prices add up to 1. */
    public double price(int strand, int period) {
        return average[strand][period];
    }

    /**
     * The fewest wavelengths whose capacity, at the given prices, is worth what the demands must pay for their cheapest
     * routes. With prices of 1 on a cut and 0 elsewhere, this is the cut bound. All demands must be up at once.
     */
    public int bound(double[] price) {
        double due = 0;
        for (Group group : groups) {
            measure(group.key().duplex(), strand -> price[strand]);
            distances.search(group.key().source(), false, length, -1);
            for (Call call : group.calls()) {
                due += call.width() * distances.distance[call.target()];
            }
        }
        // Rounding errors must not lift the bound by one.
        double left = due * (1 - 1e-9);
        double row = Arrays.stream(price).sum();
        int lastClosed =
                Arrays.stream(mesh.closed).mapToInt(BitSet::length).max().orElse(0);
        int height = 0;
        for (; height < lastClosed && left > 0; height++) {
            for (int strand = 0; strand < price.length; strand++) {
                left -= mesh.closed[strand].get(height) ? 0 : price[strand];
            }
        }
        return left > 0 ? (int) (height + Math.ceil(left / row)) : height;
    }
}
