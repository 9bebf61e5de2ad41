package org.relight.heuristics.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Improver;
import org.relight.testkit.MigrationImproverTest;
import org.relight.testkit.Migrations;
import org.relight.toolkit.graph.Digraph;

class AnnealSolverTest extends MigrationImproverTest {
    @Override
    protected Improver<MigrationProblem, MigrationPlan> improver() {
        return new AnnealSolver();
    }

    @Test
    void reachesNearlyEveryTinyOptimum() {
        assertTrue(Runs.missedOptima(new AnnealSolver(), cases(), 2) <= 3);
    }

    @Test
    void neverAddsAnInterruptionThatIsFarTooDear() {
        RandomGenerator random = new SplittableRandom(2);
        Digraph graph =
                Digraph.of(Migrations.of(400, (u, v) -> v == (u + 1) % 400 || random.nextInt(200) == 0, v -> false)
                        .graph());
        FinishOrder order = new FinishOrder(graph, IntStream.range(0, 400).toArray(), random);
        int rises = 0;
        for (int sweep = 0; sweep < 500; sweep++) {
            int before = order.total();
            order.sweep(0.05, 2, 100);
            rises += order.total() > before ? 1 : 0;
        }
        assertTrue(rises <= 2, "Only a rare tie of positions may raise the total, but it rose " + rises + " times.");
    }

    @Test
    void keepsItsCountsEqualToAPlainCount() {
        RandomGenerator random = new SplittableRandom(1);
        Digraph graph = Digraph.of(Migrations.of(60, (u, v) -> v == (u + 1) % 60 || random.nextInt(25) == 0, v -> false)
                .graph());
        FinishOrder order = new FinishOrder(graph, IntStream.range(0, 60).toArray(), random);
        for (int sweep = 0; sweep < 300; sweep++) {
            order.sweep(0.1, 2, 0.05);
            Set<Integer> finished = new HashSet<>();
            Set<Integer> down = new HashSet<>();
            int peak = 0;
            int total = 0;
            for (int v : order.order()) {
                for (int blocker : graph.out(v)) {
                    total += !finished.contains(blocker) && down.add(blocker) ? 1 : 0;
                }
                peak = Math.max(peak, down.size());
                down.remove(v);
                assertTrue(finished.add(v));
            }
            assertEquals(List.of(peak, total), List.of(order.peak(), order.total()));
        }
    }
}
