package org.relight.heuristics.migrate;

import java.util.List;
import java.util.Map;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;
import org.relight.testkit.Case;
import org.relight.testkit.Migrations;
import org.relight.testkit.TestContext;

/** Runs solvers on the paper's families. */
final class Runs {
    private Runs() {}

    static MigrationProblem circulant(int size, int degree) {
        return Migrations.of(size, (u, v) -> !u.equals(v) && Math.floorMod(v - u, size) <= degree, v -> false);
    }

    static MigrationProblem cliques(int count) {
        return Migrations.of(
                4 * count + 2, (u, v) -> !u.equals(v) && Math.max(u, v) < Math.min(u, v) / 4 * 4 + 6, v -> false);
    }

    static double figure(Solver<MigrationProblem, MigrationPlan> solver, MigrationProblem problem, long iterations) {
        return run(solver, problem, iterations).get(0);
    }

    /** On how many cases the first so many objectives are not at their optimum. */
    static long missedOptima(
            Solver<MigrationProblem, MigrationPlan> solver, List<Case<MigrationProblem>> cases, int objectives) {
        return cases.stream()
                .filter(known -> !known.optimum().isEmpty())
                .filter(known -> !run(solver, known.problem(), 2000)
                        .subList(0, objectives)
                        .equals(known.optimum().subList(0, objectives)))
                .count();
    }

    private static List<Double> run(
            Solver<MigrationProblem, MigrationPlan> solver, MigrationProblem problem, long iterations) {
        List<Option> declared = Option.parseAll(
                solver.getClass().getAnnotation(SolverProperties.class).options());
        TestContext<MigrationPlan> context = new TestContext<>(problem, Options.of(declared, Map.of()), 1, iterations);
        solver.solve(problem, context);
        return problem.objectives().stream()
                .map(name -> context.figures().getOrDefault(name, -1.0))
                .toList();
    }
}
