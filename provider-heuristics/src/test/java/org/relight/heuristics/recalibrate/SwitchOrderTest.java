package org.relight.heuristics.recalibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.testkit.Orderings;
import org.relight.toolkit.order.Switches;

class SwitchOrderTest {
    @Test
    void pricesEachMoveAsTheReplayDoes() {
        RandomGenerator random = new SplittableRandom(1);
        for (double alpha : new double[] {0, 0.5, 1, 2}) {
            RecalibrationProblem problem = RecalibrationProblem.of(Orderings.routings(5, 30, random), alpha);
            int size = problem.steps().size();
            SwitchOrder order = new SwitchOrder(
                    Switches.of(problem.loads(), problem.steps()),
                    IntStream.range(0, size).toArray(),
                    random);
            double cost = Orderings.figure(problem, problem.plan(order.order()));
            for (int i = 0; i < 300; i++) {
                cost += order.move(random.nextInt(size), 0, size - 1, 2);
                assertEquals(Orderings.figure(problem, problem.plan(order.order())), cost, 1e-6);
            }
        }
    }
}
