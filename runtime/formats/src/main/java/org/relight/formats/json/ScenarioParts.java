package org.relight.formats.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.network.Demand;
import org.relight.api.network.Dependency;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.LightpathFields;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.TimeScale;
import org.relight.api.network.Traffic;
import org.relight.formats.Faults;

/** Reads the parts of one scenario file, and gathers the faults of all their entries. */
final class ScenarioParts {
    private static final Set<String> NETWORK =
            Set.of("wavelengths", "capacityGbps", "startTHz", "slotGHz", "nodes", "links");
    private static final Set<String> NODE = Set.of("id", "lon", "lat", "transceivers", "labels");
    private static final Set<String> LINK = Set.of("id", "from", "to", "km", "fibres", "oneWay", "reserved", "labels");
    private static final Set<String> DEMAND = Set.of(
            "id", "from", "to", "start", "end", "multiplicity", "bidirectional", "contiguous", "maxKm", "maxHops");
    private static final Set<String> PERIOD = Set.of("period", "demands");
    private static final Set<String> FLOW = Set.of("from", "to", "gbps");

    private final ScenarioBuilder scenario;
    private final Faults faults = new Faults();

    ScenarioParts(ScenarioBuilder scenario) {
        this.scenario = scenario;
    }

    /** Takes just the network and the target or, if there is none, the current lightpaths as the target. */
    void readAsTarget(Value root) {
        root.find("network").ifPresent(this::network);
        part(
                root,
                root.find("target").isPresent() ? "target" : "current",
                Scenario.Part.TARGET,
                entry -> scenario.target(LightpathFields.read(entry)));
        faults.throwIfAny();
    }

    void read(Value root) {
        root.find("network").ifPresent(this::network);
        part(root, "current", Scenario.Part.CURRENT, entry -> scenario.current(LightpathFields.read(entry)));
        part(root, "target", Scenario.Part.TARGET, entry -> scenario.target(LightpathFields.read(entry)));
        part(root, "demands", Scenario.Part.DEMANDS, entry -> scenario.demand(demand(entry)));
        part(root, "traffic", Scenario.Part.TRAFFIC, entry -> scenario.traffic(traffic(entry)));
        dependencies(root);
        faults.throwIfAny();
    }

    private void part(Value root, String field, Scenario.Part part, Consumer<Value> reader) {
        root.find(field).ifPresent(list -> scenario.declare(part));
        each(root, field, reader);
    }

    private void each(Value parent, String field, Consumer<Value> reader) {
        for (Value entry : parent.find(field).map(Value::items).orElse(List.of())) {
            scenario.at(entry.origin());
            faults.attempt(() -> reader.accept(entry));
        }
    }

    private void network(Value network) {
        network.allowOnly(NETWORK);
        network.find("wavelengths")
                .ifPresent(value -> scenario.at(value.origin()).wavelengths(value.integer(1)));
        network.find("capacityGbps")
                .ifPresent(value -> scenario.at(value.origin()).capacityGbps(value.amount()));
        if (network.find("startTHz").isPresent() || network.find("slotGHz").isPresent()) {
            scenario.at(network.origin())
                    .frequencies(new FrequencyGrid(
                            network.get("startTHz").number(),
                            network.get("slotGHz").number()));
        }
        each(network, "nodes", entry -> scenario.node(node(entry)));
        each(network, "links", entry -> scenario.link(link(entry)));
    }

    private static Node node(Value entry) {
        entry.allowOnly(NODE);
        return new Node(
                entry.get("id").text(),
                number(entry.find("lon").map(Value::number)),
                number(entry.find("lat").map(Value::number)),
                entry.findInteger("transceivers", 0),
                labels(entry));
    }

    private static Link link(Value entry) {
        entry.allowOnly(LINK);
        return new Link(
                entry.get("id").text(),
                entry.get("from").text(),
                entry.get("to").text(),
                entry.findAmount("km"),
                entry.findInteger("fibres", 1).orElse(1),
                entry.isTrue("oneWay"),
                entry.find("reserved").map(list -> list.integers(1)).orElse(List.of()),
                labels(entry));
    }

    private static Map<String, String> labels(Value entry) {
        Map<String, String> labels = new HashMap<>();
        entry.find("labels").map(Value::fields).orElse(Map.of()).forEach((key, value) -> labels.put(key, value.text()));
        return labels;
    }

    private Demand demand(Value entry) {
        entry.allowOnly(DEMAND);
        return new Demand(
                entry.get("id").text(),
                entry.get("from").text(),
                entry.get("to").text(),
                entry.find("start").map(this::time).orElse(Double.NEGATIVE_INFINITY),
                entry.find("end").map(this::time).orElse(Double.POSITIVE_INFINITY),
                entry.findInteger("multiplicity", 1).orElse(1),
                entry.isTrue("bidirectional"),
                entry.isTrue("contiguous"),
                entry.findAmount("maxKm"),
                entry.findInteger("maxHops", 1));
    }

    private double time(Value value) {
        for (TimeScale scale : TimeScale.values()) {
            OptionalDouble time = scale.parse(value.text());
            if (time.isPresent()) {
                scenario.timeScale(scale);
                return time.getAsDouble();
            }
        }
        throw value.error(
                "\"" + value.text() + "\" is not a time.",
                "Write a number, a clock time like 08:30, or an ISO date like 2026-03-01T08:30.");
    }

    private static Traffic traffic(Value entry) {
        entry.allowOnly(PERIOD);
        List<Traffic.Flow> flows = new ArrayList<>();
        for (Value flow : entry.get("demands").items()) {
            flow.allowOnly(FLOW);
            flows.add(new Traffic.Flow(
                    flow.get("from").text(),
                    flow.get("to").text(),
                    flow.get("gbps").amount()));
        }
        return new Traffic(entry.get("period").text(), flows);
    }

    private void dependencies(Value root) {
        if (root.find("dependencies").isEmpty()) {
            root.find("priority")
                    .ifPresent(list -> faults.add(list.error(
                            "A list \"priority\" belongs with \"dependencies\".",
                            "To protect a lightpath, give it \"priority\": true.")));
            return;
        }
        Map<String, Value> given = root.get("dependencies").fields();
        Set<String> ids = new LinkedHashSet<>(given.keySet());
        given.values().forEach(blockers -> ids.addAll(blockers.texts()));
        Set<String> priority = new HashSet<>();
        each(root, "priority", id -> {
            if (!ids.contains(id.text())) {
                throw id.error(
                        "\"" + id.text() + "\" has priority, but is not in \"dependencies\".",
                        Spelling.remedy(id.text(), ids, "Correct the name, or add it there."));
            }
            priority.add(id.text());
        });
        scenario.declare(Scenario.Part.DEPENDENCIES);
        for (String id : ids) {
            Optional<Value> blockers = Optional.ofNullable(given.get(id));
            scenario.at(blockers.orElse(root).origin())
                    .dependency(
                            new Dependency(id, blockers.map(Value::texts).orElse(List.of()), priority.contains(id)));
        }
    }

    private static OptionalDouble number(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
