package org.relight.sld;

import java.util.List;
import java.util.Map;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.sld.paper.GreedyAssigner;
import org.relight.testkit.TestContext;

/** Runs solvers as the planner would run a chain. */
public final class Chains {
    private Chains() {}

    public static TestContext<Assignment> context(AssignmentProblem problem, long iterations) {
        List<Option> all = Option.parseAll(new String[] {"order=random: x", "passes=3: x"});
        return new TestContext<>(problem, Options.of(all, Map.of()), 1, iterations);
    }

    /** The improver, after a greedy start. */
    public static Solver<AssignmentProblem, Assignment> afterGreedy(Improver<AssignmentProblem, Assignment> improver) {
        return (problem, context) -> {
            TestContext<Assignment> first = context(problem, 1);
            new GreedyAssigner().solve(problem, first);
            context.offer(first.best().orElseThrow());
            improver.improve(problem, first.best().orElseThrow(), context);
        };
    }

    public static Map<String, Double> figures(
            Solver<AssignmentProblem, Assignment> solver, AssignmentProblem problem, long iterations) {
        TestContext<Assignment> context = context(problem, iterations);
        solver.solve(problem, context);
        return context.figures();
    }
}
