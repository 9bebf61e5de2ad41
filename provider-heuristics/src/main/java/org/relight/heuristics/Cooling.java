package org.relight.heuristics;

import org.relight.api.solver.SolverContext;

/**
 * Paces the runs of an annealer. Each round of runs is longer than the last, so that a good plan comes early and a
 * better one later, and a run that would outlast the budget is hurried so that it still ends cold.
 */
public final class Cooling {
    private final SolverContext<?> context;
    private final double end;
    private final long longest;
    private long length;
    private long step;
    private double runStart;
    private double roundStart = Double.NaN;

    /**
     * Starts the first round.
     *
     * @param shortest the number of iterations of a run in the first round
     * @param longest the number beyond which a new run does more good than a longer one
     * @param end the part of the budget by which to be done
     */
    public Cooling(SolverContext<?> context, long shortest, long longest, double end) {
        this.context = context;
        this.length = shortest;
        this.longest = longest;
        this.end = end;
    }

    /** Whether there is budget for another run. */
    public boolean hasBudget() {
        return !context.isStopped() && context.progress() < end;
    }

    /** The iterations of a run in this round. */
    public long length() {
        return length;
    }

    /** Starts a run. */
    public void startRun() {
        step = 0;
        runStart = context.progress();
        roundStart = Double.isNaN(roundStart) ? runStart : roundStart;
    }

    /** Counts an iteration of the run. False when the run is over. */
    public boolean next() {
        return ++step <= length && context.progress() < end && context.nextIteration();
    }

    /** Falls geometrically from one value to the other over the run. */
    public double between(double first, double last) {
        double done = Math.max((double) step / length, (context.progress() - runStart) / (end - runStart));
        return first * StrictMath.pow(last / first, Math.min(1, done));
    }

    /** Doubles the runs or, if just one more such round would fit, stretches them over all the budget that is left. */
    public void nextRound() {
        if (Double.isNaN(roundStart)) {
            return;
        }
        double now = context.progress();
        double roundsLeft = (end - now) / Math.max(1e-9, now - roundStart);
        roundStart = Double.NaN;
        length = (long) Math.min((double) longest, Math.max(1, length * (roundsLeft < 6 ? roundsLeft : 2)));
    }
}
