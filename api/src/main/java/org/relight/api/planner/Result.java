package org.relight.api.planner;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.problem.Problem;

/**
 * What a job has found. Immutable.
 *
 * @param <S> the problem's plans
 */
@ProviderType
public interface Result<S> {
    /** How much is known. */
    Status status();

    /** The best plan, which has been replayed. */
    Optional<S> plan();

    /** In place of a plan, the valid attempt with the least {@link Problem#shortfall}. */
    Optional<S> partialPlan();

    /** The figures of the plan or the partial plan, as the replay gave them; empty without either. */
    Map<String, Double> figures();

    /** The problem's first objective. */
    String objective();

    /** The plan's figure for the first objective. */
    OptionalDouble value();

    /** A proven lower bound on the first objective. */
    double bound();

    /** The proven lower bound on each objective; for a later one, among plans optimal in those before it. */
    Map<String, Double> bounds();

    /** Why there is no plan. */
    Optional<String> reason();

    /** The solver or chain that was asked for. */
    String solver();

    /** The time spent solving. */
    Duration elapsed();

    /** Each better plan, oldest first. */
    List<Improvement> improvements();

    /** What the user should know, such as a solver that was set aside. A later result only adds to the end. */
    List<String> warnings();
}
