package org.relight.formats.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.relight.api.input.Spelling;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Imports;
import org.relight.formats.topology.Topology;

/** Makes the network from the routes of lightpaths, where no input gives any links. */
final class Inference {
    private static final Map<String, String> INFERRED = Map.of("inferred", "from routes");
    private static final int MOST_COMPARED = 1000;

    private final ScenarioBuilder scenario;
    private final boolean on;
    private final Map<String, Integer> uses = new LinkedHashMap<>();
    private final Map<List<String>, String> linkIds = new HashMap<>();
    private final Map<String, Integer> fibres = new HashMap<>();
    private final Set<String> takenIds = new HashSet<>();

    Inference(ScenarioBuilder scenario, Network known) {
        this.scenario = scenario;
        on = known.links().stream().allMatch(link -> link.labels().equals(INFERRED));
        known.nodes().forEach(node -> uses.put(node.id(), 2));
        for (Link link : on ? known.links() : List.<Link>of()) {
            takenIds.add(link.id());
            linkIds.putIfAbsent(key(link.from(), link.to()), link.id());
        }
    }

    boolean isOn() {
        return on;
    }

    private static List<String> key(String a, String b) {
        return a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a);
    }

    void add(Lightpath path) {
        List<String> route = on ? path.route() : List.of();
        route.stream()
                .filter(node -> uses.merge(node, 1, Integer::sum) == 1)
                .forEach(node -> scenario.node(Node.of(node)));
        for (int hop = 0; hop + 1 < route.size(); hop++) {
            String from = route.get(hop);
            String to = route.get(hop + 1);
            String named = hop < path.links().size() ? path.links().get(hop) : null;
            String id = named != null ? named : linkIds.get(key(from, to));
            if (!from.equals(to) && (id == null || takenIds.add(id))) {
                id = id == null ? Topology.freshId(from + "-" + to, takenIds) : id;
                linkIds.putIfAbsent(key(from, to), id);
                scenario.link(new Link(id, from, to, OptionalDouble.empty(), 1, false, List.of(), INFERRED));
            }
            fibres.merge(
                    Objects.requireNonNullElse(id, ""),
                    hop < path.fibres().size() ? path.fibres().get(hop) : 1,
                    Math::max);
        }
    }

    /** Says what was inferred, and what looks like a slip. */
    void finish(boolean hyphenated) {
        if (!on || fibres.isEmpty()) {
            return;
        }
        scenario.updateLinks(link -> link.withFibres(Math.max(link.fibres(), fibres.getOrDefault(link.id(), 1))));
        scenario.note("No input gives links, so they are taken from the routes. A link that no route uses is unknown.");
        if (uses.size() <= MOST_COMPARED) {
            List<String> common = uses.keySet().stream()
                    .filter(node -> uses.getOrDefault(node, 0) > 1)
                    .toList();
            Imports.note(
                    scenario,
                    "These nodes are named once, and much like another",
                    uses.keySet().stream()
                            .filter(node -> uses.getOrDefault(node, 0) == 1 && !node.matches(".*\\d.*|.{0,3}"))
                            .flatMap(node ->
                                    Spelling.nearest(node, common).map(near -> node + " (" + near + ")").stream())
                            .toList());
        }
        Imports.note(
                scenario,
                "Routes are split at each hyphen. If a name has one, write them with \">\". The nodes are",
                uses.keySet().stream()
                        .filter(node -> hyphenated && node.length() > 1)
                        .toList());
    }
}
