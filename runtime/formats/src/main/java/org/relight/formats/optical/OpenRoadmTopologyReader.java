package org.relight.formats.optical;

import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Link;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;
import org.relight.formats.topology.Topology;

/** Reads the OpenROADM topology of TransportPCE. What its frequency maps show as taken is reserved. */
@Component
public final class OpenRoadmTopologyReader implements ScenarioReader {
    /** The label for the id of a link's fibre in its own direction. */
    static final String FORWARD = "openroadm-forward";

    static final String BACKWARD = "openroadm-backward";

    private static final FrequencyGrid GRID = new FrequencyGrid(191.325, 6.25);
    private static final int SLOTS = 768;

    private static List<Value> networks(Source source) {
        return Yang.root(source, "networks/network", "network").orElse(List.of()).stream()
                .filter(network -> Yang.find(network, "network-id").isPresent())
                .toList();
    }

    @Override
    public String format() {
        return "a TransportPCE topology or service path";
    }

    @Override
    public boolean recognises(Source source) {
        return !networks(source).isEmpty();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Value network = networks(source).stream()
                .filter(each -> Yang.list(each, "node").stream().anyMatch(OpenRoadmTopologyReader::isDegree))
                .findFirst()
                .orElseThrow(() -> source.json()
                        .error(
                                "No network here has nodes of the type DEGREE.",
                                "Give the network \"openroadm-topology\"."));
        Topology topology = new Topology(scenario, source.name());
        Map<String, Value> degrees = new HashMap<>();
        Set<String> roadms = new HashSet<>();
        for (Value node : Yang.list(network, "node").stream()
                .filter(OpenRoadmTopologyReader::isDegree)
                .toList()) {
            degrees.put(node.get("node-id").text(), node);
            if (roadms.add(roadm(node))) {
                topology.add(new Topology.Site(
                        roadm(node), "", OptionalDouble.empty(), OptionalDouble.empty(), Map.of(), node.origin()));
            }
        }
        List<String> down = new ArrayList<>();
        Faults faults = new Faults();
        for (Value link : Yang.list(network, "link")) {
            if (Yang.text(link, "link-type").equals("ROADM-TO-ROADM")) {
                boolean up = Stream.of("operational-state", "administrative-state")
                        .allMatch(state -> Yang.text(link, state).matches("|inService"));
                down.addAll(up ? List.of() : List.of(Yang.text(link, "link-id")));
                faults.attempt(() -> topology.add(edge(link, degrees, up)));
            }
        }
        faults.throwIfAny();
        scenario.frequencies(GRID)
                .wavelengths(SLOTS)
                .note("Transponders, and the contention in add/drop groups, are left out.");
        Imports.note(scenario, "These links are out of service, so all their slots are reserved", down);
        topology.commit();
    }

    private static boolean isDegree(Value node) {
        return Yang.text(node, "node-type").equals("DEGREE");
    }

    private static String roadm(Value degree) {
        return Yang.list(degree, "supporting-node").stream()
                .filter(support -> Yang.text(support, "network-ref").equals("openroadm-network"))
                .map(support -> support.get("node-ref").text())
                .findFirst()
                .orElse(degree.get("node-id").text().replaceFirst("-DEG\\d+$", ""));
    }

    private static Topology.Edge edge(Value link, Map<String, Value> degrees, boolean up) {
        List<Value> ends = Stream.of(
                        Yang.get(link, "source", "source-node"), Yang.get(link, "destination", "dest-node"))
                .map(id -> Optional.ofNullable(degrees.get(id.text()))
                        .orElseThrow(() -> id.error(
                                "There is no degree \"" + id.text() + "\".",
                                Spelling.remedy(id.text(), degrees.keySet(), "Correct the name."))))
                .toList();
        BitSet taken = new BitSet();
        taken.set(1, SLOTS + 1, !up);
        ends.forEach(degree ->
                Yang.list(degree, "degree-attributes", "avail-freq-maps").forEach(map -> addTaken(map, taken)));
        List<Value> spans = Yang.list(link, "OMS-attributes", "span", "link-concatenation");
        double metres = spans.stream()
                .mapToDouble(span -> span.findAmount("SRLG-length").orElse(0))
                .sum();
        String id = link.get("link-id").text();
        return new Topology.Edge(
                new Link(
                        "",
                        roadm(ends.get(0)),
                        roadm(ends.get(1)),
                        metres > 0 ? OptionalDouble.of(metres / 1000) : OptionalDouble.empty(),
                        1,
                        true,
                        taken.stream().boxed().toList(),
                        Map.of(FORWARD, id)),
                Stream.of(id, Yang.text(link, "opposite-link"))
                        .sorted()
                        .toList()
                        .toString(),
                link.origin());
    }

    private static void addTaken(Value map, BitSet taken) {
        if (map.findAmount("start-edge-freq").orElse(GRID.startTHz()) != GRID.startTHz()
                || map.findAmount("freq-map-granularity").orElse(GRID.slotGHz()) != GRID.slotGHz()) {
            throw map.error(
                    "This frequency map is not for slots of 6.25 GHz from 191.325 THz.",
                    "Keep only the map of the C band.");
        }
        try {
            BitSet free = BitSet.valueOf(
                    Base64.getDecoder().decode(map.get("freq-map").text()));
            IntStream.range(0, SLOTS).filter(slot -> !free.get(slot)).forEach(slot -> taken.set(slot + 1));
        } catch (IllegalArgumentException malformed) {
            throw map.get("freq-map").error("The \"freq-map\" is not base64.", "Export the topology again.");
        }
    }
}
