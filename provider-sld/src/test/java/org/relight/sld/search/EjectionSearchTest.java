package org.relight.sld.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;
import org.relight.sld.Chains;
import org.relight.sld.flow.FlowBounds;
import org.relight.sld.paper.GreedyAssigner;
import org.relight.testkit.AssignmentSolverTest;
import org.relight.testkit.Assignments;
import org.relight.testkit.Case;
import org.relight.testkit.TestContext;

class EjectionSearchTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return Chains.afterGreedy(new EjectionSearch());
    }

    @Override
    protected SolverProperties properties() {
        return EjectionSearch.class.getAnnotation(SolverProperties.class);
    }

    @Override
    protected long iterations() {
        return 30;
    }

    @Test
    void reachesNearlyEveryTinyOptimum() {
        List<String> missed = new ArrayList<>();
        for (Case<AssignmentProblem> known : cases()) {
            Map<String, Double> figures = Chains.figures(solver(), known.problem(), 400);
            if (!known.optimum().equals(figures.get("blocked") > 0 ? List.of() : List.of(figures.get("wavelengths")))) {
                missed.add(known.name());
            }
        }
        assertTrue(missed.size() <= 2, missed.toString());
    }

    @Test
    void staysBetweenTheBoundAndGreedyOnLargerCases() {
        int tight = 0;
        for (int seed = 0; seed < 16; seed++) {
            AssignmentProblem problem = Assignments.random(9, 250, new SplittableRandom(seed), false);
            TestContext<Assignment> bounds = Chains.context(problem, 100);
            new FlowBounds().solve(problem, bounds);
            double found = Chains.figures(solver(), problem, 600).get("wavelengths");
            assertTrue(bounds.bound("wavelengths") <= found, "seed " + seed);
            tight += found <= 1.03 * bounds.bound("wavelengths") ? 1 : 0;
        }
        assertTrue(tight >= 13, "Only " + tight + " came within 3% of the bound.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void blocksFewerDemandsThanGreedyOnASmallGrid(boolean timed) {
        RandomGenerator random = new SplittableRandom(1);
        ScenarioBuilder ring = Scenario.builder().wavelengths(6);
        for (int v = 0; v < 12; v++) {
            ring.node(Node.of("n" + v)).link(Link.of("L" + v, "n" + v, "n" + (v + 1) % 12));
        }
        for (int d = 0; d < 150; d++) {
            int from = random.nextInt(12);
            int start = timed ? random.nextInt(4) : 0;
            ring.demand(new Demand(
                    "d" + d, "n" + from, "n" + (from + random.nextInt(1, 12)) % 12, start, start + 2, 1, false, false));
        }
        AssignmentProblem problem = AssignmentProblem.of(ring.build());
        assertTrue(Chains.figures(solver(), problem, 2000).get("blocked")
                <= Chains.figures(new GreedyAssigner(), problem, 1).get("blocked") - 10);
    }
}
