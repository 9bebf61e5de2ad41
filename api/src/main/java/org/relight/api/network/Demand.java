package org.relight.api.network;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A request for a lightpath, held over {@code [start, end)} on its scenario's {@link TimeScale}.
 *
 * @param id unique among the demands
 * @param from its first node
 * @param to its last node
 * @param start negative infinity if it has always held
 * @param end positive infinity if it holds for good
 * @param multiplicity how many wavelengths it needs
 * @param bidirectional whether it needs them in both directions
 * @param contiguous whether they must be adjacent
 * @param maxKm its reach, as the longest route
 * @param maxHops its reach, as the most links on a route
 */
public record Demand(
        String id,
        String from,
        String to,
        double start,
        double end,
        int multiplicity,
        boolean bidirectional,
        boolean contiguous,
        OptionalDouble maxKm,
        OptionalInt maxHops) {
    /** A demand of unlimited reach. */
    public Demand(
            String id,
            String from,
            String to,
            double start,
            double end,
            int multiplicity,
            boolean bidirectional,
            boolean contiguous) {
        this(
                id,
                from,
                to,
                start,
                end,
                multiplicity,
                bidirectional,
                contiguous,
                OptionalDouble.empty(),
                OptionalInt.empty());
    }

    /** A permanent one-way demand for one wavelength. */
    public static Demand of(String id, String from, String to) {
        return new Demand(id, from, to, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1, false, false);
    }

    /** This demand with a reach in hops. */
    public Demand withMaxHops(int hops) {
        return new Demand(
                id, from, to, start, end, multiplicity, bidirectional, contiguous, maxKm, OptionalInt.of(hops));
    }

    /** A permanent demand for what a lightpath provides, within its reach. */
    public static Demand of(Lightpath path) {
        return new Demand(
                path.id(),
                path.from(),
                path.to(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                path.wavelengths().size(),
                path.bidirectional(),
                path.isContiguous(),
                path.mobility().maxKm(),
                path.mobility().maxHops());
    }

    /** This demand without its times. */
    public Demand permanent() {
        return new Demand(
                id,
                from,
                to,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                multiplicity,
                bidirectional,
                contiguous,
                maxKm,
                maxHops);
    }
}
