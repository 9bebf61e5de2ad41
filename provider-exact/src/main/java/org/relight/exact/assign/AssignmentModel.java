package org.relight.exact.assign;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.SolverContext;
import org.relight.exact.CpSat;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.graph.IntList;

/**
 * All plans on at most so many wavelengths, as a CP-SAT model. Each demand is a unit of flow over the arcs, so every
 * route is allowed and the model's bound holds for the problem.
 */
final class AssignmentModel {
    /** Lengths are rounded down to millimetres, which can only admit more routes. */
    private static final double PER_KM = 1e6;

    private final Instance instance;
    private final Mesh mesh;
    private final int height;
    private final CpModel model = new CpModel();
    private final BoolVar[][] onArc;
    private final BoolVar[][] onWavelength;
    private final IntVar highest;

    AssignmentModel(Instance instance, int height) {
        this.instance = instance;
        this.height = height;
        mesh = instance.mesh();
        onArc = new BoolVar[instance.size()][];
        onWavelength = new BoolVar[instance.size()][];
        highest = model.newIntVar(0, height, "highest");
        for (int demand = 0; demand < instance.size(); demand++) {
            onArc[demand] = booleans(mesh.arcs());
            onWavelength[demand] = booleans(height);
            addRoute(instance.call(demand), onArc[demand]);
            addWavelengths(instance.call(demand), onWavelength[demand]);
        }
        for (int strand = 0; strand < mesh.strands(); strand++) {
            addStrand(strand);
        }
        model.minimize(highest);
    }

    private BoolVar[] booleans(int count) {
        return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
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
        for (int arc = 0; arc < arcs.length; arc++) {
            if (!mesh.admits(arc, call.duplex())) {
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

    private void addWavelengths(Call call, BoolVar[] wavelengths) {
        model.addEquality(LinearExpr.sum(wavelengths), call.width());
        for (int w = 0; w < height; w++) {
            model.addGreaterOrEqual(highest, LinearExpr.term(wavelengths[w], w + 1L));
            for (int far = w + call.width(); call.contiguous() && far < height; far++) {
                model.addImplication(wavelengths[w], wavelengths[far].not());
            }
        }
    }

    private void addStrand(int strand) {
        Literal[][] holds = new Literal[instance.size()][];
        BoolVar[] onStrand = booleans(instance.size());
        for (int demand = 0; demand < instance.size(); demand++) {
            LinearExprBuilder arcs = LinearExpr.newBuilder();
            for (int arc = 0; arc < mesh.arcs(); arc++) {
                if (mesh.strand[arc] == strand
                        || mesh.second(arc, instance.call(demand).duplex()) == strand) {
                    arcs.add(onArc[demand][arc]);
                }
            }
            model.addEquality(arcs, onStrand[demand]);
            holds[demand] = booleans(height);
            for (int w = 0; w < height; w++) {
                Literal held = mesh.closed[strand].get(w) ? model.falseLiteral() : holds[demand][w];
                model.addBoolOr(List.of(onStrand[demand].not(), onWavelength[demand][w].not(), held));
            }
        }
        for (int instant = 0; instant < instance.instants(); instant++) {
            int now = instant;
            int[] up = IntStream.range(0, instance.size())
                    .filter(d -> instance.call(d).first() <= now
                            && now <= instance.call(d).last())
                    .toArray();
            for (int w = 0; w < height; w++) {
                int wavelength = w;
                model.addAtMostOne(Arrays.stream(up)
                        .mapToObj(demand -> holds[demand][wavelength])
                        .toList());
            }
            // It follows from the rest, but gives the solver the flow bound.
            LinearExprBuilder load = LinearExpr.newBuilder();
            Arrays.stream(up)
                    .forEach(demand ->
                            load.addTerm(onStrand[demand], instance.call(demand).width()));
            model.addLessOrEqual(load, highest);
        }
    }

    void solve(AssignmentProblem problem, SolverContext<Assignment> context) {
        model.addGreaterOrEqual(highest, (long) context.bound(AssignmentProblem.WAVELENGTHS));
        CpSolver solver = new CpSolver();
        CpSolverStatus status = CpSat.solve(solver, model, context);
        if (status == CpSolverStatus.INFEASIBLE) {
            instance.reportBound(height + 1, context);
        } else if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            instance.reportBound((int) Math.ceil(solver.bestObjectiveBound() - 1e-6), context);
            Assignment plan = instance.plan(IntStream.range(0, instance.size())
                    .mapToObj(demand -> place(demand, solver))
                    .toArray(Place[]::new));
            try {
                problem.replay(plan);
                context.offer(plan);
            } catch (InvalidPlanException rounded) {
                context.warn("Its best plan misses a reach by less than a millimetre a hop.");
            }
        }
    }

    /** Follows the flow from the source, and so leaves out any cycle that lies apart from the route. */
    private Place place(int demand, CpSolver solver) {
        Call call = instance.call(demand);
        IntList route = new IntList();
        for (int node = call.source(); node != call.target(); node = mesh.head[route.get(route.size() - 1)]) {
            route.add(Arrays.stream(mesh.out[node])
                    .filter(arc -> solver.booleanValue(onArc[demand][arc]))
                    .findFirst()
                    .orElseThrow());
        }
        return new Place(
                route.toArray(),
                IntStream.range(0, height)
                        .filter(w -> solver.booleanValue(onWavelength[demand][w]))
                        .toArray());
    }
}
