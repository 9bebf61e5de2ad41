package org.relight.api.migrate;

import java.util.Objects;

/**
 * One action on one connection.
 *
 * @param action what is done
 * @param id to which connection
 * @param stage counted from 1, or 0 if the step stands alone. The steps of a stage can run in any order, or all at
 *     once, without raising the peak.
 */
public record Step(Action action, String id, int stage) {
    /** Rejects nulls and negative stages. */
    public Step {
        Objects.requireNonNull(action);
        Objects.requireNonNull(id);
        if (stage < 0) {
            throw new IllegalArgumentException("The stage of " + action + " " + id + " is negative.");
        }
    }

    /** A step in no stage. */
    public Step(Action action, String id) {
        this(action, id, 0);
    }
}
