package org.relight.problems.assign;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.network.Demand;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;
import org.relight.problems.Topologies;

/** Random scheduled demands within one day, of the kind that Belgacem et al. use. Times are in minutes. */
@Component
@GeneratorProperties(
        name = "assign",
        description = "Bidirectional demands scheduled within a day; on the given network or a random one.",
        options = {
            "demands=500: How many demands.",
            "nodes=29: The size of the random network, if none is given.",
            "links=: Thin the random network out to this many links.",
            "multiplicity=10: The most wavelengths of a demand.",
            "duration=400: The longest demand, in minutes; 0 makes all permanent.",
            "contiguous=false: Ask for adjacent wavelengths.",
            "one-way=false: Make the demands one-way."
        })
public final class DemandGenerator implements Generator {
    private static final int DAY = 1440;

    @Override
    public Scenario generate(Scenario given, Options options, RandomGenerator random) {
        Network network = Topologies.givenOrRandom(given, options, random);
        List<Node> nodes = network.nodes();
        int widest = options.integer("multiplicity", 1, Network.MOST_WAVELENGTHS);
        int longest = options.integer("duration", 0, DAY);
        ScenarioBuilder scenario = Scenario.builder().network(network);
        for (int i = 1, count = options.integer("demands", 1, 1_000_000); i <= count; i++) {
            int from = random.nextInt(nodes.size());
            int to = (from + random.nextInt(1, nodes.size())) % nodes.size();
            int duration = 1 + random.nextInt(Math.max(1, longest));
            int start = random.nextInt(DAY - duration + 1);
            scenario.demand(new Demand(
                    "d" + i,
                    nodes.get(from).id(),
                    nodes.get(to).id(),
                    longest == 0 ? Double.NEGATIVE_INFINITY : start,
                    longest == 0 ? Double.POSITIVE_INFINITY : start + duration,
                    1 + random.nextInt(widest),
                    !options.isOn("one-way"),
                    options.isOn("contiguous")));
        }
        return scenario.build();
    }
}
