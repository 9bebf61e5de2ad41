package org.relight.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** Small assignment problems for tests. */
public final class Assignments {
    private static final int RANDOM_CASES = 250;
    private static final List<Case<AssignmentProblem>> CASES = makeCases();

    private Assignments() {}

    /** Seeded cases of up to 5 nodes and 6 demands, with every feature of the problem, solved by {@link AssignmentOracle}. */
    public static List<Case<AssignmentProblem>> cases() {
        return CASES;
    }

    /**
     * A ring with chords and random demands. Each feature is in some of the problems: parallel and one-way links, a
     * second fibre, reserved and live wavelengths, times, widths, adjacency and direction.
     *
     * @param limited whether the grid and the reach may be limited, so that there may be no plan
     */
    public static AssignmentProblem random(int nodes, int demands, RandomGenerator random, boolean limited) {
        ScenarioBuilder scenario = Scenario.builder().declare(Scenario.Part.DEMANDS);
        addNetwork(scenario, nodes, random);
        if (limited && random.nextInt(3) == 0) {
            scenario.wavelengths(2 + random.nextInt(3));
        }
        boolean timed = random.nextBoolean();
        int widest = random.nextBoolean() ? 1 : 3;
        double duplex = random.nextInt(3) / 2.0;
        double reach = limited && random.nextInt(3) == 0 ? 0.4 : 0;
        for (int d = 0; d < demands; d++) {
            int from = random.nextInt(nodes);
            int start = random.nextInt(4);
            scenario.demand(new Demand(
                    "d" + d,
                    "n" + from,
                    "n" + (from + random.nextInt(1, nodes)) % nodes,
                    timed ? start : Double.NEGATIVE_INFINITY,
                    timed ? start + 1 + random.nextInt(3) : Double.POSITIVE_INFINITY,
                    1 + random.nextInt(widest),
                    random.nextDouble() < duplex,
                    random.nextBoolean(),
                    random.nextDouble() < reach ? OptionalDouble.of(2 + random.nextInt(5)) : OptionalDouble.empty(),
                    random.nextDouble() < reach ? OptionalInt.of(1 + random.nextInt(3)) : OptionalInt.empty()));
        }
        return AssignmentProblem.of(scenario.build());
    }

    private static void addNetwork(ScenarioBuilder scenario, int nodes, RandomGenerator random) {
        IntStream.range(0, nodes).forEach(v -> scenario.node(Node.of("n" + v)));
        int links = nodes - 1 + random.nextInt(2 + nodes / 3);
        for (int i = 0; i < links; i++) {
            int from = i < nodes ? i : random.nextInt(nodes);
            int to = (from + (i < nodes ? 1 : random.nextInt(1, nodes))) % nodes;
            List<Integer> reserved = i > 0 && random.nextInt(6) == 0 ? List.of(1 + random.nextInt(3)) : List.of();
            boolean oneWay = i >= nodes - 1 && random.nextInt(3) == 0;
            scenario.link(new Link(
                    "L" + i,
                    "n" + from,
                    "n" + to,
                    OptionalDouble.of(1 + random.nextInt(3)),
                    random.nextInt(8) == 0 ? 2 : 1,
                    oneWay,
                    reserved));
        }
        if (random.nextInt(4) == 0) {
            scenario.current(Lightpath.of("live", List.of("n0", "n1"), List.of(1 + random.nextInt(2)))
                    .withHops(List.of("L0"), List.of()));
        }
    }

    private static List<Case<AssignmentProblem>> makeCases() {
        List<Case<AssignmentProblem>> cases = new ArrayList<>();
        for (int seed = 0; seed < RANDOM_CASES; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            AssignmentProblem problem =
                    random(3 + random.nextInt(3), Math.min(seed, 3 + random.nextInt(4)), random, true);
            if (problem.scenario().demands().stream()
                            .mapToInt(Demand::multiplicity)
                            .sum()
                    <= 9) {
                cases.add(new Case<>("seed " + seed, problem, new AssignmentOracle(problem).optimum()));
            }
        }
        return List.copyOf(cases);
    }
}
