package org.relight.api.network;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A site where lightpaths start, end or pass.
 *
 * @param id unique among the nodes
 * @param lon longitude in degrees
 * @param lat latitude in degrees
 * @param transceivers how many transmitters it has, and how many receivers; unlimited if absent
 * @param labels what other tools call it, and whatever else is to be kept with it. Planning ignores them.
 */
public record Node(
        String id, OptionalDouble lon, OptionalDouble lat, OptionalInt transceivers, Map<String, String> labels) {
    /** Copies the labels. */
    public Node {
        labels = Map.copyOf(labels);
    }

    /** A node without labels. */
    public Node(String id, OptionalDouble lon, OptionalDouble lat, OptionalInt transceivers) {
        this(id, lon, lat, transceivers, Map.of());
    }

    /** A node with no position and no limit. */
    public static Node of(String id) {
        return new Node(id, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.empty());
    }
}
