package org.relight.api.design;

import java.util.List;

/**
 * Traffic on one sequence of lightpaths.
 *
 * @param via the nodes at which it is electronic, from its first to its last
 * @param gbps how much
 */
public record Flow(List<String> via, double gbps) {
    /** Copies the list. */
    public Flow {
        via = List.copyOf(via);
    }
}
