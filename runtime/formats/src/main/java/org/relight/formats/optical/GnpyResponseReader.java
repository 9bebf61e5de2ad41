package org.relight.formats.optical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;

/** Reads the paths that GNPy has computed as lightpaths. GNPy holds their spectrum in both directions. */
@Component
public final class GnpyResponseReader implements ScenarioReader {
    private record Route(Value response, List<Value> hops, List<List<Double>> bands) {}

    private static Optional<List<Value>> responses(Source source) {
        return Yang.root(source, "response", "result/response", "responses/response");
    }

    @Override
    public String format() {
        return "a GNPy network, request or response";
    }

    @Override
    public boolean recognises(Source source) {
        return responses(source).isPresent();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        List<Route> routes = new ArrayList<>();
        List<String> blocked = new ArrayList<>();
        Faults faults = new Faults();
        for (Value response : responses(source).orElseThrow()) {
            if (Yang.find(response, "no-path").isPresent()) {
                blocked.add(Yang.text(response, "response-id"));
            } else {
                faults.attempt(() -> routes.add(route(response)));
            }
        }
        faults.throwIfAny();
        Imports.note(scenario, "These requests were blocked, and are left out", blocked);
        Optional<String> role = source.role();
        scenario.declare(role.equals(Optional.of("target")) ? Scenario.Part.TARGET : Scenario.Part.CURRENT)
                .later(ScenarioBuilder.Turn.LIGHTPATHS, () -> {
                    Network network = scenario.networkSoFar();
                    GnpyNames names = new GnpyNames(network, new Origin(source.name(), 0));
                    FrequencyGrid grid = Imports.grid(
                            scenario,
                            routes.stream()
                                    .flatMap(route -> route.bands.stream())
                                    .flatMap(List::stream)
                                    .mapToDouble(thz -> thz)
                                    .summaryStatistics());
                    routes.forEach(route -> faults.attempt(() -> Imports.lightpath(
                            scenario.at(route.response.origin()), role, lightpath(route, network, names, grid))));
                    faults.throwIfAny();
                });
    }

    private static Route route(Value response) {
        List<Value> objects = Yang.list(response, "path-properties", "path-route-objects").stream()
                .map(entry -> Yang.find(entry, "path-route-object").orElse(entry))
                .sorted(Comparator.comparingInt(object -> object.get("index").integer(0)))
                .toList();
        List<Value> hops = objects.stream()
                .flatMap(object -> Yang.find(object, "num-unnum-hop", "node-id").stream())
                .toList();
        List<List<Double>> bands = objects.stream()
                .flatMap(object -> Yang.list(object, "label-hop").stream())
                .map(label -> {
                    double centre = GnpyNames.ANCHOR_THZ
                            + GnpyNames.STEP_THZ * label.get("N").integer(Integer.MIN_VALUE);
                    double half = GnpyNames.STEP_THZ * label.get("M").integer(1);
                    return List.of(centre - half, centre + half);
                })
                .distinct()
                .toList();
        if (hops.size() < 2 || bands.isEmpty()) {
            throw response.error(
                    "This response has no route, or no \"label-hop\".",
                    "Give one from a GNPy that assigns spectrum, 2.0 or later.");
        }
        return new Route(response, hops, bands);
    }

    private static Lightpath lightpath(Route route, Network network, GnpyNames names, FrequencyGrid grid) {
        names.node(route.hops.get(0));
        names.node(route.hops.get(route.hops.size() - 1));
        Set<String> uids = route.hops.stream().map(Value::text).collect(Collectors.toSet());
        List<String> nodes = route.hops.stream()
                .flatMap(hop -> names.findNode(hop.text()).stream())
                .distinct()
                .toList();
        List<String> links = new ArrayList<>();
        for (int i = 1; i < nodes.size(); i++) {
            List<Link> parallel = network.linksBetween(nodes.get(i - 1), nodes.get(i));
            parallel.stream()
                    .filter(link -> parallel.size() == 1
                            || link.labels().values().stream().anyMatch(uid -> passes(uids, uid)))
                    .findFirst()
                    .ifPresent(link -> links.add(link.id()));
        }
        List<Integer> slots = route.bands.stream()
                .flatMap(band -> Imports.slots(grid, band.get(0), band.get(1), route.response.origin()).stream())
                .distinct()
                .sorted()
                .toList();
        return network.terse(
                Lightpath.of(Yang.get(route.response, "response-id").text(), nodes, slots)
                        .withHops(links.size() == nodes.size() - 1 ? links : List.of(), List.of())
                        .withBidirectional(links.stream()
                                .noneMatch(id -> network.link(id).orElseThrow().oneWay())));
    }

    /** GNPy splits a long fibre into spans, and adds "_(1/2)" and so on to its name. */
    private static boolean passes(Set<String> uids, String fibre) {
        return uids.contains(fibre) || uids.stream().anyMatch(uid -> uid.startsWith(fibre + "_("));
    }
}
