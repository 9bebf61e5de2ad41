package org.relight.formats.topology;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.Value;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.json.JsonTree;

/** Reads node-link JSON, as NetworkX, TopoHub and D3 write it. */
@Component
public final class NodeLinkReader implements ScenarioReader {
    @Override
    public String format() {
        return "node-link JSON";
    }

    @Override
    public boolean recognises(Source source) {
        return JsonTree.isObject(source)
                && source.json().find("nodes").isPresent()
                && source.json().find("format").isEmpty();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Value root = source.json();
        boolean directed = root.isTrue("directed");
        Topology topology = new Topology(scenario, source.name());
        Faults faults = new Faults();
        List<Value> nodes = root.get("nodes").items();
        for (int i = 0; i < nodes.size(); i++) {
            Value node = nodes.get(i);
            String position = Integer.toString(i);
            faults.attempt(() -> attributes(node)
                    .addNode(topology, node.find("id").map(Value::text).orElse(position)));
        }
        for (Value edge : root.find("edges").orElseGet(() -> root.get("links")).items()) {
            faults.attempt(() -> attributes(edge)
                    .addEdge(
                            topology,
                            edge.get("source").text(),
                            edge.get("target").text(),
                            directed));
        }
        root.find("graph")
                .filter(Value::isObject)
                .flatMap(graph -> graph.find("demands"))
                .map(Value::fields)
                .orElse(Map.of())
                .forEach((from, row) -> row.fields()
                        .forEach((to, amount) ->
                                faults.attempt(() -> topology.demand(from, to, amount.amount(), amount.origin()))));
        faults.throwIfAny();
        if (!directed) {
            topology.mirrorTraffic();
        }
        topology.commit();
    }

    private static Traits attributes(Value entry) {
        Traits attributes = new Traits(entry.origin());
        entry.fields().keySet().forEach(name -> entry.find(name).ifPresent(value -> attributes.put(name, value)));
        return attributes;
    }
}
