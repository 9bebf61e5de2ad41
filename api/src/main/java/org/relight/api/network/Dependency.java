package org.relight.api.network;

import java.util.List;

/**
 * A vertex of a dependency digraph that is given bare, without a network.
 *
 * @param id the connection
 * @param waitsFor the connections that hold what it needs; itself, if it must be interrupted in any case
 * @param priority whether it may never be interrupted
 */
public record Dependency(String id, List<String> waitsFor, boolean priority) {
    /** Copies the list. */
    public Dependency {
        waitsFor = List.copyOf(waitsFor);
    }
}
