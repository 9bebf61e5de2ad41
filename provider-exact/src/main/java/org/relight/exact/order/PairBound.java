package org.relight.exact.order;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.relight.toolkit.order.Switches;

/**
 * A lower bound on a recalibration. Lemma 1 lets every step that leaves a fibre come before every step that lights it.
 * Each pair in the other order adds at least the smallest rise in price that the fibre can see, and of two steps one has
 * to be first, so each two add the cheaper of their two orders. On a ring at alpha 1 this meets Theorem 3.
 */
final class PairBound {
    private PairBound() {}

    /** If stopped, it gives what it has. */
    static double of(Switches switches, BooleanSupplier stopped) {
        int[][] lighters = switches.stepsByFibre(true);
        int[][] leavers = switches.stepsByFibre(false);
        double[] rise = new double[switches.fibres()];
        double bound = 0;
        for (int fibre = 0; fibre < rise.length; fibre++) {
            int staying = switches.initial(fibre) - leavers[fibre].length;
            rise[fibre] = Double.POSITIVE_INFINITY;
            for (int load = staying; load < switches.initial(fibre) + lighters[fibre].length; load++) {
                bound += load < staying + lighters[fibre].length ? switches.price(load) : 0;
                rise[fibre] = Math.min(rise[fibre], switches.price(load + 1) - switches.price(load));
            }
        }
        double[] ifFirst = new double[switches.size()];
        double[] ifSecond = new double[switches.size()];
        for (int step = 0; step < switches.size() && !stopped.getAsBoolean(); step++) {
            add(switches.lit(step), leavers, rise, ifFirst);
            add(switches.left(step), lighters, rise, ifSecond);
            for (int other = 0; other < step; other++) {
                bound += Math.min(ifFirst[other], ifSecond[other]);
            }
            Arrays.fill(ifFirst, 0);
            Arrays.fill(ifSecond, 0);
        }
        return bound;
    }

    private static void add(int[] fibres, int[][] others, double[] rise, double[] into) {
        for (int fibre : fibres) {
            for (int other : others[fibre]) {
                into[other] += rise[fibre];
            }
        }
    }
}
