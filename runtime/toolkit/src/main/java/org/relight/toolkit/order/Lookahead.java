package org.relight.toolkit.order;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Finds the cheapest few next steps among some candidates, by trying every sequence of them. */
public final class Lookahead {
    private final StepCosts costs;
    private final BooleanSupplier stopped;
    private int[] best = {};
    private double least;

    /** Prepares searches, which give their best so far if stopped. */
    public Lookahead(StepCosts costs, BooleanSupplier stopped) {
        this.costs = costs;
        this.stopped = stopped;
    }

    /** Puts the cheapest sequence of so many at the start of a range, if it beats the one there. Says whether it did. */
    public boolean improve(int[] steps, int from, int to, int depth) {
        int end = Math.min(to, from + depth);
        double now = costs.total(Arrays.copyOfRange(steps, from, end));
        least = now - 1e-9 * now;
        best = new int[0];
        search(steps, from, from, end, to, 0);
        for (int i = 0; i < best.length; i++) {
            int at = from + i;
            while (steps[at] != best[i]) {
                at++;
            }
            System.arraycopy(steps, from + i, steps, from + i + 1, at - from - i);
            steps[from + i] = best[i];
        }
        return best.length > 0;
    }

    private void search(int[] steps, int from, int at, int end, int to, double spent) {
        for (int i = at; i < to; i++) {
            int step = steps[i];
            double cost = spent + costs.cost(step);
            if (cost >= least) {
                continue;
            }
            steps[i] = steps[at];
            steps[at] = step;
            if (at + 1 == end) {
                least = cost;
                best = Arrays.copyOfRange(steps, from, end);
            } else if (!stopped.getAsBoolean()) {
                costs.take(step);
                search(steps, from, at + 1, end, to, cost);
                costs.undo(step);
            }
            steps[at] = steps[i];
            steps[i] = step;
        }
    }
}
