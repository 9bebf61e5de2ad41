package org.relight.toolkit.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;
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

    final List<Fibre> fibres = new ArrayList<>();
    final Map<Fibre, Integer> arcOf = new HashMap<>();
    final Map<String, Integer> nodeOf = new HashMap<>();

    Mesh(Scenario scenario) {
        Network network = scenario.network();
        network.nodes().forEach(node -> nodeOf.put(node.id(), nodeOf.size()));
        boolean merged = scenario.demands().stream().allMatch(Demand::bidirectional);
        IntList strands = new IntList();
        IntList opposites = new IntList();
        int count = 0;
        for (Link link : network.links()) {
            // A fibre beyond one for each lightpath can never be needed.
            int useful = Math.min(
                    link.fibres(),
                    scenario.demands().size() + scenario.current().size());
            for (int number = 1; number <= useful; number++) {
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
        close(scenario);
    }

    private void close(Scenario scenario) {
        Network network = scenario.network();
        fibres.forEach(
                fibre -> close(fibre, network.link(fibre.link()).orElseThrow().reserved()));
        for (Lightpath path : scenario.current()) {
            network.fibres(path).forEach(fibre -> close(fibre, path.wavelengths()));
        }
    }

    private void close(Fibre fibre, List<Integer> wavelengths) {
        Integer arc = arcOf.get(fibre);
        for (int wavelength : wavelengths) {
            if (arc != null && wavelength >= 1 && wavelength <= AssignmentProblem.MOST_WAVELENGTHS) {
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

    int node(String id) {
        return Objects.requireNonNull(nodeOf.get(id));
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
