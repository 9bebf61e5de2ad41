package org.relight.toolkit.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.relight.api.network.Demand;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.toolkit.graph.IntList;

/**
 * The network as arcs, one for each fibre in each direction. An arc lights a <em>strand</em>, which is what holds
 * wavelengths. If every demand is bidirectional, the two directions of a fibre are one strand. Arrays are not to be changed.
 */
public final class Mesh {
    /** The first node of each arc. */
    public final int[] tail;

    /** The last node of each arc. */
    public final int[] head;

    /** The strand of each arc. */
    public final int[] strand;

    /** The strand of the opposite direction; -1 on a one-way link. */
    public final int[] opposite;

    /** The length of each arc; 0 if unknown. */
    public final double[] km;

    /** The arcs that leave each node. */
    public final int[][] out;

    /** The arcs that enter each node. */
    public final int[][] in;

    /** The wavelengths of each strand that are reserved or live. */
    public final BitSet[] closed;

    private final List<Fibre> fibres = new ArrayList<>();
    private final Map<Fibre, Integer> arcOf = new HashMap<>();
    private final Map<String, Integer> nodeOf = new HashMap<>();

    private final Network network;

    /**
     * Makes the arcs of a network.
     *
     * @param merged whether everything on it is bidirectional
     * @param mostFibres the most fibres of a link that can be of use
     * @param fixed the lightpaths whose wavelengths are closed
     */
    public Mesh(Network network, boolean merged, int mostFibres, List<Lightpath> fixed) {
        this.network = network;
        network.nodes().forEach(node -> nodeOf.put(node.id(), nodeOf.size()));

        IntList strands = new IntList();
        IntList opposites = new IntList();
        int count = 0;
        for (Link link : network.links()) {
            for (int number = 1; number <= Math.min(link.fibres(), mostFibres); number++) {
                int forward = count++;
                int backward = link.oneWay() ? -1 : merged ? forward : count++;
                fibres.add(new Fibre(link.id(), link.from(), link.to(), number));
                strands.add(forward);
                opposites.add(backward);
                if (backward >= 0) {
                    fibres.add(new Fibre(link.id(), link.to(), link.from(), number));
                    strands.add(backward);
                    opposites.add(forward);
                }
            }
        }
        strand = strands.toArray();
        opposite = opposites.toArray();
        fibres.forEach(fibre -> arcOf.put(fibre, arcOf.size()));
        tail = fibres.stream().mapToInt(fibre -> node(fibre.from())).toArray();
        head = fibres.stream().mapToInt(fibre -> node(fibre.to())).toArray();
        km = fibres.stream()
                .mapToDouble(
                        fibre -> network.link(fibre.link()).orElseThrow().km().orElse(0))
                .toArray();
        out = group(tail, nodeOf.size());
        in = group(head, nodeOf.size());
        closed = new BitSet[count];
        Arrays.setAll(closed, s -> new BitSet());
        fibres.forEach(
                fibre -> close(fibre, network.link(fibre.link()).orElseThrow().reserved()));
        fixed.forEach(path -> network.fibres(path).forEach(fibre -> close(fibre, path.wavelengths())));
    }

    private void close(Fibre fibre, List<Integer> wavelengths) {
        Integer arc = arcOf.get(fibre);
        for (int wavelength : wavelengths) {
            if (arc != null && wavelength >= 1 && wavelength <= Network.MOST_WAVELENGTHS) {
                closed[strand[arc]].set(wavelength - 1);
            }
        }
    }

    private static int[][] group(int[] nodeOfArc, int nodes) {
        IntList[] arcs = new IntList[nodes];
        Arrays.setAll(arcs, v -> new IntList());
        for (int arc = 0; arc < nodeOfArc.length; arc++) {
            arcs[nodeOfArc[arc]].add(arc);
        }
        return Arrays.stream(arcs).map(IntList::toArray).toArray(int[][]::new);
    }

    private int node(String id) {
        return Objects.requireNonNull(nodeOf.get(id));
    }

    /** A demand that holds from one instant to another. */
    public Call call(Demand demand, int first, int last) {
        // Half the tolerance of the replay, so that rounding never puts a route beyond it.
        double reach = demand.maxKm().orElse(Double.POSITIVE_INFINITY) * (1 + 5e-10);
        return new Call(
                node(demand.from()),
                node(demand.to()),
                first,
                last,
                demand.multiplicity(),
                demand.bidirectional(),
                demand.contiguous() && demand.multiplicity() > 1,
                reach,
                demand.maxHops().orElse(Integer.MAX_VALUE));
    }

    /** The id of an arc's link. */
    public String link(int arc) {
        return fibres.get(arc).link();
    }

    /** A lightpath at a place. It names links and fibres only where there is a choice. */
    public Lightpath lightpath(String id, Place place) {
        List<Fibre> hops = Arrays.stream(place.arcs).mapToObj(fibres::get).toList();
        List<String> route = Stream.concat(
                        Stream.of(hops.get(0).from()), hops.stream().map(Fibre::to))
                .toList();
        return network.terse(Lightpath.of(
                        id,
                        route,
                        Arrays.stream(place.wavelengths).mapToObj(w -> w + 1).toList())
                .withHops(
                        hops.stream().map(Fibre::link).toList(),
                        hops.stream().map(Fibre::number).toList()));
    }

    /** The place of a valid lightpath, unless it is on a fibre that was left out. */
    public Optional<Place> place(Lightpath path) {
        int[] arcs = network.fibres(path.withBidirectional(false)).stream()
                .mapToInt(fibre -> arcOf.getOrDefault(fibre, -1))
                .toArray();
        int[] wavelengths =
                path.wavelengths().stream().mapToInt(w -> w - 1).sorted().toArray();
        return Optional.of(new Place(arcs, wavelengths))
                .filter(any -> Arrays.stream(arcs).allMatch(arc -> arc >= 0));
    }

    /** The number of nodes. */
    public int nodes() {
        return out.length;
    }

    /** The number of arcs. */
    public int arcs() {
        return tail.length;
    }

    /** The number of strands. */
    public int strands() {
        return closed.length;
    }

    /** Whether a demand may use an arc: a bidirectional one cannot go on a one-way link. */
    public boolean admits(int arc, boolean duplex) {
        return !duplex || opposite[arc] >= 0;
    }

    /** The further strand that a demand holds on an arc, or -1. */
    public int second(int arc, boolean duplex) {
        return duplex && opposite[arc] != strand[arc] ? opposite[arc] : -1;
    }
}
