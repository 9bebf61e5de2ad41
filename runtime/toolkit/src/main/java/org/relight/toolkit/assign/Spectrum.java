package org.relight.toolkit.assign;

/** Which wavelengths are taken. */
public interface Spectrum {
    /** Sets just the bits of the wavelengths that a demand cannot have on an arc, as far as the array reaches. */
    void busy(int arc, int demand, long[] into);
}
