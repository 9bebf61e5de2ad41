package org.relight.problems;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedMultigraph;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;

/** Lights connections one by one, as a simple controller would: on a short route, on the lowest free wavelength. */
public final class SimpleController {
    private static final double DETOUR = 1.5;
    private static final int CANDIDATES = 4;

    private final Network network;
    private final boolean bidirectional;
    private final Graph<String, Fibre> fibres = new DirectedMultigraph<>(Fibre.class);
    private final Map<Fibre, Double> lengths = new HashMap<>();
    private final Map<Fibre, BitSet> lit = new HashMap<>();

    /** Starts with a dark network. Only the first fibre of each link is used. */
    public SimpleController(Network network, boolean bidirectional) {
        this.network = network;
        this.bidirectional = bidirectional;
        network.nodes().forEach(node -> fibres.addVertex(node.id()));
        for (Link link : network.links()) {
            if (!link.oneWay() || !bidirectional) {
                add(new Fibre(link.id(), link.from(), link.to(), 1), link);
            }
            if (!link.oneWay()) {
                add(new Fibre(link.id(), link.to(), link.from(), 1), link);
            }
        }
    }

    private void add(Fibre fibre, Link link) {
        fibres.addEdge(fibre.from(), fibre.to(), fibre);
        lengths.put(fibre, Math.max(1, link.km().orElse(1)));
    }

    /** Lights a connection on some short route, if there is one with a free wavelength. */
    public Optional<Lightpath> light(String id, String from, String to, RandomGenerator random) {
        return propose(id, from, to, DETOUR, random).map(this::hold);
    }

    /** Lights a connection on the best of a few short routes: that with a low wavelength and few hops. */
    public Optional<Lightpath> pack(String id, String from, String to, RandomGenerator random) {
        return IntStream.range(0, CANDIDATES)
                .mapToObj(attempt -> propose(id, from, to, attempt * DETOUR, random))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(
                        path -> path.wavelengths().get(0) + 3 * path.route().size()))
                .map(this::hold);
    }

    /** The shortest route when each fibre seems longer by up to {@code detour} times its length. */
    private Optional<Lightpath> propose(String id, String from, String to, double detour, RandomGenerator random) {
        Function<Fibre, Double> seeming =
                fibre -> lengths.getOrDefault(fibre, 1.0) * (1 + detour * random.nextDouble());
        GraphPath<String, Fibre> route =
                DijkstraShortestPath.findPathBetween(new AsWeightedGraph<>(fibres, seeming, true, false), from, to);
        if (route == null) {
            return Optional.empty();
        }
        List<Fibre> hops = route.getEdgeList();
        boolean ambiguous = hops.stream()
                .anyMatch(hop -> network.linksBetween(hop.from(), hop.to()).size() > 1);
        List<String> links = ambiguous ? hops.stream().map(Fibre::link).toList() : List.of();
        BitSet taken = new BitSet();
        hops.forEach(fibre -> taken.or(spectrum(fibre)));
        int wavelength = taken.nextClearBit(1);
        return wavelength > network.wavelengths().orElse(Integer.MAX_VALUE)
                ? Optional.empty()
                : Optional.of(Lightpath.of(id, route.getVertexList(), List.of(wavelength))
                        .withHops(links, List.of())
                        .withBidirectional(bidirectional));
    }

    private Lightpath hold(Lightpath path) {
        network.fibres(path)
                .forEach(fibre -> spectrum(fibre).set(path.wavelengths().get(0)));
        return path;
    }

    /** Frees what a lightpath that was lit here holds. */
    public void release(Lightpath path) {
        network.fibres(path)
                .forEach(fibre -> spectrum(fibre).clear(path.wavelengths().get(0)));
    }

    private BitSet spectrum(Fibre fibre) {
        return lit.computeIfAbsent(fibre, key -> new BitSet());
    }
}
