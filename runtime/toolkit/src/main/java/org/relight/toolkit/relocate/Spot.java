package org.relight.toolkit.relocate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.assign.Place;

/** A place with the strands that it holds. Two are equal if they light the same wavelengths on the same arcs. */
public final class Spot {
    /** The arcs and the wavelengths. */
    public final Place place;

    /** The strands, in both directions if the connection needs both. Not to be changed. */
    public final int[] strands;

    private final int hash;

    /** Takes over the place and the array. */
    public Spot(Place place, int[] strands) {
        this.place = place;
        this.strands = strands;
        hash = 31 * Arrays.hashCode(place.arcs) + Arrays.hashCode(place.wavelengths);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Spot spot
                        && hash == spot.hash
                        && Arrays.equals(place.wavelengths, spot.place.wavelengths)
                        && Arrays.equals(place.arcs, spot.place.arcs));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
