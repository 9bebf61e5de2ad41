package org.relight.exact.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.api.solver.Solver;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.testkit.Case;
import org.relight.testkit.Orderings;
import org.relight.testkit.SolverTest;
import org.relight.testkit.TestContext;

class ExactTransitionTest extends SolverTest<TransitionProblem, TransitionPlan> {
    private static final List<Case<TransitionProblem>> CASES = Orderings.transitions();

    @Override
    protected Solver<TransitionProblem, TransitionPlan> solver() {
        return new ExactTransition();
    }

    @Override
    protected List<Case<TransitionProblem>> cases() {
        return CASES;
    }

    @Test
    void claimsNoBoundWhileTransceiversAreOpen() {
        TransitionProblem problem =
                TransitionProblem.of(Orderings.topologies(4, 3, false, new SplittableRandom(1)), "mdt");
        TestContext<TransitionPlan> context =
                new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, Long.MAX_VALUE);
        solver().solve(problem, context);
        assertTrue(context.figures().get("mdt") > 0);
        assertEquals(0, context.bound("mdt"));
    }
}
