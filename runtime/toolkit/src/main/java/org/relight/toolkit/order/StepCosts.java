package org.relight.toolkit.order;

import java.util.Arrays;

/** The costs of steps numbered from 0, with a set of them that is taken so far. It starts empty. No cost is negative. */
public interface StepCosts {
    /** The number of steps. */
    int size();

    /** What a step that is not taken would cost now. */
    double cost(int step);

    /** Adds a step to the set. */
    void take(int step);

    /** Removes a step from the set. */
    void undo(int step);

    /** The cost of each step of an order, from the set as it is. The set is left as it was. */
    default double[] costs(int[] order) {
        double[] costs = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            costs[i] = cost(order[i]);
            take(order[i]);
        }
        Arrays.stream(order).forEach(this::undo);
        return costs;
    }

    /** The sum of {@link #costs}. */
    default double total(int[] order) {
        return Arrays.stream(costs(order)).sum();
    }
}
