package org.relight.formats.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.input.Value;
import org.relight.api.network.Link;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;

/** The layouts of a Net2Plan file: without a version, and those with layers. Links and demands are one-way. */
final class Net2Plan {
    private Net2Plan() {}

    static void read(Element root, Topology topology, ScenarioBuilder scenario, Faults faults) {
        topology.setPositional();
        List<Element> nodes = Stream.concat(root.all("node").stream(), root.all("physicalTopology", "node").stream())
                .toList();
        for (int i = 0; i < nodes.size(); i++) {
            Element node = nodes.get(i);
            String key = node.textOr("id", Integer.toString(i));
            faults.attempt(() -> topology.add(new Topology.Site(
                    key,
                    node.textOr("name", ""),
                    node.number("xCoord"),
                    node.number("yCoord"),
                    Map.of(),
                    node.origin)));
        }
        List<Element> layers = root.all("layer");
        // A link of an upper layer is coupled to a demand of the one below. So the fibres are lowest, and the traffic
        // on top.
        Set<String> upper = new HashSet<>();
        Set<String> lower = new HashSet<>();
        for (Element coupling : root.all("layerCouplingDemand")) {
            upper.add(coupling.textOr("upperLayerLinkId", ""));
            lower.add(coupling.textOr("lowerLayerDemandId", ""));
        }
        Element fibres = choose(layers, "link", upper)
                .orElse(root.all("physicalTopology").stream().findFirst().orElse(root));
        Element traffic = choose(layers, "demand", lower)
                .orElse(root.all("demandSet").stream().findFirst().orElse(root));
        if (layers.size() > 1) {
            scenario.note("Of its " + layers.size() + " layers, the links come from \"" + fibres.textOr("name", "")
                    + "\" and the traffic from \"" + traffic.textOr("name", "") + "\".");
        }
        links(fibres.all("link"), topology, scenario, faults);
        topology.describeTraffic("", traffic.textOr("demandTrafficUnitsName", ""));
        Stream.concat(traffic.all("demand").stream(), traffic.all("demandEntry").stream())
                .forEach(demand -> faults.attempt(() -> topology.demand(
                        demand.get("ingressNodeId").text(),
                        demand.get("egressNodeId").text(),
                        demand.get("offeredTraffic", "offeredTrafficInErlangs").amount(),
                        demand.origin)));
    }

    /** The first layer that has elements of a kind, preferably with none of them coupled. */
    private static Optional<Element> choose(List<Element> layers, String kind, Set<String> coupled) {
        return layers.stream()
                .filter(layer -> !layer.all(kind).isEmpty())
                .min(Comparator.comparing(
                        layer -> layer.all(kind).stream().anyMatch(each -> coupled.contains(each.textOr("id", "?")))));
    }

    private static void links(List<Element> links, Topology topology, ScenarioBuilder scenario, Faults faults) {
        List<String> down = new ArrayList<>();
        for (Element link : links) {
            String id = link.textOr("id", "");
            String cable = Stream.of(id, link.textOr("bidirectionalPairId", ""))
                    .sorted()
                    .toList()
                    .toString();
            if (link.textOr("isUp", "true").equals("false")) {
                down.add(link.textOr("name", id));
            } else {
                faults.attempt(() -> topology.add(new Topology.Edge(
                        new Link(
                                "",
                                link.get("originNodeId").text(),
                                link.get("destinationNodeId").text(),
                                link.find("lengthInKm", "linkLengthInKm").stream()
                                        .mapToDouble(Value::amount)
                                        .findFirst(),
                                1,
                                true),
                        cable,
                        link.origin)));
            }
        }
        Imports.note(scenario, "These links are down, and are left out", down);
        if (!links.isEmpty()) {
            scenario.note("Link capacities, routes and other attributes are left out.");
        }
    }
}
