package org.relight.exact.order;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.testkit.Orderings;
import org.relight.testkit.TestContext;
import org.relight.toolkit.order.Setups;

class WaitingBoundTest {
    @Test
    void staysBelowTheOptimaAndAboveTheTrivial() {
        int useful = 0;
        for (int seed = 0; seed < 100; seed++) {
            TransitionProblem problem = TransitionProblem.of(
                    Orderings.topologies(4 + seed % 4, 2, true, new SplittableRandom(seed)), "mdt");
            Setups setups = Setups.of(problem);
            TestContext<TransitionPlan> context =
                    new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, Long.MAX_VALUE);
            WaitingBound.report(setups, context);
            double mdt = setups.total(
                            SubsetProgram.solve(setups, Double::sum, context).orElseThrow())
                    / 2
                    / setups.size();
            double md = Arrays.stream(setups.costs(SubsetProgram.solve(setups, Math::max, context)
                                    .orElseThrow()))
                            .max()
                            .orElseThrow()
                    / 2;
            assertTrue(context.bound("mdt") <= mdt + 1e-9 && context.bound("md") <= md, "seed " + seed);
            useful += context.bound("mdt") > 1.2 ? 1 : 0;
        }
        assertTrue(useful > 50, useful + " useful bounds");
    }
}
