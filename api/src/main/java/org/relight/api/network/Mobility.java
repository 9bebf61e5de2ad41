package org.relight.api.network;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The limits on a planner that chooses a new place for a live lightpath.
 *
 * @param pinned whether it has to stay where it is
 * @param maxKm its reach, as the longest route
 * @param maxHops its reach, as the most links on a route
 */
public record Mobility(boolean pinned, OptionalDouble maxKm, OptionalInt maxHops) {
    /** It may go anywhere. */
    public static final Mobility FREE = new Mobility(false, OptionalDouble.empty(), OptionalInt.empty());
}
