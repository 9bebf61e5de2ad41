package org.relight.heuristics.migrate;

import java.util.random.RandomGenerator;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.Front;
import org.relight.toolkit.migrate.Strategy;
import org.relight.toolkit.search.Shuffling;

/** One call of {@link AnnealSolver}: decides which part to anneal for what. Energies are in units of peak. */
final class OrderAnnealing {
    private static final double HOT = 0.15;
    private static final double COLD = 0.005;
    private static final double LEAST_PRICE = 0.002;

    /** At this price no gain in peak pays for another interruption. */
    private static final double FULL_PRICE = 2;

    /** How many looks in a row may find the peak above the cap. */
    private static final int MOST_STRAYED = 20;

    private final Draft draft;
    private final SolverContext<MigrationPlan> context;
    private final RandomGenerator random;
    private final Cooling cooling;

    /** Ends early, so that the lowest peak, however late it comes, still gets its total lowered. */
    private final Cooling peakCooling;

    OrderAnnealing(Draft draft, SolverContext<MigrationPlan> context) {
        this.draft = draft;
        this.context = context;
        random = context.random();
        cooling = new Cooling(context, 50, 30_000, 1);
        peakCooling = new Cooling(context, 50, 10_000, draft.isPeakFirst() ? 0.8 : 1);
    }

    void run() {
        draft.publish();
        boolean useful = true;
        for (int round = 1; useful && cooling.hasBudget(); round++) {
            useful = false;
            if (draft.isPeakFirst() || draft.lowestPeak() > draft.maxPeak()) {
                useful = lowerPeaks();
                peakCooling.nextRound();
            }
            // While the peak may still fall, the total gets only every third round.
            if (draft.lowestPeak() <= draft.maxPeak() && (!useful || round % 3 == 0)) {
                useful |= (draft.isPeakFirst() || draft.isCapped()) && lowerTotals();
                useful |= !draft.isPeakFirst() && lowerPeaksAtTheirTotals();
                cooling.nextRound();
            }
        }
        draft.publish();
    }

    private boolean lowerPeaks() {
        double enough = draft.isPeakFirst() ? context.bound(MigrationProblem.PEAK) : draft.maxPeak();
        boolean tried = false;
        for (Front front : draft.highestFirst(Front::lowestPeak)) {
            int peak = front.lowestPeak().peak();
            // A part below the highest one has a peak that does not count.
            if (peak <= enough || peak <= 1 || !peakCooling.hasBudget()) {
                break;
            }
            lowerPeak(front);
            tried = true;
            enough = Math.max(enough, front.lowestPeak().peak() - 1);
        }
        return tried;
    }

    private boolean lowerTotals() {
        int cap = draft.cap();
        boolean tried = false;
        for (Front front : draft.fronts()) {
            if (front.within(cap).total() > 1 && cooling.hasBudget()) {
                lowerTotal(front, cap);
                tried = true;
            }
        }
        return tried;
    }

    private boolean lowerPeaksAtTheirTotals() {
        // Until the total is settled, a lower peak would be thrown away with the next better total.
        boolean settled = draft.isCapped() || context.bound(MigrationProblem.TOTAL) >= draft.total();
        context.setShare(settled ? 1 : 0.05);
        double enough = context.bound(MigrationProblem.PEAK);
        int cap = draft.cap();
        boolean tried = false;
        for (Front front : draft.highestFirst(each -> each.within(cap))) {
            if (front.within(cap).peak() <= Math.max(1, enough) || !cooling.hasBudget()) {
                break;
            }
            FinishOrder order = start(front, front.within(cap));
            double hot = HOT * random.nextDouble(0.3, 1.5);
            for (int sweep = 0; cooling.next(); sweep++) {
                order.sweep(cooling.between(hot, COLD), softness(order, 0.1), FULL_PRICE);
                record(front, order, cap, sweep);
            }
            tried = true;
            enough = Math.max(enough, front.within(cap).peak() - 1);
        }
        return tried;
    }

    /**
     * Cools an order, with settings that differ from run to run since no one suits all digraphs. Heat alone does not
     * change the direction in which an order sweeps a long digraph, so some runs start from a random one.
     */
    private void lowerPeak(Front front) {
        boolean afresh = peakCooling.length() > 2L * front.graph().size() && random.nextBoolean();
        int[] turns = front.lowestPeak().finishOrder();
        FinishOrder order = new FinishOrder(front.graph(), afresh ? Shuffling.shuffle(turns, random) : turns, random);
        double price = logUniform(0.02, 0.1);
        double part = afresh ? logUniform(0.08, 0.3) : logUniform(0.015, 0.1);
        double hot = afresh ? logUniform(2 * HOT, 4 * HOT) : logUniform(HOT, 2 * HOT);
        peakCooling.startRun();
        for (int sweep = 0; peakCooling.next(); sweep++) {
            order.sweep(peakCooling.between(hot, price / 10), softness(order, part), price);
            record(front, order, front.lowestPeak().peak(), sweep);
        }
    }

    /**
     * Anneals the total, while its price rises whenever the peak is within the cap and falls whenever it is not. Some
     * runs come from the other side: they start from the lowest total, and stay cool enough to keep most of it.
     */
    private void lowerTotal(Front front, int cap) {
        boolean fromAbove = front.lowestTotal().peak() > cap && random.nextInt(3) == 0;
        FinishOrder order = start(front, fromAbove ? front.lowestTotal() : front.within(cap));
        double price = fromAbove || order.peak() < cap ? FULL_PRICE / 2 : logUniform(0.01, 0.1);
        double hot = fromAbove ? logUniform(0.07, 0.13) : logUniform(0.1, 0.4);
        double part = logUniform(0.005, 0.03);
        int strayed = 0;
        for (int sweep = 0; cooling.next(); sweep++) {
            order.sweep(price * cooling.between(hot, 0.06), softness(order, part), price);
            record(front, order, cap, sweep);
            if (sweep % 8 == 0) {
                Strategy played = Strategy.finishing(front.graph(), order.order());
                front.add(played);
                strayed = played.peak() <= cap ? 0 : strayed + 1;
                price = Math.max(LEAST_PRICE, Math.min(FULL_PRICE, price * (strayed == 0 ? 1.08 : 0.96)));
            }
            // A peak that was hard to reach is seldom reached again once it is lost.
            if (strayed > MOST_STRAYED && !fromAbove) {
                order = new FinishOrder(front.graph(), front.within(cap).finishOrder(), random);
                strayed = 0;
            }
        }
    }

    private FinishOrder start(Front front, Strategy strategy) {
        cooling.startRun();
        return new FinishOrder(front.graph(), strategy.finishOrder(), random);
    }

    /** Playing an order out costs as much as a sweep, so do it when the order looks good, and now and then. */
    private void record(Front front, FinishOrder order, int cap, int sweep) {
        Strategy known = front.within(cap);
        boolean promising = order.peak() < known.peak()
                || (order.peak() <= cap && order.total() < known.total())
                || (order.peak() - 1 <= cap && sweep % 8 == 0);
        if (promising) {
            front.add(Strategy.finishing(front.graph(), order.order()));
        }
        if (sweep % 16 == 0) {
            draft.exchange();
        }
    }

    private static double softness(FinishOrder order, double partOfPeak) {
        return Math.max(1, partOfPeak * order.peak());
    }

    private double logUniform(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }
}
