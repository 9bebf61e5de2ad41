package org.relight.heuristics.groom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.input.Options;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.Solver;
import org.relight.testkit.Case;
import org.relight.testkit.DesignSolverTest;
import org.relight.testkit.Designs;
import org.relight.testkit.TestContext;
import org.relight.toolkit.design.Incumbent;
import org.relight.toolkit.design.Plant;

class GroomingSearchTest extends DesignSolverTest {
    @Override
    protected Solver<DesignProblem, Design> solver() {
        return new GroomingSearch();
    }

    private TestContext<Design> solve(DesignProblem problem) {
        TestContext<Design> context = new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, 150);
        solver().solve(problem, context);
        return context;
    }

    @Test
    void reachesTheOptimumOfNearlyAllTinyCases() {
        List<String> missed = cases().stream()
                .filter(known -> !known.optimum().isEmpty())
                .filter(known -> solve(known.problem())
                                .figures()
                                .getOrDefault(known.problem().objectives().get(0), 1e9)
                        > known.optimum().get(0) + 1e-6)
                .map(Case::name)
                .toList();
        assertTrue(missed.size() <= 3, missed::toString);
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void itsRunningFiguresAreThoseOfTheReplay(Metric metric) throws InvalidPlanException {
        DesignProblem problem = DesignProblem.of(Designs.random(6, 40, 9, new SplittableRandom(2)))
                .minimising(List.of(metric))
                .capped(Metric.ROUTING_CHANGES, 1e6);
        Plant plant = new Plant(problem);
        RandomGenerator random = new SplittableRandom(3);
        Grooming grooming = new Grooming(plant, new Weights(plant), 0, 2);
        TrafficRouter router = new TrafficRouter(grooming, random);
        for (int t = 0; t < 2; t++) {
            for (int k = 0; k < plant.traffic(t).size(); k++) {
                grooming.begin();
                assertTrue(router.carry(t, k, plant.traffic(t).amount[k], false, Double.POSITIVE_INFINITY));
                grooming.end(true);
            }
        }
        Moves moves = new Moves(grooming, router, random);
        assertTrue(IntStream.range(0, 3000).filter(i -> moves.attempt(0.05)).count() > 100);
        TestContext<Design> context = new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, 1);
        assertEquals(-1, new Incumbent(plant, context).offer(List.of(grooming.outline(0), grooming.outline(1))));
        double replayed = problem.replay(context.best().orElseThrow()).get(metric.toString());
        // Lightpaths from one node that share a wavelength and a link can replace each other unseen.
        assertTrue(
                metric == Metric.LIGHTPATH_CHANGES
                        ? replayed <= grooming.figure(metric)
                        : Math.abs(replayed - grooming.figure(metric)) < 1e-6);
    }

    @Test
    void meetsACapAndACeiling() {
        DesignProblem free = DesignProblem.of(Designs.random(7, 16, 0, new SplittableRandom(4)));
        double changes = solve(free).figures().get("lightpath-changes");
        Map<String, Double> figures = solve(
                        free.capped(Metric.LIGHTPATH_CHANGES, changes / 4).withUtilisation(0.8))
                .figures();
        assertTrue(
                changes >= 8 && figures.get("lightpath-changes") <= changes / 4 && figures.get("utilisation") <= 0.8,
                figures::toString);
    }

    @Test
    void keepsTheCurrentLightpathsThatItCan() {
        Scenario scenario = Designs.random(5, 16, 6, new SplittableRandom(5));
        ScenarioBuilder again = scenario.toBuilder(Scenario.Part.TRAFFIC)
                .traffic(scenario.traffic().get(0));
        List<Lightpath> live = solve(DesignProblem.of(scenario))
                .best()
                .orElseThrow()
                .periods()
                .get(0)
                .lightpaths();
        live.forEach(again::current);
        Design design = solve(DesignProblem.of(again.build()).minimising(List.of(Metric.LIGHTPATH_CHANGES)))
                .best()
                .orElseThrow();
        assertEquals(Set.copyOf(live), Set.copyOf(design.periods().get(0).lightpaths()));
    }
}
