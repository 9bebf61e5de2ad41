package org.relight.exact.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.Case;
import org.relight.testkit.Orderings;
import org.relight.testkit.SolverTest;
import org.relight.testkit.TestContext;
import org.relight.toolkit.order.Switches;

class ExactRecalibratorTest extends SolverTest<RecalibrationProblem, MigrationPlan> {
    private static final List<Case<RecalibrationProblem>> CASES = Orderings.recalibrations();

    @Override
    protected Solver<RecalibrationProblem, MigrationPlan> solver() {
        return new ExactRecalibrator();
    }

    @Override
    protected List<Case<RecalibrationProblem>> cases() {
        return CASES;
    }

    @Test
    void figureOneCostsTwoOrNothing() {
        List<String> current = List.of("aADGd", "bCFGe", "cFDABf");
        List<String> target = List.of("aABd", "bCDEe", "cFGf");
        ScenarioBuilder scenario = Scenario.builder();
        "abcdefABCDEFG".chars().forEach(node -> scenario.node(Node.of(Character.toString(node))));
        Stream.of("aA AD DG Gd bC CF FG Ge cF FD AB Bf Bd CD DE Ee Gf".split(" "))
                .forEach(ends -> scenario.link(Link.of(ends, ends.substring(0, 1), ends.substring(1))));
        for (int i = 0; i < 3; i++) {
            scenario.current(Lightpath.of("r" + i, letters(current.get(i)), List.of(i + 1)))
                    .target(Lightpath.of("r" + i, letters(target.get(i)), List.of(i + 1)));
        }
        RecalibrationProblem problem = RecalibrationProblem.of(scenario.build(), 1.5);
        assertEquals(2, Orderings.figure(problem, problem.plan(0, 2, 1)));
        assertEquals(0, Orderings.figure(problem, problem.plan(1, 2, 0)));
    }

    private static List<String> letters(String text) {
        return text.chars().mapToObj(Character::toString).toList();
    }

    @Test
    void everyOrderLiesWithinLemmaOneAndAboveThePairBound() {
        for (Case<RecalibrationProblem> known : CASES) {
            RecalibrationProblem problem = known.problem();
            DoubleSummaryStatistics costs = Orderings.permutations(
                            problem.steps().size())
                    .mapToDouble(order -> Orderings.figure(problem, problem.plan(order)))
                    .summaryStatistics();
            double pairs = PairBound.of(Switches.of(problem.loads(), problem.steps()), () -> false);
            assertTrue(problem.costOfAnyOrder().get(0) <= pairs + 1e-9 && pairs <= costs.getMin() + 1e-9, known.name());
            assertTrue(costs.getMax() <= problem.costOfAnyOrder().get(1) + 1e-9, known.name());
        }
    }

    @Test
    void theoremOneTiesTheCostToASmallestFeedbackSet() {
        RandomGenerator random = new SplittableRandom(1);
        for (int round = 0; round < 30; round++) {
            Set<List<Integer>> arcs = new LinkedHashSet<>();
            IntStream.range(0, 12).forEach(i -> arcs.add(List.of((i + random.nextInt(1, 6)) % 6, i % 6)));
            int feedback = IntStream.range(0, 64)
                    .filter(removed -> isAcyclic(arcs, removed))
                    .map(Integer::bitCount)
                    .min()
                    .orElseThrow();
            assertEquals(arcs.size() - 6 + feedback, proven(onTwoNodes(arcs, 6, 0)), "round " + round);
        }
    }

    private static boolean isAcyclic(Set<List<Integer>> arcs, int removed) {
        List<List<Integer>> left = new ArrayList<>(
                arcs.stream().filter(arc -> ((removed >> arc.get(0)) & 1) == 0).toList());
        for (int pass = 0; pass < 6; pass++) {
            Set<Integer> tails = left.stream().map(arc -> arc.get(0)).collect(Collectors.toSet());
            left.removeIf(arc -> !tails.contains(arc.get(1)));
        }
        return left.isEmpty();
    }

    @Test
    void theoremTwoSolvesAnAcyclicCaseOfAnySize() {
        RandomGenerator random = new SplittableRandom(1);
        List<List<Integer>> arcs = random.ints(200, 0, 19)
                .mapToObj(from -> List.of(from, random.nextInt(from + 1, 20)))
                .toList();
        RecalibrationProblem problem = onTwoNodes(arcs, 20, 1.5);
        assertEquals(problem.costOfAnyOrder().get(0), proven(problem), 1e-6);
    }

    private static RecalibrationProblem onTwoNodes(Collection<List<Integer>> changes, int links, double alpha) {
        ScenarioBuilder scenario = Scenario.builder().node(Node.of("U")).node(Node.of("V"));
        IntStream.range(0, links).forEach(link -> scenario.link(Link.of("L" + link, "U", "V")));
        int count = 0;
        for (List<Integer> change : changes) {
            count++;
            Lightpath path = Lightpath.of("r" + count, List.of("U", "V"), List.of(count));
            scenario.current(path.withHops(List.of("L" + change.get(0)), List.of()))
                    .target(path.withHops(List.of("L" + change.get(1)), List.of()));
        }
        return RecalibrationProblem.of(scenario.build(), alpha);
    }

    private double proven(RecalibrationProblem problem) {
        TestContext<MigrationPlan> context =
                new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, Long.MAX_VALUE);
        solver().solve(problem, context);
        assertEquals(context.figures().get("cost"), context.bound("cost"), 1e-6);
        return context.figures().get("cost");
    }
}
