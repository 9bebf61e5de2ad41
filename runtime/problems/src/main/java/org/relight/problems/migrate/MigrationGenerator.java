package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.BadInputException;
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

/**
 * A network that has aged, and a repacked target for it. Connections come and go for a while, on routes that are not
 * always the shortest. The target lights the survivors afresh, longest first, and packs them tightly.
 */
@Component
@GeneratorProperties(
        name = "migrate",
        description = "Lightpaths fragmented by churn, and a repacked target; on the given network or a random one.",
        options = {
            "connections=200: How many connections are live.",
            "nodes=30: The size of the random network, if none is given.",
            "priority=0: How many connections have priority.",
            "one-way=false: Make the connections one-way."
        })
public final class MigrationGenerator implements Generator {

    /** Each connection is replaced this many times on average. */
    private static final int TURNOVER = 2;

    @Override
    public Scenario generate(Scenario given, Options options, RandomGenerator random) {
        int count = options.integer("connections", 1, 1_000_000);
        int priority = options.integer("priority", 0, count);
        boolean bidirectional = !options.isOn("one-way");
        Network network = Topologies.givenOrRandom(given, options, random);
        List<Lightpath> live = age(network, count, bidirectional, random);

        SimpleController repacking = new SimpleController(network, bidirectional);
        Map<String, Lightpath> targets = new HashMap<>();
        for (Lightpath old : live.stream()
                .sorted(Comparator.comparingInt(path -> -path.route().size()))
                .toList()) {
            String last = old.route().get(old.route().size() - 1);
            targets.put(
                    old.id(),
                    repacking.pack(old.id(), old.route().get(0), last, random).orElseThrow(() -> full(count)));
        }
        ScenarioBuilder scenario = Scenario.builder().network(network);
        for (int i = 0; i < count; i++) {
            scenario.current(live.get(i).withPriority(i < priority));
            scenario.target(Objects.requireNonNull(targets.get(live.get(i).id())));
        }
        return scenario.build();
    }

    private static List<Lightpath> age(Network network, int count, boolean bidirectional, RandomGenerator random) {
        SimpleController controller = new SimpleController(network, bidirectional);
        List<Node> nodes = network.nodes();
        List<Lightpath> live = new ArrayList<>();
        for (int arrival = 0; arrival < (1 + TURNOVER) * count; arrival++) {
            int slot = arrival < count ? arrival : random.nextInt(count);
            if (arrival >= count) {
                controller.release(live.get(slot));
            }
            Optional<Lightpath> lit = Optional.empty();
            for (int attempt = 0; lit.isEmpty() && attempt < 1000; attempt++) {
                String from = nodes.get(random.nextInt(nodes.size())).id();
                String to = nodes.get(random.nextInt(nodes.size())).id();
                lit = from.equals(to) ? lit : controller.light("c" + (slot + 1), from, to, random);
            }
            Lightpath path = lit.orElseThrow(() -> full(count));
            if (arrival < count) {
                live.add(path);
            } else {
                live.set(slot, path);
            }
        }
        return live;
    }

    private static BadInputException full(int count) {
        return new BadInputException(
                "The network has no room for " + count + " connections.",
                "Ask for fewer, or give it more links or \"wavelengths\".");
    }
}
