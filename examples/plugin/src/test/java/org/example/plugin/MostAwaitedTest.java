package org.example.plugin;

import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationSolverTest;

class MostAwaitedTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new MostAwaited();
    }
}
