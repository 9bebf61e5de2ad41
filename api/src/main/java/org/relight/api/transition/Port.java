package org.relight.api.transition;

/**
 * One end of a lightpath.
 *
 * @param lightpath its id
 * @param transmitter whether this is its first end, which has a transmitter, or its last, which has a receiver
 */
public record Port(String lightpath, boolean transmitter) {}
