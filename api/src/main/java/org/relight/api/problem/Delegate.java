package org.relight.api.problem;

import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Has another problem solved within the budget of a job, by whatever solvers are registered for it. So a plug-in for
 * one problem improves all that build on it.
 */
@ProviderType
public interface Delegate {
    /**
     * Solves a problem and waits for the outcome. The work takes no place in the planner's queue, ends when the job
     * does, and is reproducible if the job is.
     *
     * @param share the part of the time that is left, or of the iteration limit, from 0 to 1
     * @param enough ends the work as soon as it holds for the best plan
     */
    <T> Answer<T> delegate(Problem<T> problem, double share, Predicate<T> enough);
}
