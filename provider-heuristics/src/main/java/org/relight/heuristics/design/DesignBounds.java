package org.relight.heuristics.design;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.design.Cuts;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.order.Orders;

/** A lower bound on each metric in plain Java, and the reason why traffic cannot be carried. */
@Component
@SolverProperties(
        name = "bounds",
        problem = DesignProblem.NAME,
        role = Role.BOUNDS,
        description = "Nodes, cuts and the linear relaxation. Names what is short.")
public final class DesignBounds implements Solver<DesignProblem, Design> {
    private static final double TOLERANCE = 1e-6;

    @Override
    public void solve(DesignProblem problem, SolverContext<Design> context) {
        Plant plant = new Plant(problem);
        Map<Metric, Double> bounds = new EnumMap<>(Metric.class);
        int[] loads = new int[plant.periods()];
        for (int t = 0; t < plant.periods() && !context.isStopped(); t++) {
            if (report(new Shortage(plant, t).atNodes(), plant, t, context)) {
                return;
            }
            bounds.merge(
                    Metric.WAVELENGTH_LINKS,
                    Math.ceil(new Relaxation(plant, t, context::isStopped).wavelengthLinks() - TOLERANCE),
                    Double::sum);
            bounds.merge(Metric.HOPS, Math.max(hops(plant, t, true), hops(plant, t, false)), Double::sum);
            bounds.merge(Metric.ROUTING_CHANGES, t == 0 ? 0 : routingChanges(plant, t), Double::sum);
        }
        report(bounds, problem, context);
        if (scanCuts(plant, loads, context)) {
            return;
        }
        for (int t = 0; t < plant.periods() && !context.isStopped(); t++) {
            Relaxation relaxation = new Relaxation(plant, t, context::isStopped);
            if (context.best().isEmpty() && report(new Shortage(plant, t).overall(relaxation), plant, t, context)) {
                return;
            }
            if (plant.minds(Metric.MAX_LINK_LOAD)) {
                loads[t] = Math.max(loads[t], (int) Math.ceil(relaxation.congestion(arc -> 1) - TOLERANCE));
            }
        }
        report(Map.of(Metric.MAX_LINK_LOAD, (double) Arrays.stream(loads).sum()), problem, context);
    }

    /** Raises the least link load of each period, and says whether a cut is short. */
    private static boolean scanCuts(Plant plant, int[] loads, SolverContext<Design> context) {
        for (boolean[] inside : Cuts.of(plant)) {
            int[] border = Cuts.border(plant, inside);
            for (int t = 0; t < loads.length; t++) {
                if (context.isStopped() || (context.best().isPresent() && !plant.minds(Metric.MAX_LINK_LOAD))) {
                    return false;
                }
                long amount = plant.traffic(t).leaving(inside);
                if (report(new Shortage(plant, t).across(inside, border, amount), plant, t, context)) {
                    return true;
                }
                loads[t] = Math.max(
                        loads[t], amount == 0 ? 0 : (plant.needed(amount) + border.length - 1) / border.length);
            }
        }
        return false;
    }

    /** All traffic takes one hop, and what does not fit on the fullest direct lightpaths that a node can have takes two. */
    private static double hops(Plant plant, int period, boolean starting) {
        Matrix traffic = plant.traffic(period);
        long[] slots = new long[plant.nodes()];
        IntStream.range(0, plant.arcs())
                .forEach(arc -> slots[starting ? plant.tail[arc] : plant.head[arc]] += plant.room[arc]);
        Arrays.setAll(slots, v -> Math.min(slots[v], plant.ports[v]));
        int[] end = starting ? traffic.source : traffic.target;
        double carried = 0;
        for (int k = 0; k < traffic.size(); k++) {
            slots[end[k]] -= traffic.amount[k] / plant.capacity;
            carried += (double) traffic.amount[k];
        }
        for (int k : Orders.sortedBy(traffic.size(), each -> (double) -(traffic.amount[each] % plant.capacity))) {
            carried += slots[end[k]]-- > 0 ? 0 : (double) (traffic.amount[k] % plant.capacity);
        }
        return carried / traffic.total;
    }

    /** Every rise of a source's traffic needs a change of flow into its target, and so does every fall. One can serve both. */
    private static double routingChanges(Plant plant, int period) {
        Map<List<Integer>, Long> change = new HashMap<>();
        for (int sign : new int[] {1, -1}) {
            Matrix traffic = plant.traffic(sign > 0 ? period : period - 1);
            for (int k = 0; k < traffic.size(); k++) {
                change.merge(List.of(traffic.source[k], traffic.target[k]), sign * traffic.amount[k], Long::sum);
            }
        }
        long[][] sums = new long[plant.nodes()][2];
        change.forEach((ends, amount) -> sums[ends.get(0)][amount > 0 ? 0 : 1] += Math.abs(amount));
        return Arrays.stream(sums).mapToLong(sum -> Math.max(sum[0], sum[1])).sum() / Plant.GBPS;
    }

    private static boolean report(Optional<String> shortage, Plant plant, int period, SolverContext<Design> context) {
        shortage.ifPresent(reason -> context.reportInfeasible(
                "In period " + plant.problem.scenario().traffic().get(period).period() + ", " + reason + "."));
        return shortage.isPresent();
    }

    private static void report(Map<Metric, Double> bounds, DesignProblem problem, SolverContext<Design> context) {
        bounds.forEach((metric, bound) -> {
            if (problem.metrics().contains(metric)) {
                context.reportBound(metric.toString(), bound);
            }
            if (bound > problem.caps().getOrDefault(metric, bound) + DesignProblem.TOLERANCE) {
                context.reportInfeasible(String.format(
                        Locale.ROOT, "Every design has %s of at least %.3f, which is above the cap.", metric, bound));
            }
        });
    }
}
