package org.relight.heuristics;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The lowest of several energies, each plus a temperature times this noise, is a draw from their Boltzmann distribution. */
public final class Gumbel {
    private static final int SIZE = 1 << 14;
    private static final float[] TABLE = new float[SIZE];

    static {
        RandomGenerator random = new SplittableRandom(0);
        for (int i = 0; i < SIZE; i++) {
            TABLE[i] = (float) StrictMath.log(random.nextExponential());
        }
    }

    private Gumbel() {}

    /** One value of a fixed table. Start at a random index, and read on from there. */
    public static float at(int index) {
        return TABLE[index & (SIZE - 1)];
    }
}
