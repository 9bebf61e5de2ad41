package org.example.plugin;

import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;

/** A post-optimizer: it moves one interruption of the best plan to a later place, and keeps what is better. */
@Component
@SolverProperties(
        name = "postpone",
        problem = MigrationProblem.NAME,
        description = "Tries interruptions at later places.",
        options = "tries=2000: How many failures in a row end the search.")
public final class Postpone implements Improver<MigrationProblem, MigrationPlan> {
    @Override
    public void improve(MigrationProblem problem, MigrationPlan start, SolverContext<MigrationPlan> context) {
        int tries = context.options().integer("tries", 1, Integer.MAX_VALUE);
        int failures = 0;
        while (failures < tries && context.nextIteration()) {
            int[] order = problem.interruptions(context.best().orElse(start));
            if (order.length < 2) {
                return;
            }
            int from = context.random().nextInt(order.length - 1);
            int to = context.random().nextInt(from + 1, order.length);
            int postponed = order[from];
            System.arraycopy(order, from + 1, order, from, to - from);
            order[to] = postponed;
            MigrationPlan plan = problem.plan(order);
            failures = isValid(problem, plan) && context.offer(plan) ? 0 : failures + 1;
        }
    }

    /** Offering an invalid plan sets a solver aside, and this one may be above the problem's limit on the peak. */
    private static boolean isValid(MigrationProblem problem, MigrationPlan plan) {
        try {
            problem.replay(plan);
            return true;
        } catch (InvalidPlanException aboveMaxPeak) {
            return false;
        }
    }
}
