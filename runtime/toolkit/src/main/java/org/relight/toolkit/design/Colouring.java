package org.relight.toolkit.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Delegate;
import org.relight.api.solver.SolverContext;

/**
 * Gives the lightpaths of a period their wavelengths, and leaves as many as it can where they were in the period before.
 * First fit settles most periods. Where it fails, the {@code assign} service is asked, which may also choose other routes
 * of no more hops.
 */
final class Colouring {
    private static final double SHARE = 0.05;

    private final Plant plant;
    private final Occupancy occupancy;
    private final List<Light> placed = new ArrayList<>();
    private final Map<Route, Integer> open = new LinkedHashMap<>();

    private Colouring(Plant plant, Outline wanted) {
        this.plant = plant;
        occupancy = new Occupancy(plant);
        wanted.lights().forEach(light -> open.merge(light.route(), 1, Integer::sum));
    }

    /** By first fit alone. One-hop lightpaths fit anywhere, so they are the first to lose their old place. */
    static Optional<Outline> firstFit(Plant plant, Outline wanted, List<Light> before) {
        for (int leastHopsKept : new int[] {1, 2, Integer.MAX_VALUE}) {
            Colouring attempt = new Colouring(plant, wanted);
            attempt.keep(before, leastHopsKept);
            if (attempt.place(2) && attempt.finish(before)) {
                return Optional.of(new Outline(attempt.placed, wanted.hauls()));
            }
        }
        return Optional.empty();
    }

    /** By the {@code assign} service: first around the longer lightpaths that can stay, then from nothing. */
    static Optional<Outline> bySolver(Plant plant, Outline wanted, List<Light> before, SolverContext<?> context) {
        for (int leastHopsKept : new int[] {2, Integer.MAX_VALUE}) {
            Colouring attempt = new Colouring(plant, wanted);
            attempt.keep(before, leastHopsKept);
            boolean fromNothing = attempt.placed.isEmpty();
            if (!context.isStopped() && attempt.ask(context)) {
                return Optional.of(new Outline(attempt.placed, wanted.hauls()));
            }
            if (fromNothing) {
                break;
            }
        }
        return Optional.empty();
    }

    private void keep(List<Light> before, int leastHops) {
        for (Light light : before) {
            if (light.route().hops() >= leastHops && open.getOrDefault(light.route(), 0) > 0 && occupancy.fits(light)) {
                add(light);
            }
        }
    }

    private boolean finish(List<Light> before) {
        Map<Light, Integer> kept = new HashMap<>();
        placed.forEach(light -> kept.merge(light, 1, Integer::sum));
        keep(
                before.stream()
                        .filter(light -> kept.merge(light, -1, Integer::sum) < 0)
                        .toList(),
                1);
        return place(1);
    }

    private boolean place(int leastHops) {
        List<Route> routes = open.keySet().stream()
                .filter(route -> route.hops() >= leastHops)
                .sorted(Comparator.comparingInt(Route::hops).reversed())
                .toList();
        for (Route route : routes) {
            for (int left = open.getOrDefault(route, 0); left > 0; left--) {
                int wavelength = occupancy.lowest(route);
                if (wavelength == 0) {
                    return false;
                }
                add(new Light(route, wavelength));
            }
        }
        return true;
    }

    private void add(Light light) {
        occupancy.add(light, 1);
        placed.add(light);
        open.merge(light.route(), -1, Integer::sum);
    }

    private boolean ask(Delegate delegate) {
        ScenarioBuilder scenario =
                Scenario.builder().network(plant.problem.scenario().network()).declare(Scenario.Part.DEMANDS);
        new Drafting(plant, List.of()).lightpaths(placed).forEach(scenario::current);
        int count = 0;
        for (Map.Entry<Route, Integer> wanted : open.entrySet()) {
            Route route = wanted.getKey();
            for (int copy = 0; copy < wanted.getValue(); copy++) {
                scenario.demand(Demand.of("d" + count++, plant.name(route.from), plant.name(route.to))
                        .withMaxHops(route.hops()));
            }
        }
        AssignmentProblem problem = AssignmentProblem.of(scenario.build());
        Predicate<Assignment> complete = plan -> problem.shortfall(plan) == 0;
        Optional<Assignment> found =
                delegate.delegate(problem, SHARE, complete).plan().filter(complete);
        found.ifPresent(plan -> plan.lightpaths().forEach(path -> placed.add(plant.light(path))));
        return found.isPresent();
    }
}
