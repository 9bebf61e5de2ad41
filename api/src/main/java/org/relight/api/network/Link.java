package org.relight.api.network;

import java.util.List;
import java.util.Map;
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
 * @param reserved wavelengths that no planner may hand out, on any of its fibres
 * @param labels what other tools call it, and whatever else is to be kept with it. Planning ignores them.
 */
public record Link(
        String id,
        String from,
        String to,
        OptionalDouble km,
        int fibres,
        boolean oneWay,
        List<Integer> reserved,
        Map<String, String> labels) {
    /** Copies the list and the labels. */
    public Link {
        reserved = List.copyOf(reserved);
        labels = Map.copyOf(labels);
    }

    /** A link without labels. */
    public Link(
            String id, String from, String to, OptionalDouble km, int fibres, boolean oneWay, List<Integer> reserved) {
        this(id, from, to, km, fibres, oneWay, reserved, Map.of());
    }

    /** A link with nothing reserved. */
    public Link(String id, String from, String to, OptionalDouble km, int fibres, boolean oneWay) {
        this(id, from, to, km, fibres, oneWay, List.of());
    }

    /** A link with one fibre each way. */
    public static Link of(String id, String from, String to) {
        return new Link(id, from, to, OptionalDouble.empty(), 1, false);
    }

    /** This link with another number of fibres. */
    public Link withFibres(int count) {
        return new Link(id, from, to, km, count, oneWay, reserved, labels);
    }

    /** This link with other wavelengths reserved. */
    public Link withReserved(List<Integer> wavelengths) {
        return new Link(id, from, to, km, fibres, oneWay, wavelengths, labels);
    }
}
