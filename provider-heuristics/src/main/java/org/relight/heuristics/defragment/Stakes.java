package org.relight.heuristics.defragment;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.relocate.Holdings;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/**
 * What it costs to eject each connection, and which wavelengths it spans. A sweep asks this of thousands, so it is kept
 * in flat arrays and renewed only when a connection has another spot.
 */
final class Stakes {

    static final double FORBIDDEN = 1e12;

    /** A connection is worth this much more for each of its hops. */
    private static final double SIZE = 0.25;

    /** The lowest and the highest wavelength, and their number, as of the last {@link #of}. */
    final int[] low;

    final int[] high;
    final int[] width;

    private final Site site;
    private final Holdings holdings;
    private final @Nullable Spot[] seen;
    private final double[] bulk;
    private final double[] stubbornness;
    private final boolean[] atHome;

    Stakes(Site site, Holdings holdings) {
        this.site = site;
        this.holdings = holdings;
        seen = new Spot[site.size()];
        low = new int[site.size()];
        high = new int[site.size()];
        width = new int[site.size()];
        bulk = new double[site.size()];
        atHome = new boolean[site.size()];
        stubbornness = new double[site.size()];
        Arrays.fill(stubbornness, 1);
    }

    /** A connection that is ejected often is better left alone. */
    void noteEjection(int connection) {
        stubbornness[connection] += 1;
    }

    /** Lets those notes fade. */
    void fade(double kept) {
        for (int c = 0; c < stubbornness.length; c++) {
            stubbornness[c] = 1 + kept * (stubbornness[c] - 1);
        }
    }

    /** The cost for a connection that has a spot. If that is its home and it may stay, each wavelength costs more. */
    @SuppressWarnings("ReferenceEquality") // An equal spot would only be read again.
    double of(int connection, int ceiling, double homesickness) {
        if (holdings.spot(connection) != seen[connection]) {
            read(connection, Objects.requireNonNull(holdings.spot(connection)));
        }
        double settled = atHome[connection] && high[connection] < ceiling ? homesickness : 0;
        return Math.min(FORBIDDEN, stubbornness[connection] * bulk[connection] + width[connection] * settled);
    }

    private void read(int connection, Spot spot) {
        int[] wavelengths = spot.place.wavelengths;
        seen[connection] = spot;
        low[connection] = wavelengths[0];
        high[connection] = wavelengths[wavelengths.length - 1];
        width[connection] = wavelengths.length;
        bulk[connection] =
                site.isPinned(connection) ? FORBIDDEN : wavelengths.length * (1 + SIZE * spot.place.arcs.length);
        atHome[connection] = spot.equals(site.home(connection)) && !site.isDrained(spot);
    }
}
