package org.relight.exact.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.order.StepCosts;

/** The best order of a few steps, by dynamic programming over the sets of steps taken. Takes O(2^n n) time. */
final class SubsetProgram {
    /** The table for this many steps takes 72 MB. */
    static final int MOST_STEPS = 23;

    private static final int SETS_PER_ITERATION = 4096;

    private SubsetProgram() {}

    /** The order whose costs, combined by a sum or a maximum, are least. Empty if too large, or if stopped. */
    static Optional<int[]> solve(StepCosts costs, DoubleBinaryOperator combine, SolverContext<?> context) {
        int n = costs.size();
        if (n > MOST_STEPS || (9L << n) > Runtime.getRuntime().maxMemory() / 3) {
            return Optional.empty();
        }
        double[] least = new double[1 << n];
        byte[] last = new byte[1 << n];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        int set = 0;
        for (; set < least.length - 1 && (set % SETS_PER_ITERATION != 0 || context.nextIteration()); set++) {
            for (int open = ~set & (least.length - 1); open != 0; open &= open - 1) {
                int step = Integer.numberOfTrailingZeros(open);
                double cost = combine.applyAsDouble(least[set], costs.cost(step));
                if (cost < least[set | (1 << step)]) {
                    least[set | (1 << step)] = cost;
                    last[set | (1 << step)] = (byte) step;
                }
            }
            // The evaluator counts along in binary, which changes two steps on average.
            int carry = Integer.numberOfTrailingZeros(~set);
            for (int step = 0; step < carry; step++) {
                costs.undo(step);
            }
            costs.take(carry);
        }
        BitSet.valueOf(new long[] {set}).stream().forEach(costs::undo);
        if (set < least.length - 1) {
            return Optional.empty();
        }
        int[] order = new int[n];
        for (int at = n - 1; at >= 0; at--) {
            order[at] = last[set];
            set ^= 1 << order[at];
        }
        return Optional.of(order);
    }
}
