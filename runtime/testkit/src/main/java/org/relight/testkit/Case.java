package org.relight.testkit;

import java.util.List;

/**
 * A problem whose answer is known.
 *
 * @param name says how to make it again
 * @param problem the problem
 * @param optimum the best figure for each objective in turn, or for the first few; empty if no plan exists
 * @param <P> the problem's type
 */
public record Case<P>(String name, P problem, List<Double> optimum) {
    /** Copies the list. */
    public Case {
        optimum = List.copyOf(optimum);
    }
}
