package org.relight.api.problem;

import java.util.Optional;

/**
 * What a {@link Delegate} found.
 *
 * @param plan the best, which has been replayed but may be partial
 * @param bound a proven lower bound on the first objective
 * @param <S> the problem's plans
 */
public record Answer<S>(Optional<S> plan, double bound) {
    /** Nothing was found, and nothing is known. */
    public static <S> Answer<S> none() {
        return new Answer<>(Optional.empty(), 0);
    }
}
