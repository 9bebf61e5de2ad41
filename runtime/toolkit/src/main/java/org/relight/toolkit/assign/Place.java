package org.relight.toolkit.assign;

/** Where a demand is: its arcs in order, and its wavelengths in rising order. The arrays are not to be changed. */
public final class Place {
    /** The arcs. */
    public final int[] arcs;

    /** The wavelengths. */
    public final int[] wavelengths;

    /** Takes over the arrays. */
    public Place(int[] arcs, int[] wavelengths) {
        this.arcs = arcs;
        this.wavelengths = wavelengths;
    }

    /** The number of wavelengths that a grid needs to hold it. */
    public int height() {
        return wavelengths[wavelengths.length - 1] + 1;
    }
}
