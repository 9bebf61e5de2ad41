package org.relight.sld.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.sld.flow.FlowRelaxation;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Distances;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;

/**
 * What a strand costs a demand: its prices in a smooth {@link FlowRelaxation} over the demand's time, plus a little for
 * every hop. A plan near the flow bound can only use routes that are nearly the cheapest, so this keeps routes off the
 * bottlenecks. It also says what a demand is worth, which is what its cheapest route costs.
 */
final class Tariff {
    /** Costs are scaled so that this is the mean worth of a demand. */
    static final int UNIT = 4096;

    private static final int MOST_PERIODS = 96;
    private static final int PASSES = 40;

    private final Instance instance;
    private final int periods;
    private final List<Call> calls;
    private final FlowRelaxation flow;
    private final double[][] cumulated;
    private final double floor;
    private int[] worth = {};
    private double scale = 1;

    Tariff(Instance instance, int height, SolverContext<?> context) {
        this.instance = instance;
        Mesh mesh = instance.mesh();
        periods = Math.min(MOST_PERIODS, instance.instants());
        calls = IntStream.range(0, instance.size()).mapToObj(instance::call).toList();
        flow = new FlowRelaxation(mesh, calls, this::period, periods, height);
        cumulated = new double[mesh.strands()][periods + 1];
        floor = (periods == 1 ? 0.1 : 1.2) / mesh.strands() / periods;
        refine(context);
    }

    /** Takes the relaxation further, which takes noise out of the prices. A packing must be made anew after this. */
    void refine(SolverContext<?> context) {
        int pass = 0;
        // On a large case, rougher prices are better than no time left to use them.
        double limit = context.timeLeft().isEmpty() ? 2 : context.progress() + 0.3 * (1 - context.progress());
        while (pass < PASSES
                && (pass < PASSES / 4 || context.progress() < limit)
                && flow.pass(periods == 1 ? 20 : 12, context)) {
            pass++;
        }
        for (int strand = 0; strand < cumulated.length; strand++) {
            for (int period = 0; period < periods; period++) {
                cumulated[strand][period + 1] = cumulated[strand][period] + flow.price(strand, period);
            }
        }
        scale = 1;
        double[] cheapest = cheapestRoutes();
        scale = UNIT / Arrays.stream(cheapest).average().orElse(1);
        worth = Arrays.stream(cheapest)
                .mapToInt(cost -> (int) (1 + scale * cost))
                .toArray();
    }

    private double[] cheapestRoutes() {
        Distances distances = new Distances(instance.mesh());
        double[] length = new double[instance.mesh().arcs()];
        double[] cheapest = new double[calls.size()];
        Call searched = null;
        for (int d = 0; d < cheapest.length; d++) {
            Call call = calls.get(d);
            if (periods > 1
                    || searched == null
                    || searched.source() != call.source()
                    || searched.duplex() != call.duplex()) {
                measure(call, length);
                distances.search(call.source(), false, length, -1);
                searched = call;
            }
            cheapest[d] = call.width() * distances.distance[call.target()];
        }
        return cheapest;
    }

    private int period(int instant) {
        return (int) ((long) instant * periods / instance.instants());
    }

    /** Fills in what one wavelength costs a demand on each arc. */
    void measure(Call call, double[] into) {
        int from = period(call.first());
        int to = period(call.last()) + 1;
        // A brief demand fragments the spectrum more than its time alone would say.
        double hop = floor * (to - from + periods / 24);
        FlowRelaxation.measure(
                instance.mesh(),
                call.duplex(),
                strand -> scale * (cumulated[strand][to] - cumulated[strand][from] + hop),
                into);
    }

    int worth(int demand) {
        return worth[demand];
    }

    /** A little above the fewest wavelengths that could do. Periods are coarser than instants, which adds some. */
    double congestion() {
        return flow.congestion();
    }
}
