package org.relight.heuristics.defragment;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.relocate.Spot;
import org.relight.toolkit.search.Shuffling;

/**
 * Drains and admits. Each connection that has to go, or to come, starts an ejection chain that spares those that have not
 * moved; then as many as possible are sent home again. It starts over in other orders, with longer chains.
 */
final class Clearance {
    private static final double HOMESICKNESS = 10;
    private static final int SHORTEST_CHAIN = 8;
    private static final int HOMING_CHAIN = 30;

    private final Plans plans;
    private final SolverContext<Defragmentation> context;
    private final Arrangement target;
    private final Delivery delivery;
    private int[] best = {Integer.MAX_VALUE, 0};

    Clearance(Plans plans, Delivery delivery, SolverContext<Defragmentation> context) {
        this.plans = plans;
        this.context = context;
        target = new Arrangement(plans.site, context);
        this.delivery = delivery;
    }

    void run() {
        RandomGenerator random = context.random();
        for (long round = 1; context.nextIteration(); round++) {
            boolean afresh = round % 2 == 0;
            target.holdings.restore(
                    context.best().filter(any -> !afresh).flatMap(plans::spots).orElseGet(plans.site::homes));
            target.placer.stakes.fade(0);
            target.placer.homesickness = HOMESICKNESS * (0.2 + random.nextDouble());
            // Most rounds are short, and ever longer ones come ever more seldom.
            long chain = SHORTEST_CHAIN * Long.lowestOneBit((round + 1) / 2);
            for (int c : Shuffling.shuffle(plans.tasks(target.holdings), random)) {
                serve(c, chain);
            }
            for (int c : Shuffling.shuffle(target.displaced(), random)) {
                target.sendHome(c, HOMING_CHAIN);
            }
            int[] score = {plans.tasks(target.holdings).length, target.displaced().length};
            if (Arrays.compare(score, best) < 0) {
                int moves = delivery.direct(target.holdings.spots());
                moves = moves < 0 && !afresh ? delivery.onwards(target.holdings.spots()) : moves;
                int[] reached = {score[0], moves};
                best = moves >= 0 && moves <= plans.problem.maxMoves() && Arrays.compare(reached, best) < 0
                        ? reached
                        : best;
            }
        }
    }

    /** An earlier chain may have served it already. */
    private void serve(int connection, long chain) {
        Spot spot = target.holdings.spot(connection);
        if (spot == null || plans.site.isDrained(spot)) {
            boolean limited = plans.problem.maxMoves() < plans.site.size();
            @Nullable Spot[] before = limited ? target.holdings.spots() : new Spot[0];
            if (target.relocate(new int[] {connection}, chain, true)
                    && limited
                    && target.displaced().length > plans.problem.maxMoves()) {
                target.holdings.restore(before);
            }
        }
    }
}
