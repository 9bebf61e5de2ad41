package org.relight.heuristics.defragment;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Answer;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/**
 * Has the {@code assign} service pack all connections as if none were lit, and the {@code migrate} service find the way
 * there. That also gives the bound. It then goes on as {@link Rearranger} does, which sends home what need not move.
 */
@Component
@SolverProperties(
        name = "repack",
        problem = DefragmentationProblem.NAME,
        description = "A target and a bound from assign, and the way there from migrate.")
public final class Repacker implements Solver<DefragmentationProblem, Defragmentation> {
    private static final double FOR_TARGET = 0.5;
    private static final double FOR_BOUND = 0.1;
    private static final double FOR_ORDER = 0.05;

    @Override
    public void solve(DefragmentationProblem problem, SolverContext<Defragmentation> context) {
        Plans plans = new Plans(problem);
        Delivery delivery = new Delivery(plans, context);
        context.offer(new Defragmentation(List.of(), List.of()));
        if (problem.isCompacting() && plans.site.size() > 0) {
            repack(plans, delivery, context);
        }
        Rearranger.search(plans, delivery, context);
    }

    private static void repack(Plans plans, Delivery delivery, SolverContext<Defragmentation> context) {
        Scenario given = plans.problem.scenario();
        ScenarioBuilder scenario = Scenario.builder().network(given.network()).declare(Scenario.Part.DEMANDS);
        boolean relaxes = true;
        for (Lightpath path : given.current()) {
            boolean stays = path.mobility().pinned() || !isRegular(plans.site, path);
            relaxes &= path.mobility().pinned() || !stays;
            if (stays) {
                scenario.current(path);
            } else {
                scenario.demand(Demand.of(path));
            }
        }
        AssignmentProblem packing = AssignmentProblem.of(scenario.build());
        boolean affordable =
                plans.problem.maxMoves() >= packing.scenario().demands().size();
        Answer<Assignment> answer = context.delegate(packing, affordable ? FOR_TARGET : FOR_BOUND, any -> false);
        if (relaxes) {
            context.reportBound(DefragmentationProblem.WAVELENGTHS, answer.bound());
        }
        answer.plan()
                .filter(plan -> affordable
                        && packing.shortfall(plan) == 0
                        && highest(plan.lightpaths())
                                < highest(plans.problem.outcome(context.best().orElseThrow())))
                .ifPresent(plan -> {
                    @Nullable Spot[] target = plans.site.homes();
                    plan.lightpaths().forEach(path -> target[plans.site.number(path.id())] = plans.site.spot(path));
                    delivery.carefully(target, FOR_ORDER);
                });
    }

    private static int highest(List<Lightpath> paths) {
        return paths.stream()
                .mapToInt(path -> Collections.max(path.wavelengths()))
                .max()
                .orElse(0);
    }

    /** Whether {@code assign} could have put it where it is. One that is not may stay, which its bound does not allow for. */
    private static boolean isRegular(Site site, Lightpath path) {
        Place place = site.spot(path).place;
        Call call = site.call(site.number(path.id()));
        return path.isContiguous()
                && place.arcs.length <= call.maxHops()
                && Arrays.stream(place.arcs)
                                .mapToDouble(arc -> site.mesh.km[arc])
                                .sum()
                        <= call.maxKm()
                && Arrays.stream(place.arcs)
                        .allMatch(arc -> Arrays.stream(place.wavelengths)
                                .noneMatch(site.mesh.closed[site.mesh.strand[arc]]::get));
    }
}
