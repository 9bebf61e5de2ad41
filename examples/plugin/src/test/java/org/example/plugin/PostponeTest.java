package org.example.plugin;

import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Improver;
import org.relight.testkit.MigrationImproverTest;

class PostponeTest extends MigrationImproverTest {
    @Override
    protected Improver<MigrationProblem, MigrationPlan> improver() {
        return new Postpone();
    }
}
