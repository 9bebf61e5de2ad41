package org.relight.heuristics.migrate;

import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;

/** Heuristic B of the paper: {@link FlowCirculation} that, at each restoration, takes back unused interruptions. */
@Component
@SolverProperties(
        name = "flow-b",
        problem = MigrationProblem.NAME,
        description = "Flow circulation that takes back unused interruptions, by Coudert et al.",
        auto = false,
        verbatim = true)
public final class FlowBSolver implements Solver<MigrationProblem, MigrationPlan> {
    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        new FlowCirculation(problem, context).run(true);
    }
}
