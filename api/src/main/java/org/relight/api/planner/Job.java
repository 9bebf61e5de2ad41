package org.relight.api.planner;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.problem.Problem;

/**
 * A handle on one run. Thread-safe.
 *
 * @param <S> the problem's plans
 */
@ProviderType
public interface Job<S> {
    /** Where a job is in its life. */
    enum State {
        QUEUED,
        RUNNING,
        DONE
    }

    /** Its number, counted from 1 by each planner. */
    long id();

    /** What it works on. */
    Problem<S> problem();

    /** Where it is now. */
    State state();

    /** The best verified plan and bound so far. Cheap, and never blocks for long. */
    Result<S> snapshot();

    /** Asks it to end soon with the best plan so far. Does not wait. */
    void cancel();

    /** Completes with the result, also after a cancellation. */
    CompletionStage<Result<S>> result();

    /** Waits for the result. */
    Result<S> await() throws InterruptedException;

    /** Waits for the result, but no longer than this. */
    Optional<Result<S>> await(Duration limit) throws InterruptedException;
}
