package org.relight.problems.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;
import org.relight.problems.Topologies;

/** Random traffic between all pairs of nodes, by default with the parameters of Huiban and Mateus. */
@Component
@GeneratorProperties(
        name = "design",
        description = "Traffic matrices for several periods; on the given network or a random one.",
        options = {
            "periods=2: How many matrices.",
            "nodes=11: The size of the random network, if none is given.",
            "links=: Thin the random network out to this many links.",
            "least=20: The smallest demand, in Gb/s.",
            "most=150: The largest demand, in Gb/s.",
            "drift=1: The part of each demand that is drawn anew in each period.",
            "capacity=40: The Gb/s of one wavelength.",
            "wavelengths=32: The wavelengths of a fibre.",
            "fibres=4: The fibres of each link.",
            "transceivers=: The transceivers of each node."
        })
public final class TrafficGenerator implements Generator {
    private static final long MOST_DEMANDS = 2_000_000;

    @Override
    public Scenario generate(Scenario given, Options options, RandomGenerator random) {
        Network network = Topologies.givenOrRandom(given, options, random);
        ScenarioBuilder scenario = equipped(network, options);
        List<Node> nodes = network.nodes();
        int periods = options.integer("periods", 1, 10_000);
        if ((long) periods * nodes.size() * nodes.size() > MOST_DEMANDS) {
            throw new BadInputException(
                    "That makes more than " + MOST_DEMANDS + " demands.", "Ask for fewer nodes or periods.");
        }
        double least = options.number("least", 0, 1e6);
        double range = options.number("most", least, 1e6) - least;
        double drift = options.number("drift", 0, 1);
        double[] base = random.doubles((long) nodes.size() * nodes.size()).toArray();
        for (int t = 1; t <= periods; t++) {
            List<Traffic.Flow> flows = new ArrayList<>();
            for (int pair = 0; pair < base.length; pair++) {
                if (pair / nodes.size() != pair % nodes.size()) {
                    double gbps = least + range * ((1 - drift) * base[pair] + drift * random.nextDouble());
                    flows.add(new Traffic.Flow(
                            nodes.get(pair / nodes.size()).id(),
                            nodes.get(pair % nodes.size()).id(),
                            Math.round(10 * gbps) / 10.0));
                }
            }
            scenario.traffic(new Traffic("t" + t, flows));
        }
        return scenario.build();
    }

    private static ScenarioBuilder equipped(Network network, Options options) {
        ScenarioBuilder scenario = Scenario.builder()
                .wavelengths(options.integer("wavelengths", 1, Network.MOST_WAVELENGTHS))
                .capacityGbps(options.number("capacity", 0.01, 1e6));
        for (Node node : network.nodes()) {
            scenario.node(
                    options.has("transceivers")
                            ? new Node(
                                    node.id(),
                                    node.lon(),
                                    node.lat(),
                                    OptionalInt.of(options.integer("transceivers", 0, 1_000_000)),
                                    node.labels())
                            : node);
        }
        int fibres = options.integer("fibres", 1, 1000);
        network.links().forEach(link -> scenario.link(link.withFibres(fibres)));
        return scenario;
    }
}
