package org.relight.heuristics.migrate;

import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;

/** Heuristic A of the paper: plain {@link FlowCirculation}. */
@Component
@SolverProperties(
        name = "flow-a",
        problem = MigrationProblem.NAME,
        description = "Flow circulation, by Coudert and Mazauric.",
        auto = false,
        verbatim = true)
public final class FlowASolver implements Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        new FlowCirculation(problem, context).run(false);
    }
}
