package org.relight.heuristics.recalibrate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.relight.heuristics.Gumbel;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.order.Switches;

/**
 * An order of {@link Switches} under annealing. A move takes one step out, prices every position for it in one sweep
 * over its fibres, and draws one. Invariant: each fibre lists the steps that touch it in their order.
 */
final class SwitchOrder {
    private final Switches switches;
    private final RandomGenerator random;
    private final int[] order;
    private final int[] position;

    /** For each fibre: a step that lights it, or the complement of one that leaves it. */
    private final int[][] events;

    /** What it costs the moving step to come after the one at each position, and not before. */
    private final double[] passing;

    SwitchOrder(Switches switches, int[] start, RandomGenerator random) {
        this.switches = switches;
        this.random = random;
        order = start.clone();
        position = Orders.positions(order);
        passing = new double[order.length];
        IntList[] lists = Stream.generate(IntList::new).limit(switches.fibres()).toArray(IntList[]::new);
        for (int step : order) {
            Arrays.stream(switches.lit(step)).forEach(fibre -> lists[fibre].add(step));
            Arrays.stream(switches.left(step)).forEach(fibre -> lists[fibre].add(~step));
        }
        events = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    }

    /** The order. The array is shared. */
    int[] order() {
        return order;
    }

    int position(int step) {
        return position[step];
    }

    /** The mean of what one more lightpath adds to the price of a fibre, which sets the scale of temperatures. */
    double unit() {
        double sum = 0;
        long count = 0;
        for (int fibre = 0; fibre < events.length; fibre++) {
            int load = Math.max(1, switches.initial(fibre));
            sum += events[fibre].length * (switches.price(load) - switches.price(load - 1));
            count += events[fibre].length;
        }
        return Math.max(0.05, sum / Math.max(1, count));
    }

    /** Moves a step to a position in a closed range that holds its own, and returns the change in cost. */
    double move(int step, int first, int last, double temperature) {
        Arrays.fill(passing, first, last + 1, 0);
        for (int fibre : switches.lit(step)) {
            pricePassing(step, fibre, true);
        }
        for (int fibre : switches.left(step)) {
            pricePassing(step, fibre, false);
        }
        int from = position[step];
        int noise = random.nextInt();
        int to = from;
        double change = 0;
        double least = temperature * Gumbel.at(noise + from);
        for (int direction = -1; direction <= 1; direction += 2) {
            double sum = 0;
            for (int at = from + direction; at >= first && at <= last; at += direction) {
                sum += direction * passing[at];
                double drawn = sum + temperature * Gumbel.at(noise + at);
                if (drawn < least) {
                    least = drawn;
                    change = sum;
                    to = at;
                }
            }
        }
        if (to != from) {
            Orders.move(order, position, from, to);
            Arrays.stream(switches.lit(step)).forEach(fibre -> resort(events[fibre], step, step));
            Arrays.stream(switches.left(step)).forEach(fibre -> resort(events[fibre], ~step, step));
        }
        return change;
    }

    /** Two that both light a fibre, or both leave it, cost the same in either order. */
    private void pricePassing(int step, int fibre, boolean lights) {
        int load = switches.initial(fibre);
        for (int event : events[fibre]) {
            if (event >= 0 && event != step) {
                passing[position[event]] += lights ? 0 : switches.price(load) - switches.price(load - 1);
                load++;
            } else if (event < 0 && ~event != step) {
                passing[position[~event]] += lights ? switches.price(load - 1) - switches.price(load) : 0;
                load--;
            }
        }
    }

    private void resort(int[] list, int event, int step) {
        int at = 0;
        while (list[at] != event) {
            at++;
        }
        for (; at > 0 && positionOf(list[at - 1]) > position[step]; at--) {
            list[at] = list[at - 1];
        }
        for (; at + 1 < list.length && positionOf(list[at + 1]) < position[step]; at++) {
            list[at] = list[at + 1];
        }
        list[at] = event;
    }

    private int positionOf(int event) {
        return position[event < 0 ? ~event : event];
    }
}
