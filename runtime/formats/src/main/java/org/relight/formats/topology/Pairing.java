package org.relight.formats.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.relight.api.network.Link;

/** Joins each one-way edge with one in the opposite direction: that of the same cable, or else the nearest in length. */
final class Pairing {
    /** Among more parallel edges than this, the first will do. */
    private static final int MOST_COMPARED = 50;

    private Pairing() {}

    static List<Topology.Edge> join(List<Topology.Edge> edges) {
        Map<List<String>, Set<Integer>> open = new HashMap<>();
        for (int i = 0; i < edges.size(); i++) {
            if (edges.get(i).link().oneWay()) {
                open.computeIfAbsent(
                                List.of(
                                        edges.get(i).link().from(),
                                        edges.get(i).link().to()),
                                key -> new LinkedHashSet<>())
                        .add(i);
            }
        }
        List<Topology.Edge> joined = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Topology.Edge edge = edges.get(i);
            Link link = edge.link();
            if (!link.oneWay()) {
                joined.add(edge);
            } else if (open.getOrDefault(List.of(link.from(), link.to()), new HashSet<>())
                    .remove(i)) {
                Set<Integer> opposite = open.getOrDefault(List.of(link.to(), link.from()), new HashSet<>());
                Optional<Integer> back = opposite.stream()
                        .limit(MOST_COMPARED)
                        .min(Comparator.<Integer, Boolean>comparing(
                                        other -> !edges.get(other).cable().equals(edge.cable()))
                                .thenComparingDouble(other ->
                                        Math.abs(edges.get(other).link().km().orElse(0)
                                                - link.km().orElse(0))));
                back.ifPresent(opposite::remove);
                joined.add(back.map(other ->
                                new Topology.Edge(both(link, edges.get(other).link()), edge.cable(), edge.origin()))
                        .orElse(edge));
            }
        }
        return joined;
    }

    /** The longer length, the fewer fibres and all that is reserved hold for both directions. */
    private static Link both(Link forth, Link back) {
        Map<String, String> labels = new HashMap<>(forth.labels());
        back.labels().forEach((key, value) -> labels.putIfAbsent(key.replaceFirst("forward$", "backward"), value));
        return new Link(
                forth.id(),
                forth.from(),
                forth.to(),
                DoubleStream.concat(forth.km().stream(), back.km().stream()).max(),
                Math.min(forth.fibres(), back.fibres()),
                false,
                Stream.concat(forth.reserved().stream(), back.reserved().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                labels);
    }
}
