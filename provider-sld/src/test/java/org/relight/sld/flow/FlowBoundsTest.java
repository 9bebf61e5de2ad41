package org.relight.sld.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.solver.Solver;
import org.relight.sld.Chains;
import org.relight.testkit.AssignmentSolverTest;
import org.relight.testkit.TestContext;

class FlowBoundsTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return new FlowBounds();
    }

    /** All pairs on a ring of 7 cover 42 hops on 7 links. The nodes alone would give 3. */
    @Test
    void findsTheFlowBoundOfARing() {
        ScenarioBuilder ring = Scenario.builder();
        for (int a = 0; a < 7; a++) {
            ring.node(Node.of("n" + a)).link(Link.of("L" + a, "n" + a, "n" + (a + 1) % 7));
            for (int b = 0; b < a; b++) {
                ring.demand(new Demand(a + "-" + b, "n" + a, "n" + b, 0, 1, 1, true, false));
            }
        }
        AssignmentProblem problem = AssignmentProblem.of(ring.build());
        TestContext<Assignment> context = Chains.context(problem, 100);
        solver().solve(problem, context);
        assertEquals(6, context.bound("wavelengths"));
    }
}
