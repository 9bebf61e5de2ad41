package org.relight.api.planner;

import java.util.Locale;

/** How much is known about a result. */
public enum Status {
    /** The plan meets a proven bound on the first objective. */
    OPTIMAL,
    /** The plan is valid, and a better one may exist. */
    FEASIBLE,
    /** It is proven that no plan exists. */
    INFEASIBLE,
    /** No plan was found, and one may exist. */
    UNKNOWN;

    /** The word that plan files use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
