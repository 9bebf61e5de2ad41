package org.relight.toolkit.order;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.relight.api.transition.Pool;
import org.relight.api.transition.Port;
import org.relight.api.transition.TransitionProblem;

/** Hands out the transceivers of each pool, by exchanges in pairs until none helps. */
public final class Matching {
    private Matching() {}

    /** A choice for every open end. An idle transceiver costs nothing; one that an old lightpath holds costs as given. */
    public static Map<Port, Integer> choose(TransitionProblem problem, ToDoubleBiFunction<Port, String> cost) {
        Map<Port, Integer> chosen = new HashMap<>();
        for (Pool pool : problem.pools()) {
            int size = pool.numbers().size();
            // Rows beyond the takers stand for transceivers that stay unused.
            double[][] costs = new double[size][size];
            for (int taker = 0; taker < pool.takers().size(); taker++) {
                Port port = pool.takers().get(taker);
                Arrays.setAll(
                        costs[taker],
                        i -> pool.holders().get(i).isEmpty()
                                ? 0
                                : cost.applyAsDouble(port, pool.holders().get(i)));
            }
            int[] given = exchange(costs, pool.takers().size());
            for (int taker = 0; taker < pool.takers().size(); taker++) {
                chosen.put(pool.takers().get(taker), pool.numbers().get(given[taker]));
            }
        }
        return chosen;
    }

    private static int[] exchange(double[][] costs, int takers) {
        int[] given = IntStream.range(0, costs.length).toArray();
        for (boolean better = true; better; ) {
            better = false;
            for (int a = 0; a < takers; a++) {
                for (int b = a + 1; b < given.length; b++) {
                    if (costs[a][given[b]] + costs[b][given[a]] < costs[a][given[a]] + costs[b][given[b]] - 1e-9) {
                        int first = given[a];
                        given[a] = given[b];
                        given[b] = first;
                        better = true;
                    }
                }
            }
        }
        return given;
    }
}
