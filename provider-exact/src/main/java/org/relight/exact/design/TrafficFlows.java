package org.relight.exact.design;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.design.Metric;
import org.relight.toolkit.design.Haul;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.order.Orders;

/** The traffic of one period in a model, constraints (5) to (7): a flow for each source, counted in lightpaths. */
final class TrafficFlows {
    /** The most that rounding a solution may leave of a demand or add to a load, in the units of {@link Plant}. */
    private static final long ROUNDING = 40;

    /** By source and edge. Null for an edge into the source, and for a source that never sends. */
    final @Nullable MPVariable[][] flow;

    private final Program program;
    private final Plant plant;
    private final Matrix traffic;
    private final Lighting lighting;
    private final Edges edges;
    private final long[] sent;

    TrafficFlows(Program program, Plant plant, int period, Lighting lighting) {
        this.program = program;
        this.plant = plant;
        this.lighting = lighting;
        traffic = plant.traffic(period);
        edges = lighting.edges();
        sent = traffic.byNode(plant.nodes(), true);
        flow = new MPVariable[plant.nodes()][edges.size()];
        long[][] wanted = new long[plant.nodes()][plant.nodes()];
        IntStream.range(0, traffic.size())
                .forEach(k -> wanted[traffic.source[k]][traffic.target[k]] = traffic.amount[k]);
        for (int source = 0; source < plant.nodes(); source++) {
            @Nullable MPVariable[] own = flow[source];
            for (int edge = 0; edge < own.length && sent[source] > 0; edge++) {
                own[edge] = edges.head[edge] == source
                        ? null
                        : program.real("f_" + period + "_" + source + "_" + edges.tail[edge] + "_" + edges.head[edge]
                                + "_" + edge);
            }
            wanted[source][source] = -sent[source];
            Program.Sum[] inflows = edges.inflows(edge -> own[edge]);
            for (int node = 0; node < inflows.length && sent[source] > 0; node++) {
                program.equal(inflows[node], (double) wanted[source][node] / (double) plant.capacity);
            }
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            program.atMost(load(edge).add(lighting.count(edge), -1), 0);
        }
    }

    private Program.Sum load(int edge) {
        Program.Sum load = new Program.Sum();
        Arrays.stream(flow).forEach(own -> load.add(own[edge], 1));
        return load;
    }

    /** The traffic times its hops, in lightpaths. */
    Program.Sum total() {
        Program.Sum total = new Program.Sum();
        IntStream.range(0, edges.size()).forEach(edge -> total.add(load(edge), 1));
        return total;
    }

    /** Cuts (17) to (19). The last says nothing for a source that fills a lightpath. */
    void addPaperCuts() {
        for (int node = 0; node < plant.nodes(); node++) {
            boolean[] inside = new boolean[plant.nodes()];
            inside[node] = true;
            addCut(inside);
            Arrays.fill(inside, true);
            inside[node] = false;
            addCut(inside);
            for (int edge = 0; edge < edges.size() && sent[node] > 0 && sent[node] < plant.capacity; edge++) {
                program.atMost(
                        new Program.Sum()
                                .add(flow[node][edge], 1)
                                .add(lighting.count(edge), -(double) sent[node] / (double) plant.capacity),
                        0);
            }
        }
    }

    /** The lightpaths that leave a set of nodes are a whole number. */
    MPConstraint addCut(boolean[] inside) {
        Program.Sum leaving = new Program.Sum();
        IntStream.range(0, edges.size())
                .filter(edge -> inside[edges.tail[edge]] && !inside[edges.head[edge]])
                .forEach(edge -> leaving.add(lighting.count(edge), 1));
        return program.atLeast(leaving, plant.needed(traffic.leaving(inside)));
    }

    /** The solution, unless the solver's tolerances have let it miss a demand or overfill a lightpath. */
    Optional<Outline> outline() {
        List<Light> lights = lighting.lights();
        Map<List<Integer>, Long> spare = new HashMap<>();
        lights.forEach(light -> spare.merge(List.of(light.route().from, light.route().to), plant.capacity, Long::sum));
        long[][] left = Arrays.stream(flow)
                .map(own -> Arrays.stream(own)
                        .mapToLong(f -> f == null ? 0 : Math.round(f.solutionValue() * (double) plant.capacity))
                        .toArray())
                .toArray(long[][]::new);
        List<Haul> hauls = new ArrayList<>();
        for (int k = 0; k < traffic.size(); k++) {
            int source = traffic.source[k];
            long missing = edges.extract(left[source], source, traffic.target[k], traffic.amount[k], (path, amount) -> {
                hauls.add(new Haul(
                        IntStream.concat(
                                        IntStream.of(source),
                                        Arrays.stream(path).map(edge -> edges.head[edge]))
                                .toArray(),
                        amount));
                Arrays.stream(path)
                        .forEach(edge -> spare.merge(List.of(edges.tail[edge], edges.head[edge]), -amount, Long::sum));
            });
            if (missing > ROUNDING) {
                return Optional.empty();
            }
        }
        if (spare.values().stream().anyMatch(room -> room < -ROUNDING)) {
            return Optional.empty();
        }
        return Optional.of(new Outline(plant.minds(Metric.LIGHTPATH_CHANGES) ? lights : busy(lights, spare), hauls));
    }

    /** An objective that does not count lightpaths lets the solver light more than any wavelengths could be found for. */
    private List<Light> busy(List<Light> lights, Map<List<Integer>, Long> spare) {
        List<Light> busy = new ArrayList<>();
        for (int index :
                Orders.sortedBy(lights.size(), i -> -lights.get(i).route().hops())) {
            Light light = lights.get(index);
            if (spare.merge(List.of(light.route().from, light.route().to), -plant.capacity, Long::sum) < 0) {
                busy.add(light);
            }
        }
        return busy;
    }
}
