package org.relight.formats.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.relight.api.network.Demand;
import org.relight.api.network.Dependency;
import org.relight.api.network.LightpathFields;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.TimeScale;
import org.relight.api.network.Traffic;

/** A scenario as the fields of its file. What has its default value is left out. */
public final class ScenarioFields {
    private ScenarioFields() {}

    /** The fields, ready for {@link JsonText}. */
    public static Map<String, Object> of(Scenario scenario) {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", ScenarioJsonReader.FORMAT);
        if (!scenario.network().nodes().isEmpty()) {
            root.put("network", network(scenario.network()));
        }
        putIf(
                root,
                scenario.has(Scenario.Part.CURRENT),
                "current",
                scenario.current().stream().map(LightpathFields::of).toList());
        putIf(
                root,
                scenario.has(Scenario.Part.TARGET),
                "target",
                scenario.target().stream().map(LightpathFields::of).toList());
        putIf(
                root,
                scenario.has(Scenario.Part.DEMANDS),
                "demands",
                all(scenario.demands(), (demand, fields) -> demand(demand, scenario.timeScale(), fields)));
        putIf(root, scenario.has(Scenario.Part.TRAFFIC), "traffic", all(scenario.traffic(), ScenarioFields::traffic));
        Map<String, Object> waits = new LinkedHashMap<>();
        scenario.dependencies().forEach(vertex -> waits.put(vertex.id(), vertex.waitsFor()));
        putIf(root, scenario.has(Scenario.Part.DEPENDENCIES), "dependencies", waits);
        List<String> priority = scenario.dependencies().stream()
                .filter(Dependency::priority)
                .map(Dependency::id)
                .toList();
        putIf(root, !priority.isEmpty(), "priority", priority);
        return root;
    }

    private static Map<String, Object> network(Network network) {
        Map<String, Object> fields = new LinkedHashMap<>();
        network.wavelengths().ifPresent(highest -> fields.put("wavelengths", highest));
        network.capacityGbps().ifPresent(gbps -> fields.put("capacityGbps", gbps));
        network.frequencies().ifPresent(grid -> {
            fields.put("startTHz", grid.startTHz());
            fields.put("slotGHz", grid.slotGHz());
        });
        fields.put("nodes", all(network.nodes(), ScenarioFields::node));
        fields.put("links", all(network.links(), ScenarioFields::link));
        return fields;
    }

    private static void node(Node node, Map<String, Object> fields) {
        fields.put("id", node.id());
        node.lon().ifPresent(lon -> fields.put("lon", lon));
        node.lat().ifPresent(lat -> fields.put("lat", lat));
        node.transceivers().ifPresent(count -> fields.put("transceivers", count));
        putIf(fields, !node.labels().isEmpty(), "labels", new TreeMap<>(node.labels()));
    }

    private static void link(Link link, Map<String, Object> fields) {
        fields.put("id", link.id());
        fields.put("from", link.from());
        fields.put("to", link.to());
        link.km().ifPresent(km -> fields.put("km", km));
        putIf(fields, link.fibres() != 1, "fibres", link.fibres());
        putIf(fields, link.oneWay(), "oneWay", true);
        putIf(fields, !link.reserved().isEmpty(), "reserved", link.reserved());
        putIf(fields, !link.labels().isEmpty(), "labels", new TreeMap<>(link.labels()));
    }

    private static void demand(Demand demand, TimeScale scale, Map<String, Object> fields) {
        fields.put("id", demand.id());
        fields.put("from", demand.from());
        fields.put("to", demand.to());
        putIf(fields, Double.isFinite(demand.start()), "start", time(demand.start(), scale));
        putIf(fields, Double.isFinite(demand.end()), "end", time(demand.end(), scale));
        putIf(fields, demand.multiplicity() != 1, "multiplicity", demand.multiplicity());
        putIf(fields, demand.bidirectional(), "bidirectional", true);
        putIf(fields, demand.contiguous(), "contiguous", true);
        demand.maxKm().ifPresent(km -> fields.put("maxKm", km));
        demand.maxHops().ifPresent(hops -> fields.put("maxHops", hops));
    }

    private static Object time(double time, TimeScale scale) {
        return scale == TimeScale.NUMBER ? time : scale.format(time);
    }

    private static void traffic(Traffic period, Map<String, Object> fields) {
        fields.put("period", period.period());
        fields.put("demands", all(period.demands(), (flow, entry) -> {
            entry.put("from", flow.from());
            entry.put("to", flow.to());
            entry.put("gbps", flow.gbps());
        }));
    }

    private static <T> List<Map<String, Object>> all(List<T> elements, BiConsumer<T, Map<String, Object>> writer) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (T element : elements) {
            Map<String, Object> fields = new LinkedHashMap<>();
            writer.accept(element, fields);
            entries.add(fields);
        }
        return entries;
    }

    private static void putIf(Map<String, Object> fields, boolean wanted, String name, Object value) {
        if (wanted) {
            fields.put(name, value);
        }
    }
}
