package org.relight.api.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One instance of a planning problem, which owns the rules that a plan must obey. Implementations are immutable and
 * thread-safe.
 *
 * @param <S> the type of its plans, which must be immutable too
 */
@ConsumerType
public interface Problem<S> {
    /** The name that solvers register for, such as {@code migrate}. */
    String name();

    /** The figures to minimise, none of which can be negative. Each breaks the ties of those before it. */
    List<String> objectives();

    /**
     * Plays a plan through, in the plainest way. The planner trusts nothing else.
     *
     * @return the plan's figures by name, among them every objective
     * @throws InvalidPlanException at the first rule that it breaks
     */
    Map<String, Double> replay(S plan) throws InvalidPlanException;

    /**
     * Puts a valid plan into the form that users should get, at no loss in any objective. The planner does this to the
     * plans that solvers offer, and replays the outcome.
     */
    default S tidy(S plan) {
        return plan;
    }

    /**
     * How much of the task a valid plan leaves undone, such as the demands that it blocks. Any shortfall is worse than
     * any figure. A plan with one is shared among the solvers like another, but is reported only as a partial plan.
     */
    default int shortfall(S plan) {
        return 0;
    }

    /** Why no plan can exist, if that is plain without any search. */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    /**
     * Adds to the best complete plan of a job what is worked out only once, such as by solving further problems. The
     * planner replays the outcome, and drops it if it is invalid or worse.
     */
    default S finish(S plan, Delegate delegate) {
        return plan;
    }

    /** The part of a job's time that is kept back for {@link #finish}, from 0 to below 1. */
    default double finishingShare() {
        return 0;
    }
}
