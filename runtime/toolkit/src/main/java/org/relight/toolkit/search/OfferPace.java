package org.relight.toolkit.search;

import org.relight.api.solver.SolverContext;

/** Offering a plan is costly on a large case. This keeps it to a twentieth of the time. */
public final class OfferPace {
    private static final int SEARCH_PER_OFFER = 20;

    private final boolean timed;
    private long next = System.nanoTime();

    /** A run without a time limit may not act on a clock, so there an offer is always due. */
    public OfferPace(SolverContext<?> context) {
        timed = context.timeLeft().isPresent();
    }

    /** Whether enough time has gone to the search since the last offer. */
    public boolean isDue() {
        return !timed || System.nanoTime() - next >= 0;
    }

    /** Makes an offer, and notes how long that took. */
    public void time(Runnable offer) {
        long start = System.nanoTime();
        offer.run();
        next = start + SEARCH_PER_OFFER * (System.nanoTime() - start);
    }
}
