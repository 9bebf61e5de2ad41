package org.relight.exact.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationOracle;
import org.relight.testkit.MigrationSolverTest;
import org.relight.testkit.Migrations;
import org.relight.testkit.TestContext;

class ExactSolverTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new ExactSolver();
    }

    /** Larger than the common cases, so that the reductions leave the searches more to do. */
    @Test
    void equalsBruteForceOnElevenVertices() {
        for (int seed = 0; seed < 25; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            MigrationProblem free = Migrations.of(11, (u, v) -> !u.equals(v) && random.nextInt(100) < 30, v -> false);
            MigrationOracle oracle = new MigrationOracle(free.graph());
            for (MigrationProblem problem : List.of(free, free.minimising("total"))) {
                TestContext<MigrationPlan> context = Proofs.context(problem);
                solver().solve(problem, context);
                assertEquals(
                        oracle.optimum(problem),
                        problem.objectives().stream()
                                .map(context.figures()::get)
                                .toList());
                assertEquals(
                        oracle.optimum(problem),
                        problem.objectives().stream().map(context::bound).toList());
            }
        }
    }
}
