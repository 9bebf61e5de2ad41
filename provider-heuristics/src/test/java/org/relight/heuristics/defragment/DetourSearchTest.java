package org.relight.heuristics.defragment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.api.migrate.DetourProblem;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.testkit.Defragmentations;
import org.relight.testkit.MigrationOracle;
import org.relight.testkit.TestContext;

class DetourSearchTest {
    /** A target that the same connections fill a tight ring with, if one is found. */
    private static Optional<Scenario> migration(int seed, int spare) {
        RandomGenerator random = new SplittableRandom(seed);
        Network ring = Defragmentations.ring(5, 4, false).build().network();
        List<Lightpath> current = Defragmentations.fill(ring, 9, random);
        List<Lightpath> target = new ArrayList<>();
        for (Lightpath path : current) {
            List<Lightpath> free = Defragmentations.places(ring, path).stream()
                    .filter(place -> Defragmentations.fits(ring, target, place))
                    .toList();
            if (free.isEmpty()) {
                return Optional.empty();
            }
            target.add(free.get(random.nextInt(free.size())));
        }
        ScenarioBuilder scenario = Defragmentations.ring(5, 4 + spare, false);
        current.forEach(scenario::current);
        target.forEach(scenario::target);
        return Optional.of(scenario.build());
    }

    private static TestContext<MigrationPlan> solve(Scenario scenario) {
        DetourProblem problem = DetourProblem.of(MigrationProblem.of(scenario).minimising(MigrationProblem.TOTAL));
        TestContext<MigrationPlan> context = new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, 60);
        new DetourSearch().solve(problem, context);
        return context;
    }

    private static double fewestInterruptions(Scenario scenario) {
        ScenarioBuilder plain = Scenario.builder().network(scenario.network());
        scenario.current().forEach(path -> plain.current(path.withPriority(false)));
        scenario.target().forEach(path -> plain.target(path.withPriority(false)));
        MigrationProblem problem = MigrationProblem.of(plain.build()).minimising(MigrationProblem.TOTAL);
        return new MigrationOracle(problem.graph()).optimum(problem).get(0);
    }

    @Test
    void withRoomItParksJustAsManyAsWouldBeInterrupted() {
        int parks = 0;
        for (int seed = 0; seed < 400; seed++) {
            Optional<Scenario> scenario = migration(seed, 12)
                    .filter(each -> each.current().stream()
                            .allMatch(path -> !path.mobility().pinned()));
            if (scenario.isPresent()) {
                Map<String, Double> figures = solve(scenario.get()).figures();
                assertEquals(
                        Map.of("peak", 0.0, "total", 0.0, "parks", fewestInterruptions(scenario.get())),
                        figures,
                        "seed " + seed);
                parks += figures.get("parks").intValue();
            }
        }
        assertTrue(parks > 30, parks + " parks");
    }

    @Test
    void withoutRoomItsPlansAreValidAndStillSaveSome() {
        double plain = 0;
        double withDetours = 0;
        for (int seed = 0; seed < 400; seed++) {
            for (Scenario scenario : migration(seed, 0).stream().toList()) {
                TestContext<MigrationPlan> context = solve(scenario);
                assertTrue(
                        context.best().isPresent()
                                || MigrationProblem.of(scenario).obstacle().isPresent(),
                        "seed " + seed);
                plain += context.best().isPresent() ? fewestInterruptions(scenario) : 0;
                withDetours += context.figures().getOrDefault("total", 0.0);
            }
        }
        assertTrue(withDetours > 0 && withDetours < 0.8 * plain, withDetours + " of " + plain);
    }
}
