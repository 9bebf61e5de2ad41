package org.relight.toolkit.design;

/**
 * A lightpath, without its id and its fibres.
 *
 * @param route where it runs
 * @param wavelength counted from 1; 0 if it is not chosen yet
 */
public record Light(Route route, int wavelength) {}
