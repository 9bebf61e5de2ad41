package org.relight.api.network;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the wavelengths lie in the spectrum.
 *
 * @param startTHz the lower edge of wavelength 1
 * @param slotGHz the width of each wavelength or slot
 */
public record FrequencyGrid(double startTHz, double slotGHz) {
    /** The lower edge of a wavelength, in THz. */
    public double lowTHz(int wavelength) {
        return exact(startTHz + (wavelength - 1) * slotGHz / 1000);
    }

    /** The middle of the span of some wavelengths, in THz. */
    public double centreTHz(List<Integer> wavelengths) {
        return exact((lowTHz(Collections.min(wavelengths)) + lowTHz(Collections.max(wavelengths) + 1)) / 2);
    }

    /** The spectrum that some wavelengths take, in GHz. */
    public double widthGHz(List<Integer> wavelengths) {
        return exact(wavelengths.size() * slotGHz);
    }

    /** The wavelengths that fill just the span between two frequencies; none if it does not lie on this grid. */
    public List<Integer> between(double lowTHz, double highTHz) {
        double first = 1000 * (lowTHz - startTHz) / slotGHz;
        double last = 1000 * (highTHz - startTHz) / slotGHz;
        boolean fits = first > -0.01
                && last < Network.MOST_WAVELENGTHS + 0.01
                && Math.abs(first - Math.rint(first)) < 0.01
                && Math.abs(last - Math.rint(last)) < 0.01;
        return fits
                ? IntStream.rangeClosed((int) Math.rint(first) + 1, (int) Math.rint(last))
                        .boxed()
                        .toList()
                : List.of();
    }

    /** To the kHz, which takes off the noise of binary fractions. */
    private static double exact(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
