package org.relight.api.network;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A site where lightpaths start, end or pass.
 *
 * @param id unique among the nodes
 * @param lon longitude in degrees
 * @param lat latitude in degrees
 * @param transceivers how many transmitters it has, and how many receivers; unlimited if absent
 */
public record Node(String id, OptionalDouble lon, OptionalDouble lat, OptionalInt transceivers) {
    /** A node with no position and no limit. */
    public static Node of(String id) {
        return new Node(id, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.empty());
    }
}
