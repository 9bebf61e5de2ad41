package org.relight.formats.optical;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.network.Link;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;
import org.relight.formats.topology.Topology;

/** Reads a GNPy network. Each ROADM is a node, and the chain of fibres and amplifiers from one to the next is a link. */
@Component
public final class GnpyNetworkReader implements ScenarioReader {
    @Override
    public String format() {
        return "a GNPy network, request or response";
    }

    @Override
    public boolean recognises(Source source) {
        return Yang.root(source, "elements", "topology/elements").isPresent();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Value root = Yang.find(source.json(), "topology").orElse(source.json());
        Map<String, Value> elements = new LinkedHashMap<>();
        for (Value element : Yang.list(root, "elements")) {
            if (elements.put(element.get("uid").text(), element) != null) {
                throw element.error(
                        "The uid \"" + element.get("uid").text() + "\" is given twice.", "Give each element its own.");
            }
        }
        Map<String, List<String>> next = new HashMap<>();
        Faults faults = new Faults();
        for (Value connection : Yang.list(root, "connections")) {
            faults.attempt(
                    () -> next.computeIfAbsent(uid(connection.get("from_node"), elements), key -> new ArrayList<>())
                            .add(uid(connection.get("to_node"), elements)));
        }
        faults.throwIfAny();
        Topology topology = new Topology(scenario, source.name());
        Set<String> sites = addSites(elements, next, topology);
        List<String> loose = new ArrayList<>();
        for (String site : sites) {
            for (String first : next.getOrDefault(site, List.of())) {
                if (sites.contains(first) || !is(elements, first, "Transceiver")) {
                    chain(site, first, elements, next, sites).ifPresentOrElse(topology::add, () -> loose.add(first));
                }
            }
        }
        Imports.note(scenario, "These chains lead to no ROADM, or branch, and are left out", loose);
        scenario.note("Amplifiers, losses and the restrictions of ROADMs are left out.");
        topology.commit();
    }

    private static String uid(Value reference, Map<String, Value> elements) {
        if (!elements.containsKey(reference.text())) {
            throw reference.error(
                    "There is no element \"" + reference.text() + "\".",
                    Spelling.remedy(reference.text(), elements.keySet(), "Correct the uid."));
        }
        return reference.text();
    }

    private static boolean is(Map<String, Value> elements, String uid, String type) {
        return Yang.text(Objects.requireNonNull(elements.get(uid)), "type").endsWith(type);
    }

    /** A transceiver that hangs on no ROADM is a node by itself. */
    private static Set<String> addSites(
            Map<String, Value> elements, Map<String, List<String>> next, Topology topology) {
        Map<String, Set<String>> attached = new LinkedHashMap<>();
        elements.keySet().stream()
                .filter(uid -> is(elements, uid, "Roadm"))
                .forEach(uid -> attached.put(uid, new TreeSet<>()));
        next.forEach((from, targets) -> targets.forEach(to -> Stream.of(List.of(from, to), List.of(to, from))
                .filter(pair -> is(elements, pair.get(1), "Transceiver"))
                .forEach(pair ->
                        attached.getOrDefault(pair.get(0), new HashSet<>()).add(pair.get(1)))));
        Set<String> served = attached.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        elements.keySet().stream()
                .filter(uid -> is(elements, uid, "Transceiver") && !served.contains(uid))
                .forEach(uid -> attached.put(uid, Set.of(uid)));
        attached.forEach((uid, transceivers) -> {
            Value element = Objects.requireNonNull(elements.get(uid));
            Function<String, OptionalDouble> degrees = name -> Yang.find(element, "metadata", "location", name).stream()
                    .mapToDouble(Value::number)
                    .findFirst();
            Map<String, String> labels = new HashMap<>(Map.of(GnpyNames.ROADM, uid));
            if (!transceivers.isEmpty()) {
                labels.put(GnpyNames.TRANSCEIVERS, String.join("\n", transceivers));
            }
            topology.add(new Topology.Site(
                    uid,
                    uid.replaceFirst("(?i)^(roadm|trx)[ _]", ""),
                    degrees.apply("longitude"),
                    degrees.apply("latitude"),
                    labels,
                    element.origin()));
        });
        return attached.keySet();
    }

    private static Optional<Topology.Edge> chain(
            String site, String first, Map<String, Value> elements, Map<String, List<String>> next, Set<String> sites) {
        BigDecimal km = BigDecimal.ZERO;
        String fibre = "";
        String uid = first;
        for (Set<String> passed = new HashSet<>();
                !sites.contains(uid);
                uid = next.getOrDefault(uid, List.of()).get(0)) {
            if (!passed.add(uid) || next.getOrDefault(uid, List.of()).size() != 1) {
                return Optional.empty();
            }
            if (is(elements, uid, "Fiber")) {
                Value element = Objects.requireNonNull(elements.get(uid));
                km = km.add(BigDecimal.valueOf(
                                Yang.get(element, "params", "length").amount())
                        .movePointLeft(
                                Yang.text(element, "params", "length_units").equals("m") ? 3 : 0));
                fibre = fibre.isEmpty() ? uid : fibre;
            }
        }
        Link link = new Link(
                "",
                site,
                uid,
                OptionalDouble.of(km.doubleValue()),
                1,
                true,
                List.of(),
                Map.of(GnpyNames.FORWARD, fibre.isEmpty() ? first : fibre));
        // GNPy's converter writes the id of the cable after the ends: "fiber (A → B)-F061".
        return Optional.of(new Topology.Edge(
                link,
                fibre.replaceFirst("^.*\\)-", ""),
                Objects.requireNonNull(elements.get(first)).origin()));
    }
}
