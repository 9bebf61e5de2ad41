package org.relight.formats.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;

/** Reads GraphML. It shares the XML parser of the other formats, which keeps lines and holds the limits. */
@Component
public final class GraphmlReader implements ScenarioReader {
    @Override
    public String format() {
        return "GraphML";
    }

    @Override
    public boolean recognises(Source source) {
        return Element.rootName(source).equals("graphml");
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Element root = Element.parse(source);
        Map<String, Element> keys = new HashMap<>();
        root.all("key").forEach(key -> keys.put(key.get("id").text(), key));
        List<Element> graphs = root.all("graph");
        if (graphs.size() > 1
                || !root.all("graph", "node", "graph").isEmpty()
                || !root.all("graph", "hyperedge").isEmpty()) {
            scenario.note("Further graphs, nested graphs and hyperedges are left out.");
        }
        Topology topology = new Topology(scenario, source.name());
        Faults faults = new Faults();
        for (Element graph : graphs.subList(0, Math.min(1, graphs.size()))) {
            String usual = Boolean.toString(graph.textOr("edgedefault", "").equals("directed"));
            graph.all("node")
                    .forEach(node -> faults.attempt(() -> attributes(node, keys)
                            .addNode(topology, node.get("id").text())));
            graph.all("edge")
                    .forEach(edge -> faults.attempt(() -> attributes(edge, keys)
                            .addEdge(
                                    topology,
                                    edge.get("source").text(),
                                    edge.get("target").text(),
                                    edge.textOr("directed", usual).equals("true"))));
        }
        faults.throwIfAny();
        topology.commit();
    }

    private static Traits attributes(Element element, Map<String, Element> keys) {
        Traits attributes = new Traits(element.origin);
        for (Element data : element.all("data")) {
            String key = data.textOr("key", "");
            attributes.put(keys.getOrDefault(key, data).textOr("attr.name", key), data.text());
        }
        keys.forEach((id, key) -> {
            if (key.textOr("for", "all").matches("all|" + element.name)) {
                attributes.put(key.textOr("attr.name", id), key.textOr("default", ""));
            }
        });
        return attributes;
    }
}
