package org.relight.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.Multigraph;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** Networks for generators to build on. */
public final class Topologies {
    private Topologies() {}

    /** The given network, or else a random one of the size that the options "nodes" and perhaps "links" ask for. */
    public static Network givenOrRandom(Scenario given, Options options, RandomGenerator random) {
        if (given.network().nodes().size() == 1) {
            throw new BadInputException(given.origin(), "The network has only one node.", "Give one with two or more.");
        }
        if (!given.network().nodes().isEmpty()) {
            return given.network();
        }
        Network network = gabriel(options.integer("nodes", 2, 5000), random);
        return options.has("links")
                ? thinned(network, options.integer("links", 1, Integer.MAX_VALUE), random)
                : network;
    }

    /**
     * A Gabriel graph on random sites in western Europe: two sites are linked if no third lies in the circle that has
     * them as a diameter. Such graphs are connected, planar, and about as dense as real backbones.
     */
    public static Network gabriel(int size, RandomGenerator random) {
        double[][] km = new double[size][];
        ScenarioBuilder scenario = Scenario.builder();
        for (int v = 0; v < size; v++) {
            double lon = Math.round(random.nextDouble(0, 15) * 100) / 100.0;
            double lat = Math.round(random.nextDouble(44, 54) * 100) / 100.0;
            km[v] = new double[] {73 * lon, 111 * lat};
            scenario.node(new Node("N" + (v + 1), OptionalDouble.of(lon), OptionalDouble.of(lat), OptionalInt.empty()));
        }
        int links = 0;
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                double span = squared(km[a], km[b]);
                int c = 0;
                while (c < size && squared(km[a], km[c]) + squared(km[c], km[b]) >= span) {
                    c++;
                }
                if (c == size) {
                    OptionalDouble length = OptionalDouble.of(Math.ceil(Math.sqrt(span)));
                    scenario.link(new Link("L" + ++links, "N" + (a + 1), "N" + (b + 1), length, 1, false));
                }
            }
        }
        return scenario.build().network();
    }

    /** The network less random links, down to a count if it can be. It stays connected, and gets no new dead end. */
    public static Network thinned(Network network, int links, RandomGenerator random) {
        Graph<String, Link> graph = new Multigraph<>(Link.class);
        network.nodes().forEach(node -> graph.addVertex(node.id()));
        network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
        List<Link> untried = new ArrayList<>(network.links());
        while (graph.edgeSet().size() > links && !untried.isEmpty()) {
            Link link = untried.remove(random.nextInt(untried.size()));
            graph.removeEdge(link);
            if (graph.degreeOf(link.from()) < 2 || graph.degreeOf(link.to()) < 2 || !GraphTests.isConnected(graph)) {
                graph.addEdge(link.from(), link.to(), link);
            }
        }
        ScenarioBuilder scenario = Scenario.builder();
        network.nodes().forEach(scenario::node);
        network.links().stream().filter(graph::containsEdge).forEach(scenario::link);
        return scenario.build().network();
    }

    private static double squared(double[] a, double[] b) {
        return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
    }
}
