package org.relight.heuristics.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Period;
import org.relight.api.input.Options;
import org.relight.api.network.Scenario;
import org.relight.api.solver.Solver;
import org.relight.testkit.DesignSolverTest;
import org.relight.testkit.Designs;
import org.relight.testkit.TestContext;

class GreedyDesignerTest extends DesignSolverTest {
    @Override
    protected Solver<DesignProblem, Design> solver() {
        return new GreedyDesigner();
    }

    @Test
    void goesDirectWhileItCanAndKeepsWhatItHasLit() {
        Scenario scenario = Designs.random(6, 16, 0, new SplittableRandom(1));
        DesignProblem problem = DesignProblem.of(scenario);
        TestContext<Design> context = new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, 1);
        solver().solve(problem, context);
        assertEquals(2, context.figures().get("hops"), 1e-9);
        List<Period> periods = context.best().orElseThrow().periods();
        int[] needed = new int[2];
        int common = 0;
        for (int k = 0; k < scenario.traffic().get(0).demands().size(); k++) {
            int demand = k;
            int[] counts = scenario.traffic().stream()
                    .mapToInt(period ->
                            (int) Math.ceil(period.demands().get(demand).gbps() / 40))
                    .toArray();
            Arrays.setAll(needed, t -> needed[t] + counts[t]);
            common += Math.min(counts[0], counts[1]);
        }
        assertArrayEquals(
                needed,
                periods.stream().mapToInt(period -> period.lightpaths().size()).toArray());
        assertEquals(
                common,
                periods.get(1).lightpaths().stream()
                        .filter(periods.get(0).lightpaths()::contains)
                        .count());
    }
}
