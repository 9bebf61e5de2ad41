package org.relight.heuristics.transition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relight.api.transition.TransitionProblem;
import org.relight.testkit.Orderings;
import org.relight.toolkit.order.Setups;

class SetupOrderTest {
    @Test
    void keepsTheDarkTransceiversAsTheReplayCountsThem() throws Exception {
        RandomGenerator random = new SplittableRandom(1);
        for (int round = 0; round < 6; round++) {
            TransitionProblem problem = TransitionProblem.of(Orderings.topologies(7, 4, round % 2 == 0, random), "mdt");
            Setups setups = Setups.of(problem);
            SetupOrder order =
                    new SetupOrder(setups, IntStream.range(0, setups.size()).toArray(), random);
            for (int i = 0; i < 200; i++) {
                order.move(random.nextInt(setups.size()), 10);
                Map<String, Double> figures = problem.replay(setups.plan(order.order()));
                assertEquals(figures.get("mdt"), order.darkness().getAverage() / 2, 1e-9);
                assertEquals(figures.get("md"), order.darkness().getMax() / 2.0);
                assertTrue(figures.get("mdt") <= (setups.size() + 1) / 2.0, "The paper's upper bound");
            }
        }
    }
}
