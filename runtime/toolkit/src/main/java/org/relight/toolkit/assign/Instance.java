package org.relight.toolkit.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.solver.SolverContext;

/** The demands that have a route at all, on a {@link Mesh}, and the way back to the user's ids. Immutable. */
public final class Instance {
    private final AssignmentProblem problem;
    private final Mesh mesh;
    private final List<Demand> demands = new ArrayList<>();
    private final List<Demand> unroutable = new ArrayList<>();
    private final Call[] calls;
    private final int instants;

    /** Converts a problem. */
    public Instance(AssignmentProblem problem) {
        this.problem = problem;
        Scenario scenario = problem.scenario();
        // A fibre beyond one for each lightpath can never be needed.
        mesh = new Mesh(
                scenario.network(),
                scenario.demands().stream().allMatch(Demand::bidirectional),
                scenario.demands().size() + scenario.current().size(),
                scenario.current());
        Router router = new Router(mesh);
        for (Demand demand : problem.scenario().demands()) {
            boolean fits = demand.multiplicity() <= problem.grid()
                    && router.route(mesh.call(demand, 0, 0), arc -> true).length > 0;
            (fits ? demands : unroutable).add(demand);
        }
        double[] moments = moments(demands);
        instants = moments.length;
        calls = demands.stream()
                .map(demand ->
                        mesh.call(demand, countBelow(moments, demand.start()), countBelow(moments, demand.end()) - 1))
                .toArray(Call[]::new);
    }

    /** The starts after which some demand ends before, or just when, the next one starts. */
    private static double[] moments(List<Demand> demands) {
        double[] starts = demands.stream().mapToDouble(Demand::start).sorted().toArray();
        double[] ends = demands.stream().mapToDouble(Demand::end).toArray();
        return Arrays.stream(ends)
                .map(end -> starts[countBelow(starts, end) - 1])
                .sorted()
                .distinct()
                .toArray();
    }

    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The network. */
    public Mesh mesh() {
        return mesh;
    }

    /** The number of demands that have a route. */
    public int size() {
        return calls.length;
    }

    /** One of those. */
    public Call call(int demand) {
        return calls[demand];
    }

    /** Visits the strands that a demand holds at a place. */
    public void forEachStrand(int demand, Place place, IntConsumer visitor) {
        for (int arc : place.arcs) {
            visitor.accept(mesh.strand[arc]);
            if (mesh.second(arc, calls[demand].duplex()) >= 0) {
                visitor.accept(mesh.opposite[arc]);
            }
        }
    }

    /** The number of instants; 1 if all demands overlap. */
    public int instants() {
        return instants;
    }

    /** The number of wavelengths that may be used. */
    public int grid() {
        return problem.grid();
    }

    /** Whether a demand was left out, because it could not be carried even alone. */
    public boolean hasUnroutable() {
        return !unroutable.isEmpty();
    }

    /** The plan for a place for each demand, or null for one that is blocked. */
    public Assignment plan(@Nullable Place[] places) {
        List<Lightpath> paths = new ArrayList<>();
        for (int d = 0; d < places.length; d++) {
            Place place = places[d];
            if (place != null) {
                paths.add(mesh.lightpath(demands.get(d).id(), place).withBidirectional(calls[d].duplex()));
            }
        }
        return new Assignment(paths);
    }

    /** The reverse of {@link #plan}, for a valid plan. A lightpath on a fibre that the mesh leaves out is dropped. */
    public @Nullable Place[] places(Assignment plan) {
        Map<String, Lightpath> byId = new HashMap<>();
        plan.lightpaths().forEach(path -> byId.put(path.id(), path));
        @Nullable Place[] places = new Place[size()];
        for (int d = 0; d < places.length; d++) {
            Lightpath path = byId.get(demands.get(d).id());
            places[d] = path == null ? null : mesh.place(path).orElse(null);
        }
        return places;
    }

    /** The highest wavelength of a plan that blocks only unroutable demands; for another, one more than the grid has. */
    public int height(Assignment plan) {
        int highest = plan.lightpaths().size() < size() ? grid() + 1 : 0;
        for (Lightpath path : plan.lightpaths()) {
            highest = Math.max(highest, Collections.max(path.wavelengths()));
        }
        return highest;
    }

    /** Reports a bound on the wavelengths, and that no plan exists if that is beyond the grid or a demand has no route. */
    public void reportBound(int bound, SolverContext<Assignment> context) {
        if (!unroutable.isEmpty()) {
            Demand first = unroutable.get(0);
            context.reportInfeasible("Demand " + first.id() + " cannot be carried: "
                    + problem.obstacle(first).orElse("it has no route") + ".");
        } else if (bound > grid()) {
            context.reportInfeasible(
                    "The demands need at least " + bound + " wavelengths, and the grid has " + grid() + ".");
        }
        context.reportBound(AssignmentProblem.WAVELENGTHS, bound);
    }
}
