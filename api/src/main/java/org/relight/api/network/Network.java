package org.relight.api.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;

/** The physical network. That of a {@link Scenario} has been checked. */
public final class Network {
    /** Solvers keep sets of wavelengths as bits, so none may be higher than this. */
    public static final int MOST_WAVELENGTHS = 100_000;

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Link> links;
    private final Map<String, Map<String, List<Link>>> between = new HashMap<>();
    private final Map<String, Link> linksById = new HashMap<>();
    private final OptionalInt wavelengths;
    private final OptionalDouble capacityGbps;
    private final Optional<FrequencyGrid> frequencies;

    Network(ScenarioBuilder parts) {
        parts.nodes.forEach(node -> nodes.putIfAbsent(node.id(), node));
        links = List.copyOf(parts.links);
        wavelengths = parts.wavelengths;
        capacityGbps = parts.capacityGbps;
        frequencies = parts.frequencies;
        for (Link link : links) {
            linksById.putIfAbsent(link.id(), link);
            connect(link.from(), link.to(), link);
            if (!link.oneWay()) {
                connect(link.to(), link.from(), link);
            }
        }
    }

    private void connect(String from, String to, Link link) {
        between.computeIfAbsent(from, key -> new HashMap<>())
                .computeIfAbsent(to, key -> new ArrayList<>())
                .add(link);
    }

    /** The nodes, in the user's order. */
    public List<Node> nodes() {
        return List.copyOf(nodes.values());
    }

    /** The node with this id. */
    public Optional<Node> node(String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    /** The links, in the user's order. */
    public List<Link> links() {
        return links;
    }

    /** The link with this id. */
    public Optional<Link> link(String id) {
        return Optional.ofNullable(linksById.get(id));
    }

    /** The links that carry light from one node straight to the other. */
    public List<Link> linksBetween(String from, String to) {
        return Collections.unmodifiableList(between.getOrDefault(from, Map.of()).getOrDefault(to, List.of()));
    }

    /** The highest wavelength of the grid; absent if it has no upper end. */
    public OptionalInt wavelengths() {
        return wavelengths;
    }

    /** Where the wavelengths lie in the spectrum. */
    public Optional<FrequencyGrid> frequencies() {
        return frequencies;
    }

    /** What one wavelength carries. */
    public OptionalDouble capacityGbps() {
        return capacityGbps;
    }

    /**
     * The fibres that a lightpath lights, in both directions if it is bidirectional.
     *
     * @throws BadInputException if it does not fit this network
     */
    public List<Fibre> fibres(Lightpath path) {
        return new RouteCheck(this, path, Origin.NONE).fibres();
    }

    /**
     * Everything that a lightpath holds, along its route.
     *
     * @throws BadInputException if it does not fit this network
     */
    public List<Resource> resources(Lightpath path) {
        List<Resource> held = new ArrayList<>();
        for (Fibre fibre : fibres(path)) {
            path.wavelengths().forEach(wavelength -> held.add(new Resource.Channel(fibre, wavelength)));
        }
        held.addAll(path.transceivers());
        return held;
    }

    /** The same lightpath, without its links if its route leaves no choice, and without its fibres if all are the first. */
    public Lightpath terse(Lightpath path) {
        List<String> route = path.route();
        boolean parallel = IntStream.range(1, route.size())
                .anyMatch(i -> linksBetween(route.get(i - 1), route.get(i)).size() > 1);
        boolean laterFibre = path.fibres().stream().anyMatch(number -> number > 1);
        return path.withHops(parallel ? path.links() : List.of(), laterFibre ? path.fibres() : List.of());
    }

    Node requireNode(String id, String user, Origin origin) {
        Node node = nodes.get(id);
        if (node == null) {
            throw new BadInputException(
                    origin,
                    user + " names the node \"" + id + "\", which is not in the network.",
                    Spelling.remedy(id, nodes.keySet(), "Add it to the network's nodes, or correct the name."));
        }
        return node;
    }
}
