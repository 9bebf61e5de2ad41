package org.relight.formats.topology;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;

/** Reads the XML of SNDlib and of Net2Plan, which both have {@code network} as their root. */
@Component
public final class XmlNetworkReader implements ScenarioReader {
    @Override
    public String format() {
        return "SNDlib XML; Net2Plan";
    }

    @Override
    public boolean recognises(Source source) {
        return Element.rootName(source).equals("network");
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Element root = Element.parse(source);
        Topology topology = new Topology(scenario, source.name());
        Faults faults = new Faults();
        if (root.all("networkStructure").isEmpty()) {
            Net2Plan.read(root, topology, scenario, faults);
        } else {
            sndlib(root, topology, scenario, faults);
        }
        faults.throwIfAny();
        topology.commit();
    }

    private static void sndlib(Element root, Topology topology, ScenarioBuilder scenario, Faults faults) {
        root.all("meta").forEach(meta -> topology.describeTraffic(meta.textOr("time", ""), meta.textOr("unit", "")));
        if (root.all("networkStructure", "nodes").stream()
                .anyMatch(nodes -> nodes.textOr("coordinatesType", "").equals("geographical"))) {
            topology.setGeographic();
        }
        for (Element node : root.all("networkStructure", "nodes", "node")) {
            Element place = node.all("coordinates").stream().findFirst().orElse(node);
            faults.attempt(() -> topology.add(new Topology.Site(
                    node.get("id").text(), "", place.number("x"), place.number("y"), Map.of(), node.origin)));
        }
        List<Element> links = root.all("networkStructure", "links", "link");
        links.forEach(link -> faults.attempt(() -> topology.edge(
                link.textOr("id", ""),
                link.get("source").text(),
                link.get("target").text(),
                OptionalDouble.empty(),
                false,
                link.origin)));
        root.all("demands", "demand")
                .forEach(demand -> faults.attempt(() -> topology.demand(
                        demand.get("source").text(),
                        demand.get("target").text(),
                        demand.get("demandValue").amount(),
                        demand.origin)));
        if (!links.isEmpty()) {
            scenario.note(SndlibReader.LEFT_OUT);
        }
        topology.joinMirrored();
    }
}
