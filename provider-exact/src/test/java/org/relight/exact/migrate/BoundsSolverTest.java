package org.relight.exact.migrate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationSolverTest;
import org.relight.testkit.Migrations;
import org.relight.testkit.TestContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.Part;

class BoundsSolverTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new BoundsSolver();
    }

    /** Tiny cases have no minors and no congestion to speak of, so these are judged by the search on the whole. */
    @Test
    void minorsAndCongestionStayBelowTheProcessNumber() {
        int minorsSeen = 0;
        int highestCongestion = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            MigrationProblem problem = Migrations.random(44, random);
            TestContext<MigrationPlan> context = Proofs.context(problem);
            for (Part part : Digraph.of(problem.graph()).cyclicParts()) {
                Digraph graph = part.graph();
                int peak = lowestPeak(graph, context);
                Minors minors = new Minors(graph, () -> false);
                assertTrue(minors.degreeBound() <= peak, "seed " + seed);
                for (Digraph minor : minors.bySize()) {
                    assertTrue(lowestPeak(minor, context) <= peak, "seed " + seed);
                    minorsSeen++;
                }
                CongestionBound congestion = new CongestionBound(graph, 1 + random.nextInt(graph.size()));
                for (int pass = 0; pass < 4; pass++) {
                    int bound = congestion.pass(context);
                    assertTrue(bound <= peak, "seed " + seed);
                    highestCongestion = Math.max(highestCongestion, bound);
                }
            }
        }
        assertTrue(minorsSeen > 10 && highestCongestion > 3, minorsSeen + " minors, congestion " + highestCongestion);
    }

    private static int lowestPeak(Digraph graph, TestContext<MigrationPlan> context) {
        int peak = 0;
        while (new StrategySearch(graph, peak, StrategySearch.ANY, context).advance(Long.MAX_VALUE) != Verdict.FOUND) {
            peak++;
        }
        return peak;
    }
}
