package org.relight.api.design;

import java.util.List;

/**
 * A plan for all periods.
 *
 * @param periods one for each traffic matrix
 * @param tradeoff what other designs reached, from the fewest changes to the most, if that was asked for
 */
public record Design(List<Period> periods, List<Point> tradeoff) {
    /** The figures of one valid design. */
    public record Point(int lightpathChanges, int wavelengthLinks) {}

    /** Copies the lists. */
    public Design {
        periods = List.copyOf(periods);
        tradeoff = List.copyOf(tradeoff);
    }

    /** A design by itself. */
    public Design(List<Period> periods) {
        this(periods, List.of());
    }
}
