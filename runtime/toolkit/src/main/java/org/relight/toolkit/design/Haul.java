package org.relight.toolkit.design;

/** Traffic on one sequence of lightpaths. */
public final class Haul {
    /** The nodes at which it is electronic. Not to be changed. */
    public final int[] via;

    /** How much. */
    public final long amount;

    /** Takes over the array. */
    public Haul(int[] via, long amount) {
        this.via = via;
        this.amount = amount;
    }
}
