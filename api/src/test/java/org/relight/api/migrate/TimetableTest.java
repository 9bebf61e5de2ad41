package org.relight.api.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relight.api.problem.InvalidPlanException;

class TimetableTest {
    private static LongStream seeds() {
        return LongStream.range(0, 400);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tidyPlansInterruptLateRestoreEarlyAndShuffleWithinStages(long seed) throws Exception {
        Random random = new Random(seed);
        MigrationProblem problem = Digraphs.random(random, 5 + random.nextInt(60), 0);
        MigrationPlan rough =
                problem.plan(random.ints(40, 0, problem.graph().size()).toArray());
        MigrationPlan tidy = problem.tidy(rough);
        Map<String, Double> figures = problem.replay(tidy);
        problem.replay(rough).forEach((name, before) -> assertTrue(figures.get(name) <= before, name));

        List<Step> steps = tidy.steps().stream()
                .map(step -> new Step(step.action(), step.id()))
                .toList();
        for (int i = 0; i < steps.size(); i++) {
            Action action = steps.get(i).action();
            if (action == Action.INTERRUPT) {
                assertFalse(isValid(problem, moved(steps, i, next(steps, i, 1, Action.INTERRUPT))), "could wait: " + i);
            } else if (action == Action.RESTORE) {
                assertFalse(
                        isValid(problem, moved(steps, i, next(steps, i, -1, Action.RESTORE))),
                        "could come sooner: " + i);
            }
        }

        List<Step> shuffled = new ArrayList<>(tidy.steps());
        Collections.shuffle(shuffled, random);
        shuffled.sort(Comparator.comparingInt(Step::stage));
        shuffled.replaceAll(step -> new Step(step.action(), step.id()));
        assertEquals(figures, problem.replay(new MigrationPlan(shuffled)));
    }

    @Test
    void skipsPriorityConnections() {
        assertEquals(
                Digraphs.plan("interrupt b 1, move a 2, restore b 3"),
                Digraphs.of("*a: b", "b: a").plan(0, 1));
    }

    @Test
    void movesThatNoRestorationNeedsWaitForIt() {
        assertEquals(
                Digraphs.plan("interrupt a 1, move b 2, restore a 3, move c 3"),
                Digraphs.of("a: b", "c: a", "b: a").plan(0));
    }

    private static int next(List<Step> steps, int from, int direction, Action skipped) {
        int index = from;
        while (steps.get(index).action() == skipped) {
            index += direction;
        }
        return index;
    }

    private static List<Step> moved(List<Step> steps, int from, int to) {
        List<Step> copy = new ArrayList<>(steps);
        copy.add(to, copy.remove(from));
        return copy;
    }

    private static boolean isValid(MigrationProblem problem, List<Step> steps) {
        try {
            problem.replay(new MigrationPlan(steps));
            return true;
        } catch (InvalidPlanException invalid) {
            return false;
        }
    }
}
