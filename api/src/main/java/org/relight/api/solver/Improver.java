package org.relight.api.solver;

import org.osgi.annotation.versioning.ConsumerType;
import org.relight.api.problem.Problem;

/**
 * A post-optimizer: it starts from the plan of any other solver. It cannot make the outcome worse, because the
 * planner keeps the best plan seen. All that {@link Solver} says holds here too.
 *
 * <p>If no plan exists yet, the planner has one constructed first. An improver that can also start from nothing says
 * so by being a {@link Solver} as well, and is then called as one.
 *
 * @param <P> the problem
 * @param <S> its plans
 */
@ConsumerType
public interface Improver<P extends Problem<S>, S> {
    /** Looks for plans better than {@code start}, which is valid. */
    void improve(P problem, S start, SolverContext<S> context);
}
