package org.relight.toolkit.search;

import java.util.random.RandomGenerator;

/** Random orders of primitive arrays. */
public final class Shuffling {
    private Shuffling() {}

    /** Shuffles an array in place, and returns it. */
    public static int[] shuffle(int[] items, RandomGenerator random) {
        for (int i = 1; i < items.length; i++) {
            int other = random.nextInt(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
        return items;
    }
}
