package org.relight.api.network;

/**
 * A request for a lightpath, held over {@code [start, end)}.
 *
 * @param id unique among the demands
 * @param from its first node
 * @param to its last node
 * @param start negative infinity if it has always held
 * @param end positive infinity if it holds for good
 * @param multiplicity how many wavelengths it needs
 * @param bidirectional whether it needs them in both directions
 * @param contiguous whether they must be adjacent
 */
public record Demand(
        String id,
        String from,
        String to,
        double start,
        double end,
        int multiplicity,
        boolean bidirectional,
        boolean contiguous) {}
