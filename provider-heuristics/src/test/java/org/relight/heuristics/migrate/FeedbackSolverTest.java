package org.relight.heuristics.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Improver;
import org.relight.testkit.Case;
import org.relight.testkit.MigrationImproverTest;
import org.relight.testkit.Migrations;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.QuickOrder;

class FeedbackSolverTest extends MigrationImproverTest {
    @Override
    protected Improver<MigrationProblem, MigrationPlan> improver() {
        return new FeedbackSolver();
    }

    @Test
    void reachesEveryTinyOptimumOfTheTotal() {
        List<Case<MigrationProblem>> free = cases().stream()
                .filter(known -> known.problem().maxPeak().isEmpty()
                        && known.problem().objectives().get(0).equals("total"))
                .toList();
        assertEquals(0, Runs.missedOptima(new FeedbackSolver(), free, 1));
    }

    @Test
    void keepsItsSetAcyclic() {
        RandomGenerator random = new SplittableRandom(1);
        Digraph graph = Digraph.of(Migrations.of(120, (u, v) -> !u.equals(v) && random.nextInt(25) == 0, v -> false)
                .graph());
        AcyclicSet kept = new AcyclicSet(graph, random);
        for (int sweep = 0; sweep < 500; sweep++) {
            kept.sweep(0.5 - sweep / 1500.0);
            Set<Integer> set = Arrays.stream(kept.bestFeedbackSet()).boxed().collect(Collectors.toSet());
            assertEquals(
                    List.of(),
                    graph.induced(IntStream.range(0, 120)
                                    .filter(v -> !set.contains(v))
                                    .toArray())
                            .cyclicParts());
        }
        assertTrue(kept.bestFeedbackSet().length < QuickOrder.of(graph, v -> true).length);
    }
}
