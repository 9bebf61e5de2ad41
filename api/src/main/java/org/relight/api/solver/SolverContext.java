package org.relight.api.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.input.Options;
import org.relight.api.problem.Delegate;

/**
 * A solver's link to its job: the budget, and the best plan and bounds that all solvers share.
 *
 * <p>Solvers take turns on the job's threads, and a turn ends inside {@link #nextIteration} or {@link #isStopped}. So
 * call one of them at least every few milliseconds, while holding no lock. A call costs some tens of nanoseconds.
 *
 * <p>{@link #nextIteration}, {@link #random} and {@link #delegate} belong to the thread that called the solver. The
 * rest is thread-safe.
 *
 * @param <S> the problem's plans
 */
@ProviderType
public interface SolverContext<S> extends Delegate {
    /** Counts one iteration, whatever that is to this solver. False if it should return instead. */
    boolean nextIteration();

    /**
     * Whether the solver should return: time is up, the job is cancelled or proven, or the solver is being replaced.
     * Unlike {@link #nextIteration} it ignores the iteration limit, which suits a construction. A plan offered promptly
     * after the stop still counts.
     */
    boolean isStopped();

    /** The part of this solver's time or iterations that is spent, from 0 to 1. */
    double progress();

    /** The time left. Absent if only iterations are limited; the solver must then not act on any clock. */
    Optional<Duration> timeLeft();

    /** The iterations left, if they are limited. */
    OptionalLong iterationsLeft();

    /** Random numbers that follow from the job's seed. */
    RandomGenerator random();

    /** The solver's options, as set when it was started. */
    Options options();

    /**
     * Sets this solver's claim on the job's threads against the others. It starts at 1. A solver that has little to
     * add for now should lower it, within 0.01 to 10; one that is alone gets a whole thread regardless.
     */
    void setShare(double share);

    /** The best verified plan of any solver, which may be partial. It is the same object until a better one comes. */
    Optional<S> best();

    /** The highest bound on an objective so far. */
    double bound(String objective);

    /**
     * Hands in a plan, which is replayed before this returns. An invalid one sets the solver aside.
     *
     * @return whether it is the best so far
     */
    boolean offer(S plan);

    /**
     * Claims that no plan does better than this in the objective. For a tie-breaking objective, the claim need only
     * hold among plans that are optimal in those before it. It is taken on trust unless a verified plan refutes it.
     */
    void reportBound(String objective, double bound);

    /** Claims that no plan exists. It is taken on trust unless a verified plan refutes it. */
    void reportInfeasible(String reason);

    /** Tells the user something that bears on the result. */
    void warn(String message);
}
