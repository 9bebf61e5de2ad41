package org.relight.api.solver;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.relight.api.problem.Problem;

/**
 * Constructs plans, bounds them or proves them optimal. A solver keeps no state between calls, since many jobs may
 * call it at once. It is anytime: it reports each better plan and bound to the context when it has it, and returns
 * when it is done or told to stop.
 *
 * @param <P> the problem
 * @param <S> its plans
 */
@ConsumerType
public interface Solver<P extends Problem<S>, S> {
    /** Works on the problem. If this throws, the solver is named and set aside for the rest of the job. */
    void solve(P problem, SolverContext<S> context);

    /** What it cannot do on this machine and why, such as for want of a native library. Shown by {@code solvers}. */
    default Optional<String> limitation() {
        return Optional.empty();
    }
}
