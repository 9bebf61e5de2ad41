package org.relight.sld.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.search.OfferPace;

/**
 * Chooses the number of wavelengths for a {@link Packing}. A greedy plan is full of long routes, so the packing starts
 * empty, near the flow bound, and gets more wavelengths until everything fits. From then on it aims just below the best
 * plan of any solver. If the grid is too small, it aims for the fewest blocked demands.
 */
final class Descent {
    static final int STEPS = 32;

    /** While rising, each number of wavelengths gets so many steps for each demand. */
    private static final int RISING_EFFORT = 6;

    /** On a full grid, spells of trying to fit everything take turns with spells of counting. */
    private static final int SPELL = 30;

    private final Instance instance;
    private final SolverContext<Assignment> context;
    private final Tariff tariff;
    private Packing packing;
    private final OfferPace pace;
    private final int widest;
    private @Nullable Assignment seen;

    /** The wavelengths and the blocked demands of the best plan known, which may not have been offered yet. */
    private int bestHeight = Integer.MAX_VALUE;

    private int fewestBlocked = Integer.MAX_VALUE;
    private @Nullable Place @Nullable [] unoffered;

    Descent(Instance instance, SolverContext<Assignment> context) {
        this.instance = instance;
        this.context = context;
        pace = new OfferPace(context);
        widest = IntStream.range(0, instance.size())
                .map(d -> instance.call(d).width())
                .max()
                .orElse(1);
        exchange();
        tariff = new Tariff(instance, Math.min(bestHeight, instance.grid()), context);
        packing = newPacking(instance, tariff, context.random());
    }

    private static Packing newPacking(Instance instance, Tariff tariff, RandomGenerator random) {
        return StaticPacking.suits(instance)
                ? new StaticPacking(instance, tariff, random)
                : new GeneralPacking(instance, tariff, random);
    }

    void run() {
        int estimate = (int) (tariff.congestion() * (instance.instants() == 1 ? 0.97 : 0.9));
        packing.reset(Math.max(1, Math.min(ceiling(), Math.max(floor(), estimate))), new Place[instance.size()]);
        boolean rising = true;
        for (int spell = 0; ceiling() >= Math.min(floor(), instance.grid()) && context.nextIteration(); spell++) {
            boolean full = fewestBlocked > 0 && packing.height() == instance.grid();
            packing.setCounting(full && (floor() > instance.grid() || spell % 2 == 1));
            search((long) (rising && !full ? RISING_EFFORT : SPELL) * instance.size());
            int height = packing.height();
            if (rising && packing.unplaced() > 0) {
                topUp();
            }
            rising &= packing.unplaced() > 0 && (fewestBlocked > 0 || height < ceiling());
            // Later rises are bolder, so that a large case has a good plan well before its time is up.
            int more = 1 + (int) ((0.5 + 20 * context.progress()) * packing.unplaced() * height / instance.size());
            int next = rising ? Math.min(ceiling(), Math.max(floor(), height + more)) : ceiling();
            @Nullable Place[] places = packing.places();
            if (next == height && !context.isStopped()) {
                // What will not fit for long is often held back by noise in the prices.
                tariff.refine(context);
                packing = newPacking(instance, tariff, context.random());
            }
            if (next != packing.height() && next > 0) {
                packing.reset(next, places);
            }
        }
        offer();
    }

    /** Puts the unplaced demands on further wavelengths, which gives a large case a good plan early. */
    private void topUp() {
        int[] widestFirst =
                Orders.sortedBy(instance.size(), d -> -instance.call(d).width());
        @Nullable Place[] places = FirstFit.complete(instance, packing.places(), widestFirst, context::isStopped);
        int height = Arrays.stream(places)
                .mapToInt(place -> place == null ? Integer.MAX_VALUE : place.height())
                .max()
                .orElse(0);
        if (height < bestHeight) {
            unoffered = places;
            bestHeight = height;
            fewestBlocked = 0;
        }
    }

    /** The most wavelengths that would be progress. */
    private int ceiling() {
        return Math.min(instance.grid(), bestHeight - 1);
    }

    /** The fewest wavelengths that may do. */
    private int floor() {
        return Math.max(widest, (int) context.bound(AssignmentProblem.WAVELENGTHS));
    }

    /** Ends early once the packing's height is no longer of use. */
    private void search(long steps) {
        for (long left = steps; left > 0 && packing.height() <= ceiling() && context.nextIteration(); left -= STEPS) {
            for (int step = 0; step < STEPS && packing.unplaced() > 0; step++) {
                packing.step();
            }
            if (packing.unplaced() == 0 || packing.unplaced() < fewestBlocked) {
                unoffered = packing.places();
                fewestBlocked = packing.unplaced();
                bestHeight = fewestBlocked == 0 ? packing.height() : bestHeight;
            }
            if (pace.isDue() || bestHeight <= floor()) {
                exchange();
            }
        }
    }

    private void exchange() {
        offer();
        Assignment best = context.best().orElse(null);
        if (best != null && !best.equals(seen)) {
            seen = best;
            bestHeight = Math.min(bestHeight, instance.height(best));
            fewestBlocked =
                    Math.min(fewestBlocked, instance.size() - best.lightpaths().size());
        }
    }

    private void offer() {
        @Nullable Place[] places = unoffered;
        unoffered = null;
        if (places != null) {
            pace.time(() -> context.offer(instance.plan(places)));
        }
    }
}
