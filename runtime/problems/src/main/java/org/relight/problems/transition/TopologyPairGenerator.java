package org.relight.problems.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;
import org.relight.problems.SimpleController;
import org.relight.problems.Topologies;

/** Two random logical topologies, each of which uses as many transceivers as the wavelengths allow. */
@Component
@GeneratorProperties(
        name = "transition",
        description = "Two random logical topologies; on the given network or a random one.",
        options = {
            "nodes=16: The size of the random network, if none is given.",
            "links=: Thin the random network out to this many links.",
            "transceivers=8: How many each node has.",
            "wavelengths=8: How many each fibre has.",
            "open=false: Leave the transceivers of the target to be chosen."
        })
public final class TopologyPairGenerator implements Generator {
    private static final int ROUNDS_PER_TRANSCEIVER = 4;

    @Override
    public Scenario generate(Scenario given, Options options, RandomGenerator random) {
        int transceivers = options.integer("transceivers", 1, 10_000);
        Network base = Topologies.givenOrRandom(given, options, random);
        ScenarioBuilder scenario = Scenario.builder().wavelengths(options.integer("wavelengths", 1, 100_000));
        base.nodes()
                .forEach(node ->
                        scenario.node(new Node(node.id(), node.lon(), node.lat(), OptionalInt.of(transceivers))));
        base.links().forEach(scenario::link);
        Network network = scenario.build().network();
        scenario.declare(Scenario.Part.CURRENT).declare(Scenario.Part.TARGET);
        topology(network, "old", transceivers, random).forEach(scenario::current);
        for (Lightpath path : topology(network, "new", transceivers, random)) {
            scenario.target(
                    options.isOn("open") ? path.withTransceivers(OptionalInt.empty(), OptionalInt.empty()) : path);
        }
        return scenario.build();
    }

    private static List<Lightpath> topology(Network network, String prefix, int transceivers, RandomGenerator random) {
        SimpleController controller = new SimpleController(network, false);
        List<Node> nodes = network.nodes();
        int[] sending = new int[nodes.size()];
        int[] receiving = new int[nodes.size()];
        List<Lightpath> paths = new ArrayList<>();
        for (long attempt = 0; attempt < (long) ROUNDS_PER_TRANSCEIVER * transceivers * nodes.size(); attempt++) {
            int from = random.nextInt(nodes.size());
            int to = random.nextInt(nodes.size());
            if (from != to && sending[from] < transceivers && receiving[to] < transceivers) {
                controller
                        .light(
                                prefix + (paths.size() + 1),
                                nodes.get(from).id(),
                                nodes.get(to).id(),
                                random)
                        .ifPresent(path -> paths.add(path.withTransceivers(
                                OptionalInt.of(++sending[from]), OptionalInt.of(++receiving[to]))));
            }
        }
        return paths;
    }
}
