package org.relight.problems.recalibrate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;

/** The two networks of the experiments of Belhareth et al. Each request has a wavelength of its own. */
public final class RecalibrationFamilies {
    private RecalibrationFamilies() {}

    /** Requests on a ring, each of which changes to the other way round. */
    @Component
    @GeneratorProperties(
            name = "ring",
            description = "Requests that each change to the other way round a ring.",
            options = {"nodes=10: The size of the ring.", "requests=60: How many requests."})
    public static final class Ring implements Generator {
        @Override
        public Scenario generate(Scenario given, Options options, RandomGenerator random) {
            int nodes = options.integer("nodes", 3, 1000);
            ScenarioBuilder scenario = Scenario.builder();
            IntStream.range(0, nodes)
                    .forEach(v ->
                            scenario.node(Node.of("N" + v)).link(Link.of("L" + v, "N" + v, "N" + (v + 1) % nodes)));
            for (int i = 1, count = options.integer("requests", 1, 100_000); i <= count; i++) {
                int from = random.nextInt(nodes);
                int hops = random.nextInt(1, nodes);
                int way = random.nextBoolean() ? 1 : -1;
                scenario.current(Lightpath.of("r" + i, route(from, hops, way, nodes), List.of(i)));
                scenario.target(Lightpath.of("r" + i, route(from, nodes - hops, -way, nodes), List.of(i)));
            }
            return scenario.build();
        }

        private static List<String> route(int from, int hops, int way, int nodes) {
            return IntStream.rangeClosed(0, hops)
                    .mapToObj(hop -> "N" + Math.floorMod(from + way * hop, nodes))
                    .toList();
        }
    }

    /** Requests between two nodes, each of which changes to another of the parallel links. */
    @Component
    @GeneratorProperties(
            name = "two-nodes",
            description = "Requests that each change to another of the parallel links between two nodes.",
            options = {"links=5: How many links.", "requests=20: How many requests."})
    public static final class TwoNodes implements Generator {
        @Override
        public Scenario generate(Scenario given, Options options, RandomGenerator random) {
            int links = options.integer("links", 2, 10_000);
            ScenarioBuilder scenario = Scenario.builder().node(Node.of("U")).node(Node.of("V"));
            IntStream.range(0, links)
                    .forEach(link -> scenario.link(new Link("L" + link, "U", "V", OptionalDouble.empty(), 1, true)));
            for (int i = 1, count = options.integer("requests", 1, 100_000); i <= count; i++) {
                int link = random.nextInt(links);
                Lightpath path = Lightpath.of("r" + i, List.of("U", "V"), List.of(i));
                scenario.current(path.withHops(List.of("L" + link), List.of()));
                scenario.target(path.withHops(List.of("L" + (link + random.nextInt(1, links)) % links), List.of()));
            }
            return scenario.build();
        }
    }
}
