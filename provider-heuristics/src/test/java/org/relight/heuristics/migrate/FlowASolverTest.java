package org.relight.heuristics.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationSolverTest;

class FlowASolverTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new FlowASolver();
    }

    @Test
    void findsTheProcessNumberOfCirculants() {
        for (int degree = 1; degree < 8; degree++) {
            assertEquals(degree, Runs.figure(solver(), Runs.circulant(30, degree), 1));
        }
    }

    /** Section IV-B of the paper. */
    @Test
    void wastesAgentsOnAPathOfCliques() {
        assertTrue(Runs.figure(solver(), Runs.cliques(8), 1) > 5);
    }
}
