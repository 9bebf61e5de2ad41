package org.relight.api.planner;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.problem.Problem;

/** Runs the registered solvers on problems. Thread-safe. */
@ProviderType
public interface Planner {
    /**
     * Queues a job and returns at once, unless a solver that it names is just being updated: that is awaited for a
     * second or two. The time limit counts from when the job starts to run.
     *
     * @throws BadInputException if the request names a solver or an option that does not exist
     * @throws RejectedExecutionException if the queue is full, or the planner has stopped
     */
    <S> Job<S> submit(Problem<S> problem, Request request);

    /** The solvers that a job would use now, by problem and name. */
    List<SolverInfo> solvers();

    /** The jobs that are queued or running, oldest first. */
    List<Job<?>> jobs();
}
