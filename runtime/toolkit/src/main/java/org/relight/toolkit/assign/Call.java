package org.relight.toolkit.assign;

/**
 * A demand on dense integers. Time is counted in <em>instants</em>: the moments at which a maximal set of demands is up.
 * Two demands overlap exactly if they share an instant.
 *
 * @param source its first node
 * @param target its last node
 * @param first its first instant
 * @param last its last instant
 * @param width its multiplicity
 * @param duplex whether it is bidirectional
 * @param contiguous whether it needs several adjacent wavelengths
 * @param maxKm its reach, or infinity
 * @param maxHops its reach, or the largest int
 */
public record Call(
        int source,
        int target,
        int first,
        int last,
        int width,
        boolean duplex,
        boolean contiguous,
        double maxKm,
        int maxHops) {
    /** Whether it holds its wavelengths at an instant. */
    public boolean isUpAt(int instant) {
        return first <= instant && instant <= last;
    }

    /** Whether any route will do. */
    public boolean hasUnlimitedReach() {
        return maxHops == Integer.MAX_VALUE && maxKm == Double.POSITIVE_INFINITY;
    }
}
