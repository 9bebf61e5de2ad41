package org.relight.api.network;

import java.util.OptionalDouble;

/**
 * A cable between two nodes.
 *
 * @param id unique among the links
 * @param from one end
 * @param to the other end
 * @param km its length
 * @param fibres how many fibres it has in each direction
 * @param oneWay whether light travels only from {@code from} to {@code to}
 */
public record Link(String id, String from, String to, OptionalDouble km, int fibres, boolean oneWay) {
    /** A link with one fibre each way. */
    public static Link of(String id, String from, String to) {
        return new Link(id, from, to, OptionalDouble.empty(), 1, false);
    }
}
