package org.relight.problems.migrate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.api.network.Dependency;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Generator;
import org.relight.testkit.MigrationOracle;

class GeneratorsTest {
    private static Scenario generate(Generator generator, long seed, String settings) {
        Map<String, String> given = new HashMap<>(Map.of("priority", "0"));
        Arrays.stream(settings.split(" ")).map(pair -> pair.split("=")).forEach(pair -> given.put(pair[0], pair[1]));
        List<Option> declared =
                given.keySet().stream().map(name -> new Option(name, "", "")).toList();
        return generator.generate(Scenario.builder().build(), Options.of(declared, given), new SplittableRandom(seed));
    }

    static Stream<Arguments> families() {
        return Stream.of(
                Arguments.of(new DigraphFamilies.Star(), "size=8", 1),
                Arguments.of(new DigraphFamilies.Line(), "size=8", 2),
                Arguments.of(new DigraphFamilies.Cycle(), "size=8", 3),
                Arguments.of(new DigraphFamilies.Grid(), "side=3", 4),
                Arguments.of(new DigraphFamilies.Cliques(), "count=2", 5),
                Arguments.of(new DigraphFamilies.Circulant(), "size=9 degree=3", 3),
                Arguments.of(new DigraphFamilies.TwoDigraph(), "size=9", 2),
                Arguments.of(new DigraphFamilies.CircularArc(), "size=6 reach=0", 0),
                Arguments.of(new DigraphFamilies.RandomDigraph(), "size=6 degree=5", 5));
    }

    @ParameterizedTest
    @MethodSource("families")
    void eachFamilyHasThePeakThatItPromises(Generator family, String settings, int peak) {
        for (int seed = 0; seed < 5; seed++) {
            MigrationProblem problem = MigrationProblem.of(generate(family, seed, settings));
            assertEquals(
                    peak, new MigrationOracle(problem.graph()).optimum(problem).get(0));
        }
        assertEquals(
                2,
                generate(family, 1, settings + " priority=2").dependencies().stream()
                        .filter(Dependency::priority)
                        .count());
    }

    @Test
    void circularArcsWaitMutually() {
        DependencyGraph graph = DependencyGraph.of(generate(new DigraphFamilies.CircularArc(), 1, "size=40 reach=0.3"));
        assertTrue(graph.blockers(0).length > 0);
        for (int v = 0; v < graph.size(); v++) {
            assertArrayEquals(graph.blockers(v), graph.waiters(v));
        }
    }

    /** The digraph is only a model: here a plan is played on the wavelengths themselves. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlanForAnAgedNetworkNeverSharesAResource(boolean oneWay) throws Exception {
        String settings = "connections=150 nodes=15 priority=3 one-way=" + oneWay;
        Scenario scenario = generate(new MigrationGenerator(), 7, settings);
        assertEquals(
                scenario.target(),
                generate(new MigrationGenerator(), 7, settings).target());
        assertNotEquals(
                scenario.target(),
                generate(new MigrationGenerator(), 8, settings).target());

        MigrationProblem problem = MigrationProblem.of(scenario);
        MigrationPlan plan = problem.tidy(problem.plan());
        assertTrue(problem.replay(plan).get("total") > 0);
        Map<String, Lightpath> live = new HashMap<>();
        scenario.current().forEach(path -> live.put(path.id(), path));
        for (Step step : plan.steps()) {
            live.remove(step.id());
            scenario.target().stream()
                    .filter(path -> path.id().equals(step.id()) && step.action() != Action.INTERRUPT)
                    .forEach(path -> live.put(path.id(), path));
            assertDoesNotThrow(() -> scenario.holders(List.copyOf(live.values())));
        }
        assertEquals(
                scenario.holders(scenario.target()).keySet(),
                scenario.holders(List.copyOf(live.values())).keySet());
    }
}
