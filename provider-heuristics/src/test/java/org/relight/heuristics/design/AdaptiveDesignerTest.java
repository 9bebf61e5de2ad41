package org.relight.heuristics.design;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.solver.Solver;
import org.relight.testkit.DesignSolverTest;
import org.relight.testkit.Designs;
import org.relight.testkit.TestContext;

class AdaptiveDesignerTest extends DesignSolverTest {
    @Override
    protected Solver<DesignProblem, Design> solver() {
        return new AdaptiveDesigner();
    }

    private Map<String, Double> solve(String low, String high) {
        DesignProblem problem = DesignProblem.of(Designs.random(6, 16, 0, new SplittableRandom(1)));
        Options options = Options.of(Option.parseAll(properties().options()), Map.of("low", low, "high", high));
        TestContext<Design> context = new TestContext<>(problem, options, 1, 1);
        solver().solve(problem, context);
        return context.figures();
    }

    @Test
    void followsItsMarks() {
        Map<String, Double> idle = solve("0", "1");
        assertTrue(solve("0.4", "1").get("hops") > idle.get("hops"));
        assertTrue(solve("0", "0.5").get("wavelength-links") > idle.get("wavelength-links"));
    }
}
