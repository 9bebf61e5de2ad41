package org.relight.formats.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Diagnostic;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.network.Demand;
import org.relight.api.network.Dependency;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;

/** Reads the parts of one scenario file, and gathers the faults of all their entries. */
final class ScenarioParts {
    private static final int MOST_FAULTS = 1000;
    private static final Set<String> NETWORK = Set.of("wavelengths", "capacityGbps", "nodes", "links");
    private static final Set<String> NODE = Set.of("id", "lon", "lat", "transceivers");
    private static final Set<String> LINK = Set.of("id", "from", "to", "km", "fibres", "oneWay");
    private static final Set<String> LIGHTPATH = Set.of(
            "id", "route", "wavelengths", "links", "fibres", "bidirectional", "priority", "transmitter", "receiver");
    private static final Set<String> DEMAND =
            Set.of("id", "from", "to", "start", "end", "multiplicity", "bidirectional", "contiguous");
    private static final Set<String> PERIOD = Set.of("period", "demands");
    private static final Set<String> FLOW = Set.of("from", "to", "gbps");

    private final ScenarioBuilder scenario;
    private final List<Diagnostic> faults = new ArrayList<>();

    ScenarioParts(ScenarioBuilder scenario) {
        this.scenario = scenario;
    }

    void read(Value root) {
        root.find("network").ifPresent(this::network);
        part(root, "current", Scenario.Part.CURRENT, entry -> scenario.current(lightpath(entry)));
        part(root, "target", Scenario.Part.TARGET, entry -> scenario.target(lightpath(entry)));
        part(root, "demands", Scenario.Part.DEMANDS, entry -> scenario.demand(demand(entry)));
        part(root, "traffic", Scenario.Part.TRAFFIC, entry -> scenario.traffic(traffic(entry)));
        dependencies(root);
        BadInputException.throwIfAny(faults);
    }

    private void part(Value root, String field, Scenario.Part part, Consumer<Value> reader) {
        root.find(field).ifPresent(list -> scenario.declare(part));
        each(root, field, reader);
    }

    private void each(Value parent, String field, Consumer<Value> reader) {
        for (Value entry : parent.find(field).map(Value::items).orElse(List.of())) {
            if (faults.size() < MOST_FAULTS) {
                scenario.at(entry.origin());
                try {
                    reader.accept(entry);
                } catch (BadInputException fault) {
                    faults.addAll(fault.diagnostics());
                }
            }
        }
    }

    private void network(Value network) {
        network.allowOnly(NETWORK);
        network.find("wavelengths")
                .ifPresent(value -> scenario.at(value.origin()).wavelengths(value.integer(1)));
        network.find("capacityGbps")
                .ifPresent(value -> scenario.at(value.origin()).capacityGbps(amount(value)));
        each(network, "nodes", entry -> scenario.node(node(entry)));
        each(network, "links", entry -> scenario.link(link(entry)));
    }

    private static Node node(Value entry) {
        entry.allowOnly(NODE);
        return new Node(
                entry.get("id").text(),
                number(entry.find("lon").map(Value::number)),
                number(entry.find("lat").map(Value::number)),
                integer(entry, "transceivers", 0));
    }

    private static Link link(Value entry) {
        entry.allowOnly(LINK);
        return new Link(
                entry.get("id").text(),
                entry.get("from").text(),
                entry.get("to").text(),
                number(entry.find("km").map(ScenarioParts::amount)),
                integer(entry, "fibres", 1).orElse(1),
                flag(entry, "oneWay"));
    }

    private static Lightpath lightpath(Value entry) {
        entry.allowOnly(LIGHTPATH);
        return new Lightpath(
                entry.get("id").text(),
                texts(entry.get("route")),
                counts(entry.get("wavelengths")),
                entry.find("links").map(ScenarioParts::texts).orElse(List.of()),
                entry.find("fibres").map(ScenarioParts::counts).orElse(List.of()),
                flag(entry, "bidirectional"),
                flag(entry, "priority"),
                integer(entry, "transmitter", 0),
                integer(entry, "receiver", 0));
    }

    private static Demand demand(Value entry) {
        entry.allowOnly(DEMAND);
        return new Demand(
                entry.get("id").text(),
                entry.get("from").text(),
                entry.get("to").text(),
                entry.find("start").map(Value::number).orElse(Double.NEGATIVE_INFINITY),
                entry.find("end").map(Value::number).orElse(Double.POSITIVE_INFINITY),
                integer(entry, "multiplicity", 1).orElse(1),
                flag(entry, "bidirectional"),
                flag(entry, "contiguous"));
    }

    private static Traffic traffic(Value entry) {
        entry.allowOnly(PERIOD);
        List<Traffic.Flow> flows = new ArrayList<>();
        for (Value flow : entry.get("demands").items()) {
            flow.allowOnly(FLOW);
            flows.add(new Traffic.Flow(flow.get("from").text(), flow.get("to").text(), amount(flow.get("gbps"))));
        }
        return new Traffic(entry.get("period").text(), flows);
    }

    private void dependencies(Value root) {
        if (root.find("dependencies").isEmpty()) {
            root.find("priority")
                    .ifPresent(list -> faults.add(new Diagnostic(
                            list.origin(),
                            "A list \"priority\" belongs with \"dependencies\".",
                            "To protect a lightpath, give it \"priority\": true.")));
            return;
        }
        Map<String, Value> given = root.get("dependencies").fields();
        Set<String> ids = new LinkedHashSet<>(given.keySet());
        given.values().forEach(blockers -> ids.addAll(texts(blockers)));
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
                    .dependency(new Dependency(
                            id, blockers.map(ScenarioParts::texts).orElse(List.of()), priority.contains(id)));
        }
    }

    private static List<String> texts(Value list) {
        return list.items().stream().map(Value::text).toList();
    }

    private static List<Integer> counts(Value list) {
        return list.items().stream().map(item -> item.integer(1)).toList();
    }

    private static boolean flag(Value entry, String field) {
        return entry.find(field).map(Value::truth).orElse(false);
    }

    private static OptionalInt integer(Value entry, String field, int least) {
        return entry.find(field)
                .map(value -> OptionalInt.of(value.integer(least)))
                .orElse(OptionalInt.empty());
    }

    private static OptionalDouble number(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private static double amount(Value value) {
        if (value.number() < 0) {
            throw value.error("A length or a rate cannot be " + value.text() + ".", "Give 0 or more.");
        }
        return value.number();
    }
}
