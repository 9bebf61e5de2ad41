package org.relight.exact.assign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.solver.Solver;
import org.relight.testkit.AssignmentSolverTest;
import org.relight.testkit.TestContext;

class ExactAssignerTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return new ExactAssigner();
    }

    /** Three demands for two wavelengths have two routes round a triangle. Split, they would need only three. */
    @Test
    void provesWhatFitsItsSizeHoweverPoorThePlanSoFar() {
        ScenarioBuilder triangle = Scenario.builder();
        List<Lightpath> poor = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            triangle.node(Node.of("n" + i))
                    .link(Link.of("L" + i, "n" + i, "n" + (i + 1) % 3))
                    .demand(new Demand("d" + i, "n0", "n1", 0, 1, 2, false, false));
            poor.add(Lightpath.of("d" + i, List.of("n0", "n1"), List.of(50 + i, 60 + i)));
        }
        AssignmentProblem problem = AssignmentProblem.of(triangle.build());
        Options fourWavelengths = Options.of(Option.parseAll(properties().options()), Map.of("cells", "72"));
        TestContext<Assignment> context = new TestContext<>(problem, fourWavelengths, 1, 10_000);
        context.offer(new Assignment(poor));
        solver().solve(problem, context);
        assertEquals(4, context.figures().get("wavelengths"));
        assertEquals(4, context.bound("wavelengths"));
    }
}
