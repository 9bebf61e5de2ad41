package org.relight.heuristics.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.input.Options;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.api.solver.Solver;
import org.relight.testkit.DesignSolverTest;
import org.relight.testkit.TestContext;

class DesignBoundsTest extends DesignSolverTest {
    @Override
    protected Solver<DesignProblem, Design> solver() {
        return new DesignBounds();
    }

    private String reason(Scenario scenario) {
        DesignProblem problem = DesignProblem.of(scenario);
        List<String> reasons = new ArrayList<>();
        solver().solve(problem, new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, 1) {
            @Override
            public void reportInfeasible(String reason) {
                reasons.add(reason);
            }
        });
        return String.join("", reasons);
    }

    private static Scenario line(int transceivers, Traffic.Flow... flows) {
        ScenarioBuilder scenario = Scenario.builder().wavelengths(2).capacityGbps(10);
        "ABCDE"
                .chars()
                .forEach(id -> scenario.node(new Node(
                        Character.toString(id),
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        OptionalInt.of(transceivers))));
        List.of("AB", "BC", "CD").forEach(id -> scenario.link(Link.of(id, id.substring(0, 1), id.substring(1))));
        return scenario.traffic(new Traffic("noon", List.of(flows))).build();
    }

    @Test
    void namesTheNodeOrTheCutThatIsShort() {
        assertEquals("", reason(line(2, new Traffic.Flow("A", "D", 20))));
        assertEquals(
                "In period noon, A sends 11.0 Gb/s, which takes 2 lightpaths, and it has transceivers for 1.",
                reason(line(1, new Traffic.Flow("A", "D", 11))));
        assertEquals(
                "In period noon, the traffic out of A, B is 25.0 Gb/s, which takes 3 lightpaths, and there is room for 2 on BC (B to C).",
                reason(line(9, new Traffic.Flow("A", "D", 15), new Traffic.Flow("B", "C", 10))));
        assertTrue(reason(line(9, new Traffic.Flow("A", "E", 1))).endsWith("no link leads that way."));
    }
}
