package org.relight.formats.optical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.api.network.Fibre;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;

/** Reads the service paths of TransportPCE as lightpaths. Their slots, which the topology shows as taken, are then theirs. */
@Component
public final class ServicePathReader implements ScenarioReader {
    /** Older paths have only a number, which counts channels of 50 GHz down from here. */
    private static final double FIRST_CHANNEL_THZ = 196.1;

    private static final double CHANNEL_THZ = 0.05;

    private static Optional<List<Value>> services(Source source) {
        return Yang.root(source, "service-path-list/service-paths", "service-paths")
                .or(() -> Yang.root(source, "path-description").map(any -> List.of(source.json())));
    }

    @Override
    public String format() {
        return "a TransportPCE topology or service path";
    }

    @Override
    public boolean recognises(Source source) {
        return services(source).isPresent();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        List<Value> services = services(source).orElseThrow();
        Optional<String> role = source.role();
        Origin file = new Origin(source.name(), 0);
        boolean live = !role.equals(Optional.of("target"));
        scenario.declare(live ? Scenario.Part.CURRENT : Scenario.Part.TARGET)
                .later(ScenarioBuilder.Turn.LIGHTPATHS, () -> {
                    Network network = scenario.networkSoFar();
                    Map<String, Fibre> fibres = fibres(network);
                    if (fibres.isEmpty() || network.frequencies().isEmpty()) {
                        throw new BadInputException(
                                file,
                                "These service paths need their topology.",
                                "Name the file with TransportPCE's \"openroadm-topology\" as one more input.");
                    }
                    Map<String, Set<Integer>> held = new HashMap<>();
                    List<String> electrical = new ArrayList<>();
                    Faults faults = new Faults();
                    for (Value service : services) {
                        String id = Yang.find(service, "service-path-name")
                                .map(Value::text)
                                .orElse(Imports.stem(source.name()));
                        faults.attempt(() -> {
                            List<Lightpath> paths = lightpaths(
                                    id,
                                    Yang.get(service, "path-description"),
                                    fibres,
                                    network.frequencies().orElseThrow());
                            electrical.addAll(paths.isEmpty() ? List.of(id) : List.of());
                            for (Lightpath path : paths) {
                                path.links()
                                        .forEach(link -> held.computeIfAbsent(link, key -> new HashSet<>())
                                                .addAll(live ? path.wavelengths() : List.of()));
                                Imports.lightpath(scenario.at(service.origin()), role, network.terse(path));
                            }
                        });
                    }
                    faults.throwIfAny();
                    Imports.note(scenario.at(file), "These services pass no ROADM, and are left out", electrical);
                    scenario.updateLinks(link -> link.withReserved(link.reserved().stream()
                            .filter(slot ->
                                    !held.getOrDefault(link.id(), Set.of()).contains(slot))
                            .toList()));
                });
    }

    private static Map<String, Fibre> fibres(Network network) {
        Map<String, Fibre> fibres = new HashMap<>();
        for (Link link : network.links()) {
            Optional.ofNullable(link.labels().get(OpenRoadmTopologyReader.FORWARD))
                    .ifPresent(id -> fibres.put(id, new Fibre(link.id(), link.from(), link.to(), 1)));
            Optional.ofNullable(link.labels().get(OpenRoadmTopologyReader.BACKWARD))
                    .ifPresent(id -> fibres.put(id, new Fibre(link.id(), link.to(), link.from(), 1)));
        }
        return fibres;
    }

    /** One bidirectional lightpath if the two directions mirror each other, and otherwise one for each. */
    private static List<Lightpath> lightpaths(
            String id, Value description, Map<String, Fibre> fibres, FrequencyGrid grid) {
        Optional<Lightpath> forth = direction(id, "aToZ", description, fibres, grid);
        Optional<Lightpath> back = direction(id + " zToA", "zToA", description, fibres, grid);
        if (forth.isPresent()
                && back.isPresent()
                && forth.get().wavelengths().equals(back.get().wavelengths())) {
            List<String> reversed = new ArrayList<>(back.get().links());
            Collections.reverse(reversed);
            if (reversed.equals(forth.get().links())) {
                return List.of(forth.get().withBidirectional(true));
            }
        }
        return Stream.concat(forth.stream(), back.stream()).toList();
    }

    private static Optional<Lightpath> direction(
            String id, String way, Value description, Map<String, Fibre> fibres, FrequencyGrid grid) {
        List<Value> resources = Yang.list(description, way + "-direction", way).stream()
                .sorted(Comparator.comparingInt(entry -> entry.get("id").integer(0)))
                .toList();
        List<Fibre> hops = resources.stream()
                .flatMap(entry -> Stream.ofNullable(fibres.get(Yang.text(entry, "resource", "link-id"))))
                .distinct()
                .toList();
        List<String> route = Stream.concat(
                        hops.stream().limit(1).map(Fibre::from), hops.stream().map(Fibre::to))
                .toList();
        for (Value entry : resources) {
            String node = Yang.text(entry, "resource", "node-id");
            if (node.matches(".*-DEG\\d+") && route.stream().noneMatch(roadm -> node.startsWith(roadm + "-"))) {
                throw entry.error(
                        id + " passes " + node + ", but none of its links in the topology leads there.",
                        "Give the topology that it was computed on.");
            }
        }
        if (hops.isEmpty()) {
            return Optional.empty();
        }
        Value direction = Yang.get(description, way + "-direction");
        OptionalDouble low = direction.findAmount(way + "-min-frequency");
        double lowTHz = low.orElseGet(() -> FIRST_CHANNEL_THZ
                - CHANNEL_THZ * (direction.get(way + "-wavelength-number").integer(1) - 0.5));
        double highTHz = low.isPresent() ? direction.get(way + "-max-frequency").amount() : lowTHz + CHANNEL_THZ;
        return Optional.of(Lightpath.of(id, route, Imports.slots(grid, lowTHz, highTHz, direction.origin()))
                .withHops(hops.stream().map(Fibre::link).toList(), List.of()));
    }
}
