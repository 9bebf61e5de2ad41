package org.relight.engine;

/**
 * Ends the search for a better tie-break once the first objective is proven. Unless told otherwise, it waits since the
 * last better plan for half as long as it took to find that plan, so that a quick job stays quick. A
 * claim that no plan exists gets the same wait, in which a quick construction can refute it.
 */
final class Patience {
    private final long least;
    private final boolean fixed;
    private long news = -1;
    private long since;

    /** Measured on whatever clock is given to {@link #isSpent}, which starts at 0. */
    Patience(long least, boolean fixed) {
        this.least = least;
        this.fixed = fixed;
    }

    synchronized boolean isSpent(Board<?> board, long now) {
        if (!board.isDecided()) {
            news = -1;
            return false;
        }
        if (board.news() != news) {
            news = board.news();
            since = now;
        }
        return now - since >= (fixed ? least : Math.max(least, since / 2));
    }
}
