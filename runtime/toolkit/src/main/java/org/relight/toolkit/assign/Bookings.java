package org.relight.toolkit.assign;

import java.util.Arrays;

/** The demands on one strand with their instants, packed so that finding those of some time is one quick scan. */
final class Bookings {
    private int[] demands = new int[4];
    private int[] firsts = new int[4];
    private int[] lasts = new int[4];
    private int size;

    void add(int demand, int first, int last) {
        if (size == demands.length) {
            demands = Arrays.copyOf(demands, 2 * size);
            firsts = Arrays.copyOf(firsts, 2 * size);
            lasts = Arrays.copyOf(lasts, 2 * size);
        }
        demands[size] = demand;
        firsts[size] = first;
        lasts[size++] = last;
    }

    void remove(int demand) {
        int index = --size;
        while (demands[index] != demand) {
            index--;
        }
        demands[index] = demands[size];
        firsts[index] = firsts[size];
        lasts[index] = lasts[size];
    }

    /** Writes those that are up at any of the instants from {@code start} on, and returns where they end. */
    int collect(int first, int last, int[] into, int start) {
        int end = start;
        for (int i = 0; i < size; i++) {
            // Whether two overlap is unpredictable, so this counts it without a branch.
            into[end] = demands[i];
            end += ~((last - firsts[i]) | (lasts[i] - first)) >>> 31;
        }
        return end;
    }
}
