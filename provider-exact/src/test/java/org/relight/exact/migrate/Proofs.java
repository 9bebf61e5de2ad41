package org.relight.exact.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.testkit.TestContext;
import org.relight.toolkit.migrate.Draft;

/** Runs the proof of the peak alone. */
final class Proofs {
    private Proofs() {}

    static TestContext<MigrationPlan> context(MigrationProblem problem) {
        return new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, Long.MAX_VALUE);
    }

    static int processNumber(MigrationProblem problem) {
        TestContext<MigrationPlan> context = context(problem);
        assertTrue(new PeakProof(problem, Draft.open(problem, context).orElseThrow(), context).minimise());
        assertEquals(context.figures().get("peak"), context.bound("peak"));
        return (int) context.bound("peak");
    }
}
