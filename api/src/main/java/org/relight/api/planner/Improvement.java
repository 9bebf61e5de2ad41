package org.relight.api.planner;

import java.time.Duration;
import java.util.List;

/**
 * The finding of a better plan.
 *
 * @param elapsed when, from the start of solving
 * @param values its figure for each objective, in their order
 * @param solver the name of the solver that found it
 * @param bundle the symbolic name of that solver's bundle
 * @param version that bundle's version
 */
public record Improvement(Duration elapsed, List<Double> values, String solver, String bundle, String version) {
    /** Copies the list. */
    public Improvement {
        values = List.copyOf(values);
    }
}
