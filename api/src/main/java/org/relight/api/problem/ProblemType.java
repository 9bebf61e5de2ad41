package org.relight.api.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.network.Scenario;

/**
 * A whiteboard service, described by {@link ProblemProperties}, that ties a problem to files and people. Registering
 * one adds a planning command of its name, and lets {@code verify} check its plans. Must be thread-safe.
 *
 * @param <P> the problem
 * @param <S> its plans
 */
@ConsumerType
public interface ProblemType<P extends Problem<S>, S> {
    /**
     * Builds the problem from the parts of a scenario that it needs.
     *
     * @throws BadInputException if they are missing or do not fit
     */
    P pose(Scenario scenario, Options options);

    /** The fields that a plan file holds beside the common ones, as maps, lists, texts, numbers and truth values. */
    Map<String, Object> write(P problem, S plan);

    /**
     * The reverse of {@link #write}, given the whole plan file.
     *
     * @throws BadInputException if the fields are missing or malformed
     */
    S read(P problem, Value document);

    /** Options that a plan file calls for by its content. They hold where it does not record them. */
    default Map<String, String> implied(Value document) {
        return Map.of();
    }

    /** A few lines about a plan, for people. */
    default List<String> summarize(P problem, S plan) {
        return List.of();
    }

    /** A plan as rows for a spreadsheet, headings first. Empty if it has no such form. */
    default List<List<String>> tabulate(P problem, S plan) {
        return List.of();
    }

    /**
     * The scenario as it stands after the first so many steps of a valid plan, from which to plan again. Empty if its plans
     * are not made of steps.
     *
     * @throws BadInputException if the plan has fewer steps
     */
    default Optional<Scenario> after(P problem, S plan, int steps) {
        return Optional.empty();
    }

    /** A valid plan as changes to the lit lightpaths, which a report plays. Empty if it has no such form. */
    default Optional<Storyboard> storyboard(P problem, S plan) {
        return Optional.empty();
    }

    /** What a report compares the plan with. */
    default Optional<Baseline> baseline(P problem) {
        return Optional.empty();
    }
}
