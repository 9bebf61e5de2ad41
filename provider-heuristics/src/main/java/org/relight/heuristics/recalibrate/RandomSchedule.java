package org.relight.heuristics.recalibrate;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.search.Shuffling;

/** The paper's RS: a seeded random order. */
@Component
@SolverProperties(name = "random", problem = RecalibrationProblem.NAME, description = "A random order.", auto = false)
public final class RandomSchedule implements Solver<RecalibrationProblem, MigrationPlan> {
    @Override
    public void solve(RecalibrationProblem problem, SolverContext<MigrationPlan> context) {
        context.offer(problem.plan(
                Shuffling.shuffle(IntStream.range(0, problem.steps().size()).toArray(), context.random())));
    }
}
