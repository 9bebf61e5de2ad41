package org.relight.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;

/** The suite for an improver of {@code migrate}, which is started from a poor plan. */
public abstract class MigrationImproverTest extends MigrationSolverTest {
    /** The improver under test. */
    protected abstract Improver<MigrationProblem, MigrationPlan> improver();

    @Override
    protected SolverProperties properties() {
        return propertiesOf(improver());
    }

    @Override
    protected final Solver<MigrationProblem, MigrationPlan> solver() {
        return (problem, context) -> {
            MigrationPlan start = problem.plan();
            if (isValid(problem, start)) {
                context.offer(start);
                improver().improve(problem, start, context);
            }
        };
    }

    @Test
    void improvesSomePoorPlans() {
        int improved = 0;
        for (Case<MigrationProblem> known : cases()) {
            MigrationProblem problem = known.problem();
            Options options = Options.of(Option.parseAll(properties().options()), Map.of());
            TestContext<MigrationPlan> context = new TestContext<>(problem, options, 5, iterations());
            solver().solve(problem, context);
            improved +=
                    context.best().filter(best -> !best.equals(problem.plan())).isPresent() ? 1 : 0;
        }
        assertTrue(improved > 0, "It improved no plan at all.");
    }

    private static boolean isValid(MigrationProblem problem, MigrationPlan plan) {
        try {
            problem.replay(plan);
            return true;
        } catch (InvalidPlanException aboveTheLimit) {
            return false;
        }
    }
}
