package org.relight.heuristics.transition;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.heuristics.Gumbel;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.order.Setups;

/**
 * An order of {@link Setups} under annealing. A move takes one step out, prices the positions around it in one walk, and
 * draws one. The energy is the sum over the steps of a price for their number of dark transceivers. Invariant: {@code
 * dark} holds that number for each position, less the step's own idle transceivers.
 */
final class SetupOrder {
    /** Farther moves are rarely taken, and would make a move on a large case slow. */
    private static final int REACH = 600;

    private final Setups setups;
    private final RandomGenerator random;
    private final int[] order;
    private final int[] position;
    private final int[] dark;

    /** For each position, the transceivers that the moving step darkens and that another would darken only there. */
    private final int[] relief;

    private final int[] marks;
    private final double[] price;

    SetupOrder(Setups setups, int[] start, RandomGenerator random) {
        this.setups = setups;
        this.random = random;
        order = start.clone();
        position = Orders.positions(order);
        double[] costs = setups.costs(order);
        dark = IntStream.range(0, order.length)
                .map(at -> (int) costs[at] - setups.idle(order[at]))
                .toArray();
        relief = new int[order.length + 1];
        marks = new int[setups.olds()];
        price = IntStream.range(0, 2 * order.length + 3).asDoubleStream().toArray();
    }

    /** The order. The array is shared. */
    int[] order() {
        return order;
    }

    /** The most dark transceivers at one step, and their sum over all steps. */
    IntSummaryStatistics darkness() {
        return IntStream.range(0, dark.length)
                .map(at -> dark[at] + setups.idle(order[at]))
                .summaryStatistics();
    }

    /** Makes the energy a soft maximum, scaled so that one more dark transceiver throughout costs what it did. */
    void focusOnThePeak(double softness) {
        int peak = darkness().getMax();
        double weights = Arrays.stream(dark)
                .mapToDouble(count -> StrictMath.exp((count - peak) / softness))
                .sum();
        Arrays.setAll(
                price,
                count -> dark.length * softness / weights * StrictMath.exp(Math.min(30, (count - peak) / softness))
                        + count * 0.02);
    }

    void move(int step, double temperature) {
        int from = position[step];
        int own = markReliefs(step);
        int gain = setups.inherited(step);
        int idle = setups.idle(step);
        double base = price[dark[from] + idle];
        int noise = random.nextInt();
        double least = temperature * Gumbel.at(noise + from);
        double hopeless = base + 15 * temperature;
        int to = from;
        double sum = 0;
        for (int at = from + 1, alone = own;
                at < Math.min(order.length, from + REACH) && (alone > gain || sum < hopeless);
                at++) {
            alone -= relief[at];
            int count = dark[at] + setups.idle(order[at]);
            sum += price[count + gain - alone] - price[count];
            double drawn = sum
                    + price[dark[at] - setups.inherited(order[at]) + gain + idle]
                    - base
                    + temperature * Gumbel.at(noise + at);
            if (drawn < least) {
                least = drawn;
                to = at;
            }
        }
        sum = 0;
        for (int at = from - 1, alone = own;
                at >= Math.max(0, from - REACH) && (alone < gain || sum < hopeless);
                at--) {
            int count = dark[at] + setups.idle(order[at]);
            sum += price[count + alone - gain] - price[count];
            alone += relief[at];
            double drawn = sum + price[darkBefore(at) + alone + idle] - base + temperature * Gumbel.at(noise + at);
            if (drawn < least) {
                least = drawn;
                to = at;
            }
        }
        shift(from, to, own, gain);
        for (int i = 0; i < setups.victims(step).length; i++) {
            relief[marks[i]] = 0;
        }
    }

    /** Returns how many transceivers the step darkens at its present position that no earlier step has. */
    private int markReliefs(int step) {
        int own = 0;
        int[] victims = setups.victims(step);
        for (int i = 0; i < victims.length; i++) {
            int first = order.length;
            for (int rival : setups.rivals(victims[i])) {
                first = rival == step ? first : Math.min(first, position[rival]);
            }
            marks[i] = first;
            relief[first] += setups.gifts(victims[i]);
            own += first > position[step] ? setups.gifts(victims[i]) : 0;
        }
        return own;
    }

    private int darkBefore(int at) {
        return at == 0 ? 0 : dark[at - 1] - setups.inherited(order[at - 1]);
    }

    private void shift(int from, int to, int own, int gain) {
        int alone = own;
        if (to > from) {
            int last = dark[to] - setups.inherited(order[to]) + gain;
            for (int at = from + 1; at <= to; at++) {
                alone -= relief[at];
                dark[at - 1] = dark[at] + gain - alone;
            }
            dark[to] = last;
        } else if (to < from) {
            for (int at = from - 1; at >= to; at--) {
                dark[at + 1] = dark[at] + alone - gain;
                alone += relief[at];
            }
            dark[to] = darkBefore(to) + alone;
        }
        Orders.move(order, position, from, to);
    }
}
