package org.relight.toolkit.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.toolkit.graph.IntList;

/**
 * A design problem on dense integers. An arc is a link in one direction, with all its fibres. Traffic is counted in
 * whole kb/s, so that sums are exact. Arrays are not to be changed.
 */
public final class Plant {
    /** Stands for a count that has no limit. */
    public static final int UNLIMITED = 1 << 28;

    /** The units of traffic in one Gb/s. */
    public static final double GBPS = 1e6;

    /** The problem that this was made from. */
    public final DesignProblem problem;

    /** The first node of each arc. */
    public final int[] tail;

    /** The last node of each arc. */
    public final int[] head;

    /** The arcs that leave each node, but for those that can hold nothing. */
    public final int[][] out;

    /** The most lightpaths on each arc. */
    public final int[] room;

    /** The transceivers of each node. */
    public final int[] ports;

    /** The highest wavelength. */
    public final int grid;

    /** What one lightpath may carry. */
    public final long capacity;

    private final List<Node> nodes;
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> nodeOf = new HashMap<>();
    private final Map<String, Integer> forwardArc = new HashMap<>();
    private final List<Matrix> traffic = new ArrayList<>();
    private final Optional<List<Light>> initial;

    /** Converts a problem. */
    public Plant(DesignProblem problem) {
        this.problem = problem;
        Network network = problem.scenario().network();
        nodes = network.nodes();
        nodes.forEach(node -> nodeOf.put(node.id(), nodeOf.size()));
        IntList tails = new IntList();
        IntList heads = new IntList();
        for (Link link : network.links()) {
            forwardArc.put(link.id(), links.size());
            for (int back = 0; back < (link.oneWay() ? 1 : 2); back++) {
                links.add(link);
                tails.add(node(back == 0 ? link.from() : link.to()));
                heads.add(node(back == 0 ? link.to() : link.from()));
            }
        }
        tail = tails.toArray();
        head = heads.toArray();
        grid = Math.min(UNLIMITED, network.wavelengths().orElse(UNLIMITED));
        room = links.stream().mapToInt(this::room).toArray();
        out = IntStream.range(0, nodes.size())
                .mapToObj(v -> IntStream.range(0, tail.length)
                        .filter(a -> tail[a] == v && room[a] > 0)
                        .toArray())
                .toArray(int[][]::new);
        ports = nodes.stream()
                .mapToInt(node -> Math.min(UNLIMITED, node.transceivers().orElse(UNLIMITED)))
                .toArray();
        capacity = units(problem.usableGbps());
        problem.scenario().traffic().forEach(period -> traffic.add(new Matrix(period, this::node)));
        initial = problem.initial().map(paths -> paths.stream().map(this::light).toList());
    }

    private int room(Link link) {
        long closed = link.reserved().stream().filter(w -> w <= grid).distinct().count();
        return grid == UNLIMITED ? UNLIMITED : (int) Math.min(UNLIMITED, link.fibres() * (grid - closed));
    }

    /** Rounds down, but not where only the binary form of a decimal is short. */
    static long units(double gbps) {
        return (long) (gbps * GBPS + 0.01);
    }

    int node(String id) {
        return Objects.requireNonNull(nodeOf.get(id));
    }

    /** The user's name for a node. */
    public String name(int node) {
        return nodes.get(node).id();
    }

    /** The link of an arc. */
    public Link link(int arc) {
        return links.get(arc);
    }

    /** The number of nodes. */
    public int nodes() {
        return out.length;
    }

    /** The number of arcs. */
    public int arcs() {
        return tail.length;
    }

    /** The number of periods. */
    public int periods() {
        return traffic.size();
    }

    /** The traffic of a period. */
    public Matrix traffic(int period) {
        return traffic.get(period);
    }

    /** The state before the first period, if there is one. */
    public Optional<List<Light>> initial() {
        return initial;
    }

    /** The fewest lightpaths that carry so much. */
    public int needed(long amount) {
        return (int) ((amount + capacity - 1) / capacity);
    }

    /** Whether any node has a limit on its transceivers. */
    public boolean limitsPorts() {
        return Arrays.stream(ports).anyMatch(count -> count < UNLIMITED);
    }

    /** Whether a metric is an objective or has a cap. */
    public boolean minds(Metric metric) {
        return problem.metrics().contains(metric) || problem.caps().containsKey(metric);
    }

    /** Whether the best design is the best of each period by itself. */
    public boolean isSeparable() {
        return problem.caps().isEmpty() && problem.metrics().stream().noneMatch(Metric::spansPeriods);
    }

    /** The route over some arcs, which it takes over. */
    public Route route(int... arcs) {
        return new Route(arcs, tail[arcs[0]], head[arcs[arcs.length - 1]]);
    }

    /** A lightpath of a valid design. */
    public Light light(Lightpath path) {
        int[] arcs = problem.scenario().network().fibres(path).stream()
                .mapToInt(fibre -> {
                    int forward = Objects.requireNonNull(forwardArc.get(fibre.link()));
                    return tail[forward] == node(fibre.from()) ? forward : forward + 1;
                })
                .toArray();
        return new Light(route(arcs), path.wavelengths().get(0));
    }
}
