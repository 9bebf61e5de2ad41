package org.relight.sld.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.solver.Solver;
import org.relight.sld.Chains;
import org.relight.testkit.AssignmentOracle;
import org.relight.testkit.AssignmentSolverTest;
import org.relight.testkit.Assignments;

class GreedyAssignerTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return new GreedyAssigner();
    }

    /** A demand alone shows whether first fit finds the lowest wavelengths of any route. */
    @Test
    void isOptimalForOneNarrowOrContiguousDemand() {
        for (int seed = 0; seed < 400; seed++) {
            AssignmentProblem problem = Assignments.random(5, 1, new SplittableRandom(seed), true);
            Demand demand = problem.scenario().demands().get(0);
            Map<String, Double> figures = Chains.figures(solver(), problem, 1);
            if (demand.multiplicity() == 1 || demand.contiguous()) {
                List<Double> found = figures.get("blocked") > 0 ? List.of() : List.of(figures.get("wavelengths"));
                assertEquals(new AssignmentOracle(problem).optimum(), found, "seed " + seed);
            }
        }
    }
}
