package org.relight.heuristics.migrate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationSolverTest;

class FlowBSolverTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new FlowBSolver();
    }

    @Test
    void doesBetterThanAOnAPathOfCliques() {
        assertTrue(Runs.figure(solver(), Runs.cliques(8), 1) < Runs.figure(new FlowASolver(), Runs.cliques(8), 1));
    }
}
