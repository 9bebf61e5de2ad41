package org.relight.api.migrate;

import java.util.Objects;
import java.util.Optional;
import org.relight.api.network.Placement;

/**
 * One action on one connection.
 *
 * @param action what is done
 * @param id to which connection
 * @param stage counted from 1, or 0 if the step stands alone. The steps of a stage can run in any order, or all at
 *     once, without raising the peak.
 * @param to where the connection is lit, unless that is its place in the target
 */
public record Step(Action action, String id, int stage, Optional<Placement> to) {
    /** Rejects nulls and negative stages. */
    public Step {
        Objects.requireNonNull(action);
        Objects.requireNonNull(id);
        Objects.requireNonNull(to);
        if (stage < 0) {
            throw new IllegalArgumentException("The stage of " + action + " " + id + " is negative.");
        }
    }

    /** A step that names no place. */
    public Step(Action action, String id, int stage) {
        this(action, id, stage, Optional.empty());
    }

    /** A step in no stage that names no place. */
    public Step(Action action, String id) {
        this(action, id, 0);
    }
}
