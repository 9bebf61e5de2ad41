package org.relight.problems;

import org.relight.api.problem.InvalidPlanException;

/** Replays part of a plan that is known to be valid, for what the replay can tell about it. */
public final class Verified {
    private Verified() {}

    /**
     * A replay.
     *
     * @param <T> what it tells
     */
    public interface Replay<T> {
        /** Plays it. */
        T run() throws InvalidPlanException;
    }

    /** What a replay tells. */
    public static <T> T figures(Replay<T> replay) {
        try {
            return replay.run();
        } catch (InvalidPlanException invalid) {
            throw new IllegalArgumentException("Only a verified plan can be written.", invalid);
        }
    }
}
