package org.relight.exact.assign;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.assign.Assignment;
import org.relight.api.solver.SolverContext;
import org.relight.exact.CpSat;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Distances;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.graph.IntList;

/**
 * One route for each demand, and a limit on the load of every fibre, as a CP-SAT model. Each demand is a unit of flow
 * over the arcs, so every route is allowed. Unlike the flow LP, it knows that a demand has a reach, cannot split, and
 * keeps its route from one instant to the next.
 */
final class RoutingModel {
    /** Lengths are rounded down to millimetres, which can only admit more routes. */
    private static final double PER_KM = 1e6;

    final CpModel model = new CpModel();

    /** By strand and demand. */
    final BoolVar[][] onStrand;

    /** The demands that are up at each instant. */
    final int[][] up;

    private final Instance instance;
    private final Mesh mesh;
    private final int height;
    private final BoolVar[][] onArc;

    RoutingModel(Instance instance, int height) {
        this.instance = instance;
        this.height = height;
        mesh = instance.mesh();
        up = IntStream.range(0, instance.instants()).mapToObj(this::upAt).toArray(int[][]::new);
        onArc = new BoolVar[instance.size()][];
        for (int demand = 0; demand < onArc.length; demand++) {
            onArc[demand] = booleans(mesh.arcs());
            addRoute(instance.call(demand), onArc[demand]);
        }
        onStrand = IntStream.range(0, mesh.strands()).mapToObj(this::addStrand).toArray(BoolVar[][]::new);
    }

    BoolVar[] booleans(int count) {
        return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
    }

    private int[] upAt(int instant) {
        return IntStream.range(0, instance.size())
                .filter(demand -> instance.call(demand).isUpAt(instant))
                .toArray();
    }

    private void addRoute(Call call, BoolVar[] arcs) {
        for (int node = 0; node < mesh.nodes(); node++) {
            LinearExprBuilder balance = LinearExpr.newBuilder();
            LinearExprBuilder entering = LinearExpr.newBuilder();
            Arrays.stream(mesh.out[node]).forEach(arc -> balance.add(arcs[arc]));
            Arrays.stream(mesh.in[node]).forEach(arc -> balance.addTerm(arcs[arc], -1));
            Arrays.stream(mesh.in[node]).forEach(arc -> entering.add(arcs[arc]));
            model.addEquality(balance, node == call.source() ? 1 : node == call.target() ? -1 : 0);
            model.addLessOrEqual(entering, node == call.source() ? 0 : 1);
        }
        double[] before = kmFrom(call.source(), false);
        double[] after = kmFrom(call.target(), true);
        for (int arc = 0; arc < arcs.length; arc++) {
            double shortest = before[mesh.tail[arc]] + mesh.km[arc] + after[mesh.head[arc]];
            if (!mesh.admits(arc, call.duplex()) || shortest > call.maxKm() + 1) {
                model.addEquality(arcs[arc], 0);
            }
        }
        model.addLessOrEqual(LinearExpr.sum(arcs), call.maxHops());
        if (call.maxKm() * PER_KM < Long.MAX_VALUE / 1e6) {
            long[] lengths = Arrays.stream(mesh.km)
                    .mapToLong(km -> (long) (Math.min(km, 2 * call.maxKm() + 1) * PER_KM))
                    .toArray();
            model.addLessOrEqual(LinearExpr.weightedSum(arcs, lengths), (long) Math.ceil(call.maxKm() * PER_KM));
        }
    }

    private double[] kmFrom(int node, boolean backwards) {
        Distances distances = new Distances(mesh);
        distances.search(node, backwards, mesh.km, -1);
        return distances.distance;
    }

    private BoolVar[] addStrand(int strand) {
        BoolVar[] uses = booleans(instance.size());
        for (int demand = 0; demand < uses.length; demand++) {
            LinearExprBuilder arcs = LinearExpr.newBuilder();
            for (int arc = 0; arc < mesh.arcs(); arc++) {
                if (mesh.strand[arc] == strand
                        || mesh.second(arc, instance.call(demand).duplex()) == strand) {
                    arcs.add(onArc[demand][arc]);
                }
            }
            model.addEquality(arcs, uses[demand]);
        }
        for (int[] together : up) {
            LinearExprBuilder load = LinearExpr.newBuilder();
            Arrays.stream(together)
                    .forEach(demand ->
                            load.addTerm(uses[demand], instance.call(demand).width()));
            model.addLessOrEqual(
                    load, height - mesh.closed[strand].get(0, height).cardinality());
        }
        return uses;
    }

    /** True if it proves that no routes fit. */
    boolean rulesOut(SolverContext<Assignment> context) {
        return CpSat.solve(new CpSolver(), model, context) == CpSolverStatus.INFEASIBLE;
    }

    /** Follows the flow from the source, and so leaves out any cycle that lies apart from the route. */
    int[] route(int demand, CpSolver solver) {
        Call call = instance.call(demand);
        IntList route = new IntList();
        for (int node = call.source(); node != call.target(); node = mesh.head[route.get(route.size() - 1)]) {
            route.add(Arrays.stream(mesh.out[node])
                    .filter(arc -> solver.booleanValue(onArc[demand][arc]))
                    .findFirst()
                    .orElseThrow());
        }
        return route.toArray();
    }
}
