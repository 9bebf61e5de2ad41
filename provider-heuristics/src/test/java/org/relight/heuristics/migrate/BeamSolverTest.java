package org.relight.heuristics.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.MigrationSolverTest;
import org.relight.testkit.Migrations;

class BeamSolverTest extends MigrationSolverTest {
    @Override
    protected Solver<MigrationProblem, MigrationPlan> solver() {
        return new BeamSolver();
    }

    @Test
    void sweepsAGrid() {
        MigrationProblem grid =
                Migrations.of(144, (u, v) -> Math.abs(u / 12 - v / 12) + Math.abs(u % 12 - v % 12) == 1, v -> false);
        assertEquals(13, Runs.figure(solver(), grid, 5000));
    }
}
