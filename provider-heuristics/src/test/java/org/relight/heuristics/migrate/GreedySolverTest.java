package org.relight.heuristics.migrate;

import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationSolverTest;

class GreedySolverTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new GreedySolver();
    }
}
