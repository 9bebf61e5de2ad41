package org.relight.toolkit.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Dependency;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.testkit.Case;
import org.relight.testkit.MigrationOracle;
import org.relight.testkit.Migrations;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.Part;

class KernelTest {
    /** Corollary 1, the maximum over strong components, and the contraction of single waits, all at once. */
    @Test
    void keepsTheOptimumUnderEveryLimit() {
        for (Case<MigrationProblem> known : Migrations.cases()) {
            MigrationProblem problem = known.problem();
            Optional<Kernel> kernel = Kernel.of(problem.graph());
            assertEquals(problem.obstacle().isPresent(), kernel.isEmpty(), known.name());
            if (kernel.isPresent()) {
                List<Part> parts = kernel.get().parts();
                MigrationProblem reduced = Migrations.of(
                        problem.graph().size(),
                        (u, v) -> parts.stream()
                                .anyMatch(part -> part.inner(u) >= 0
                                        && part.inner(v) >= 0
                                        && part.graph().hasArc(part.inner(u), part.inner(v))),
                        v -> false);
                assertEquals(known.optimum(), new MigrationOracle(reduced.graph()).optimum(problem), known.name());
            }
        }
    }

    @Test
    void strategiesCountAsTheReplayDoesForwardsAndBackwards() throws Exception {
        for (int seed = 0; seed < 100; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            MigrationProblem problem = Migrations.of(40, (u, v) -> random.nextInt(15) == 0, v -> false);
            Digraph graph = Digraph.of(problem.graph());
            int[] order = random.ints(30, 0, 40).toArray();
            Strategy strategy = Strategy.interrupting(graph, order);
            assertEquals(
                    Map.of("peak", (double) strategy.peak(), "total", (double) strategy.total()),
                    problem.replay(problem.plan(order)));
            for (Strategy other :
                    List.of(strategy.backwards(graph.reversed()), Strategy.finishing(graph, strategy.finishOrder()))) {
                assertTrue(other.peak() <= strategy.peak() && other.total() <= strategy.total(), "seed " + seed);
            }
        }
    }

    @Test
    void handlesChainsTooLongForRecursion() {
        ScenarioBuilder scenario = Scenario.builder();
        int size = 100_000;
        IntStream.range(0, size)
                .forEach(v -> scenario.dependency(new Dependency("v" + v, List.of("v" + (v + 1) % size), false)));
        List<Part> parts =
                Kernel.of(DependencyGraph.of(scenario.build())).orElseThrow().parts();
        assertEquals(List.of(1), parts.stream().map(part -> part.graph().size()).toList());
    }
}
