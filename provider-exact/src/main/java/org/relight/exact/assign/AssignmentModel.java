package org.relight.exact.assign;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.SolverContext;
import org.relight.exact.CpSat;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Place;

/** All plans on so many wavelengths: a {@link RoutingModel}, and the wavelengths of each demand. */
final class AssignmentModel {
    private final Instance instance;
    private final int height;
    private final RoutingModel routing;
    private final CpModel model;
    private final BoolVar[][] onWavelength;

    AssignmentModel(Instance instance, int height) {
        this.instance = instance;
        this.height = height;
        routing = new RoutingModel(instance, height);
        model = routing.model;
        onWavelength = new BoolVar[instance.size()][];
        for (int demand = 0; demand < instance.size(); demand++) {
            onWavelength[demand] = routing.booleans(height);
            addWavelengths(instance.call(demand), onWavelength[demand]);
        }
        for (int strand = 0; strand < instance.mesh().strands(); strand++) {
            addStrand(routing.onStrand[strand], instance.mesh().closed[strand]);
        }
    }

    private void addWavelengths(Call call, BoolVar[] wavelengths) {
        model.addEquality(LinearExpr.sum(wavelengths), call.width());
        for (int w = 0; w < height; w++) {
            for (int far = w + call.width(); call.contiguous() && far < height; far++) {
                model.addImplication(wavelengths[w], wavelengths[far].not());
            }
        }
    }

    private void addStrand(BoolVar[] uses, BitSet closed) {
        for (int w = 0; w < height; w++) {
            Literal[] holds = routing.booleans(uses.length);
            for (int demand = 0; demand < uses.length; demand++) {
                Literal held = closed.get(w) ? model.falseLiteral() : holds[demand];
                model.addBoolOr(List.of(uses[demand].not(), onWavelength[demand][w].not(), held));
            }
            for (int[] together : routing.up) {
                model.addAtMostOne(Arrays.stream(together)
                        .mapToObj(demand -> holds[demand])
                        .toList());
            }
        }
    }

    /** Offers a plan if it finds one. True if it proves that there is none. */
    boolean rulesOut(AssignmentProblem problem, SolverContext<Assignment> context) {
        CpSolver solver = new CpSolver();
        CpSolverStatus status = CpSat.solve(solver, model, context);
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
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
        return status == CpSolverStatus.INFEASIBLE;
    }

    private Place place(int demand, CpSolver solver) {
        return new Place(
                routing.route(demand, solver),
                IntStream.range(0, height)
                        .filter(w -> solver.booleanValue(onWavelength[demand][w]))
                        .toArray());
    }
}
