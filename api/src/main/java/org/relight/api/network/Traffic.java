package org.relight.api.network;

import java.util.List;

/**
 * The traffic matrix of one period.
 *
 * @param period its name
 * @param demands its entries
 */
public record Traffic(String period, List<Flow> demands) {
    /** Copies the list. */
    public Traffic {
        demands = List.copyOf(demands);
    }

    /** Traffic from one node to another, in Gb/s. */
    public record Flow(String from, String to, double gbps) {}
}
