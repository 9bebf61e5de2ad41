package org.relight.api.migrate;

import java.util.Locale;

/** What a step does to a connection. */
public enum Action {
    /** Lights the target route, then releases the old one. No traffic is lost. */
    MOVE,
    /** Releases the old route. The connection is down until it is restored. */
    INTERRUPT,
    /** Lights the target route of a connection that is down. */
    RESTORE,
    /** Lights a connection that is only in the target. */
    SETUP,
    /** Releases a connection that is not in the target. */
    TEARDOWN,
    /** Moves a connection to spare resources for a while, on its way to the target. No traffic is lost. */
    PARK;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The word that plan files use. */
    @Override
    public String toString() {
        return word;
    }
}
