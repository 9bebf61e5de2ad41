package org.relight.api.solver;

/** What a solver contributes. */
public enum Role {
    /** Builds plans from nothing. */
    CONSTRUCTS,
    /** Makes a given plan better. Every {@link Improver} has this role, and nothing else does. */
    IMPROVES,
    /** Reports lower bounds, and no plans. */
    BOUNDS,
    /** Given time, finds an optimal plan and the bound that meets it. */
    PROVES
}
