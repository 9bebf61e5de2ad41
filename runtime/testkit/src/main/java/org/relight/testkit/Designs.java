package org.relight.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;

/** Seeded instances of {@code design}. */
public final class Designs {
    private static final List<Case<DesignProblem>> CASES =
            IntStream.range(0, 72).mapToObj(Designs::tiny).toList();

    private Designs() {}

    /** Tiny cases with their optima by brute force, for every metric but the routing changes. Some have no design. */
    public static List<Case<DesignProblem>> cases() {
        return CASES;
    }

    private static Case<DesignProblem> tiny(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Metric> all = List.of(Metric.values());
        List<Metric> metrics = new ArrayList<>(List.of(all.get(seed % 4)));
        Optional.of(all.get(random.nextInt(4)))
                .filter(next -> !metrics.contains(next))
                .ifPresent(metrics::add);
        boolean changes = metrics.contains(Metric.LIGHTPATH_CHANGES);
        int nodes = changes || random.nextBoolean() ? 3 : 4;
        int wavelengths = changes || nodes == 4 ? 1 : 2;
        ScenarioBuilder scenario = ring(nodes, 1, random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(2))
                .wavelengths(wavelengths);
        if (changes && random.nextBoolean()) {
            scenario.current(Lightpath.of("old", List.of("N0", "N1", "N2"), List.of(1)));
        }
        for (int t = 1; t <= 2; t++) {
            int source = random.nextInt(nodes);
            scenario.traffic(new Traffic(
                    "t" + t,
                    IntStream.range(1, nodes)
                            .mapToObj(step -> new Traffic.Flow(
                                    "N" + source,
                                    "N" + (source + step) % nodes,
                                    10.0 * random.nextInt(nodes == 4 ? 3 : 2 + 2 * wavelengths)))
                            .toList()));
        }
        DesignProblem problem = DesignProblem.of(scenario.build()).minimising(metrics);
        return new Case<>("design seed " + seed, problem, new DesignOracle(problem).optimum());
    }

    /**
     * Two periods of random traffic between all nodes of a ring with one chord, whose links have two fibres.
     *
     * @param transceivers those of each node; 0 for no limit
     */
    public static Scenario random(int nodes, int wavelengths, int transceivers, RandomGenerator random) {
        ScenarioBuilder scenario = ring(nodes, 2, transceivers).wavelengths(wavelengths);
        if (nodes > 3) {
            scenario.link(new Link("chord", "N0", "N" + nodes / 2, OptionalDouble.empty(), 2, false));
        }
        for (int t = 1; t <= 2; t++) {
            scenario.traffic(new Traffic(
                    "t" + t,
                    IntStream.range(0, nodes * nodes)
                            .filter(pair -> pair / nodes != pair % nodes)
                            .mapToObj(pair -> new Traffic.Flow(
                                    "N" + pair / nodes, "N" + pair % nodes, random.nextInt(450) / 10.0))
                            .toList()));
        }
        return scenario.build();
    }

    private static ScenarioBuilder ring(int nodes, int fibres, int transceivers) {
        ScenarioBuilder scenario = Scenario.builder().capacityGbps(40);
        for (int v = 0; v < nodes; v++) {
            scenario.node(new Node(
                    "N" + v,
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    transceivers == 0 ? OptionalInt.empty() : OptionalInt.of(transceivers)));
            scenario.link(new Link("L" + v, "N" + v, "N" + (v + 1) % nodes, OptionalDouble.empty(), fibres, false));
        }
        return scenario;
    }
}
