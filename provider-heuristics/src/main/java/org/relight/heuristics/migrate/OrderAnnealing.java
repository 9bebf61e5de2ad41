package org.relight.heuristics.migrate;

import java.util.random.RandomGenerator;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.Front;
import org.relight.toolkit.migrate.Strategy;

/** One call of {@link AnnealSolver}: decides which part to anneal for what. Energies are in units of peak. */
final class OrderAnnealing {
    private static final double HOT = 0.15;
    private static final double COLD = 0.005;
    private static final double LEAST_PRICE = 0.002;

    /** At this price no gain in peak pays for another interruption. */
    private static final double FULL_PRICE = 2;

    private final Draft draft;
    private final SolverContext<MigrationPlan> context;
    private final RandomGenerator random;
    private final Cooling cooling;

    OrderAnnealing(Draft draft, SolverContext<MigrationPlan> context) {
        this.draft = draft;
        this.context = context;
        random = context.random();
        cooling = new Cooling(context, 50, 30_000, 1);
    }

    void run() {
        draft.publish();
        boolean useful = true;
        while (useful && cooling.hasBudget()) {
            useful = false;
            if (draft.isPeakFirst() || draft.lowestPeak() > draft.maxPeak()) {
                useful = lowerPeaks();
            }
            if (draft.lowestPeak() <= draft.maxPeak()) {
                useful |= (draft.isPeakFirst() || draft.isCapped()) && lowerTotals();
                useful |= !draft.isPeakFirst() && lowerPeaksAtTheirTotals();
            }
            cooling.nextRound();
        }
        draft.publish();
    }

    private boolean lowerPeaks() {
        double enough = draft.isPeakFirst() ? context.bound(MigrationProblem.PEAK) : draft.maxPeak();
        boolean tried = false;
        for (Front front : draft.highestFirst(Front::lowestPeak)) {
            int peak = front.lowestPeak().peak();
            // A part below the highest one has a peak that does not count.
            if (peak <= enough || peak <= 1 || !cooling.hasBudget()) {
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

    /** Melts the best order and cools it, with settings that differ from run to run since no one suits all digraphs. */
    private void lowerPeak(Front front) {
        FinishOrder order = start(front, front.lowestPeak());
        double price = logUniform(0.01, 0.06);
        double part = logUniform(0.015, 0.15);
        double hot = logUniform(HOT, 3 * HOT);
        for (int sweep = 0; cooling.next(); sweep++) {
            order.sweep(cooling.between(hot, COLD), softness(order, part), price);
            record(front, order, front.lowestPeak().peak(), sweep);
        }
    }

    /** Anneals the total, while its price rises whenever the peak is within the cap and falls whenever it is not. */
    private void lowerTotal(Front front, int cap) {
        FinishOrder order = start(front, front.within(cap));
        double price = order.peak() < cap ? 0.2 : 0.02;
        double hot = random.nextDouble(0.2, 0.4);
        for (int sweep = 0; cooling.next(); sweep++) {
            order.sweep(price * cooling.between(hot, 0.08), softness(order, 0.01), price);
            record(front, order, cap, sweep);
            price = Math.max(LEAST_PRICE, Math.min(FULL_PRICE, price * (order.peak() <= cap ? 1.02 : 0.99)));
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
