package org.relight.testkit;

import java.util.List;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;

/** The suite for a solver of {@code migrate}, on {@link Migrations#cases}. */
public abstract class MigrationSolverTest extends SolverTest<MigrationProblem, MigrationPlan> {
    @Override
    protected List<Case<MigrationProblem>> cases() {
        return Migrations.cases();
    }

    /** A heuristic may fail to keep within a limit on the peak. It then offers nothing. */
    @Override
    protected boolean mustFindPlan(MigrationProblem problem) {
        return problem.maxPeak().isEmpty();
    }
}
