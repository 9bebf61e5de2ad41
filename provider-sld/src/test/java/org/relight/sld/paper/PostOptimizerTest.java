package org.relight.sld.paper;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;
import org.relight.sld.Chains;
import org.relight.testkit.AssignmentSolverTest;
import org.relight.testkit.Assignments;

class PostOptimizerTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return Chains.afterGreedy(new PostOptimizer());
    }

    @Override
    protected SolverProperties properties() {
        return PostOptimizer.class.getAnnotation(SolverProperties.class);
    }

    /** These use more than one word of wavelengths. The context replays every plan. */
    @Test
    void savesWavelengthsOnLargerCases() {
        double saved = 0;
        for (int seed = 0; seed < 12; seed++) {
            AssignmentProblem problem = Assignments.random(9, 250, new SplittableRandom(seed), false);
            saved += Chains.figures(new GreedyAssigner(), problem, 1).get("wavelengths")
                    - Chains.figures(solver(), problem, 1000).get("wavelengths");
        }
        assertTrue(saved >= 12, "saved " + saved);
    }
}
