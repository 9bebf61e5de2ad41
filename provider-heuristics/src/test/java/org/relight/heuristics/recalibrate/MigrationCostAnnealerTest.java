package org.relight.heuristics.recalibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.heuristics.migrate.GreedySolver;
import org.relight.testkit.TestContext;
import org.relight.toolkit.search.Shuffling;

class MigrationCostAnnealerTest {
    @Test
    void lowersTheCostAndKeepsPeakAndTotal() throws Exception {
        int gains = 0;
        for (int seed = 0; seed < 20; seed++) {
            MigrationProblem problem =
                    MigrationProblem.of(crowded(new SplittableRandom(seed))).withAlpha(2);
            Options none = Options.of(List.of(), Map.of());
            TestContext<MigrationPlan> first = new TestContext<>(problem, none, seed, 1);
            new GreedySolver().solve(problem, first);
            Map<String, Double> before = first.figures();
            TestContext<MigrationPlan> context = new TestContext<>(problem, none, seed, 50);
            new MigrationCostAnnealer().improve(problem, first.best().orElseThrow(), context);
            assertEquals(before.get("peak"), context.figures().get("peak"));
            assertEquals(before.get("total"), context.figures().get("total"));
            gains += context.figures().get("cost") < before.get("cost") ? 1 : 0;
        }
        assertTrue(gains >= 15, gains + " gains");
    }

    /** Connections that change places on four parallel links of seven wavelengths. */
    private static Scenario crowded(RandomGenerator random) {
        ScenarioBuilder scenario = Scenario.builder().node(Node.of("U")).node(Node.of("V"));
        IntStream.range(0, 4).forEach(link -> scenario.link(Link.of("L" + link, "U", "V")));
        int[] from = Shuffling.shuffle(IntStream.range(0, 28).toArray(), random);
        int[] to = Shuffling.shuffle(from.clone(), random);
        IntStream.range(0, 20).forEach(i -> scenario.current(at(i, from[i])).target(at(i, to[i])));
        return scenario.build();
    }

    private static Lightpath at(int id, int place) {
        return Lightpath.of("c" + id, List.of("U", "V"), List.of(1 + place / 4))
                .withHops(List.of("L" + place % 4), List.of());
    }
}
