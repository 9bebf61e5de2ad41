package org.relight.toolkit.order;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orders of steps. */
public final class Orders {
    private Orders() {}

    /** The steps from 0 by a rising key. Ties keep their order. */
    public static int[] sortedBy(int size, IntToDoubleFunction key) {
        double[] keys = IntStream.range(0, size).mapToDouble(key).toArray();
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(step -> keys[step]))
                .mapToInt(step -> step)
                .toArray();
    }

    /** Moves the step at one index to another, and keeps the index of each step up to date. */
    public static void move(int[] order, int[] position, int from, int to) {
        int step = order[from];
        int direction = to > from ? 1 : -1;
        for (int at = from; at != to; at += direction) {
            order[at] = order[at + direction];
            position[order[at]] = at;
        }
        order[to] = step;
        position[step] = to;
    }

    /** The index of each step. */
    public static int[] positions(int[] order) {
        int[] position = new int[order.length];
        for (int at = 0; at < order.length; at++) {
            position[order[at]] = at;
        }
        return position;
    }
}
