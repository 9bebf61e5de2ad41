package org.relight.heuristics.defragment;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;
import org.relight.toolkit.search.OfferPace;
import org.relight.toolkit.search.Shuffling;

/**
 * Lowers the highest wavelength step by step. At each height, those above it are relocated, as many as possible are sent
 * home again, and the way there is worked out. When a height resists, the time goes in turn to it and to saving moves.
 */
final class Compaction {
    /** The {@link Placer#homesickness} under a limit on moves, without one, and while sending connections home. */
    private static final double THRIFTY = 10;

    private static final double LAVISH = 1;
    private static final double HOMING = 10;
    private static final int CHAIN = 30;

    /** The most placings of one attempt, for each connection. */
    private static final long MOST_EFFORT = 200;

    /** From this part of the budget on it only saves moves, and from the next it only shortens the way. */
    private static final double SAVING = 0.8;

    private static final double FINISHING = 0.93;

    private final Plans plans;
    private final Site site;
    private final SolverContext<Defragmentation> context;
    private final Arrangement target;
    private final Delivery delivery;
    private final OfferPace pace;
    private final boolean thrifty;
    private Optional<Defragmentation> seen = Optional.empty();
    private int height;
    private int moves;
    private int stride;
    private long effort;

    Compaction(Plans plans, Delivery delivery, SolverContext<Defragmentation> context) {
        this.plans = plans;
        this.context = context;
        site = plans.site;
        target = new Arrangement(site, context);
        this.delivery = delivery;
        pace = new OfferPace(context);
        thrifty = plans.problem.maxMoves() < site.size();
        height = target.holdings.height();
        stride = Math.max(1, height / 16);
        effort = site.size();
    }

    void run() {
        while (isOn()) {
            catchUp();
            int bound = (int) context.bound(DefragmentationProblem.WAVELENGTHS);
            if (height <= Math.max(1, bound)
                    || context.progress() >= SAVING
                    || !descend(Math.max(Math.max(1, bound), height - stride))) {
                saveMoves();
            }
        }
        if (context.isStopped()) {
            return;
        }
        catchUp();
        if (moves > target.displaced().length) {
            delivery.carefully(target.holdings.spots(), 0.5);
        }
    }

    private boolean isOn() {
        return hasTime() && context.nextIteration();
    }

    private boolean hasTime() {
        return context.progress() < FINISHING && delivery.hasTimeFor(2);
    }

    /** Takes over the job's best plan if that is better. */
    @SuppressWarnings("ReferenceEquality") // The best plan is the same object until a better one comes.
    private void catchUp() {
        Optional<Defragmentation> best = context.best();
        if (best.isPresent() && best.get() != seen.orElse(null)) {
            seen = best;
            plans.spots(best.get()).ifPresent(spots -> {
                int top = Arrays.stream(spots)
                        .mapToInt(spot -> Objects.requireNonNull(spot).place.height())
                        .max()
                        .orElse(0);
                int count = (int) best.get().steps().stream()
                        .filter(step -> step.to().isPresent())
                        .count();
                if (top < height || (top == height && count < moves)) {
                    target.holdings.restore(spots);
                    height = top;
                    moves = count;
                }
            });
            // A plan that gets as low has to move all that is higher.
            context.reportBound(DefragmentationProblem.MOVES, above(site::home, height).length);
        }
    }

    private int[] above(IntFunction<@Nullable Spot> spots, int ceiling) {
        return IntStream.range(0, site.size())
                .filter(c -> Objects.requireNonNull(spots.apply(c)).place.height() > ceiling)
                .toArray();
    }

    private boolean descend(int ceiling) {
        @Nullable Spot[] before = target.holdings.spots();
        int[] high = above(target.holdings::spot, ceiling);
        target.placer.ceiling = ceiling;
        target.placer.homesickness = thrifty ? THRIFTY : LAVISH;
        boolean done = Arrays.stream(high).noneMatch(site::isPinned)
                && above(site::home, ceiling).length <= plans.problem.maxMoves()
                && target.relocate(high, effort + 4L * high.length, thrifty)
                && arrive();
        if (done) {
            height = target.holdings.height();
            int gap = height - (int) context.bound(DefragmentationProblem.WAVELENGTHS);
            stride = Math.max(1, Math.min(stride + stride / 2, gap / 4));
            return true;
        }
        target.holdings.restore(before);
        effort = Math.min(MOST_EFFORT * site.size(), effort + (stride == 1 ? 1 + effort / 4 : 0));
        stride = Math.max(1, stride / 2);
        return stride > 1;
    }

    /** Offers the target, after sending as many home as the limit on moves asks for. */
    private boolean arrive() {
        int limit = plans.problem.maxMoves();
        int parks = 0;
        for (long tries = 0; tries <= effort / CHAIN + site.size() && isOn(); ) {
            int displaced = target.displaced().length;
            if (displaced + parks > limit) {
                tries += sendHome(displaced + parks - limit);
                continue;
            }
            int count = delivery.direct(target.holdings.spots());
            count = count < 0 ? delivery.onwards(target.holdings.spots()) : count;
            if (count <= limit) {
                moves = count < 0 ? moves : count;
                return count >= 0;
            }
            parks = count - displaced;
        }
        return false;
    }

    /** One pass over the displaced connections, until enough are home. Returns about how many were tried. */
    private int sendHome(int enough) {
        target.placer.homesickness = HOMING;
        int[] displaced = Shuffling.shuffle(target.displaced(), context.random());
        for (int i = 0, gained = 0; i < displaced.length && gained < enough && hasTime() && !context.isStopped(); i++) {
            gained += target.sendHome(displaced[i], CHAIN) ? 1 : 0;
        }
        return Math.max(1, displaced.length);
    }

    private void saveMoves() {
        @Nullable Spot[] before = target.holdings.spots();
        target.placer.ceiling = height;
        target.placer.stakes.fade(0);
        int displaced = target.displaced().length;
        for (long tries = 0; tries * CHAIN <= effort && isOn(); ) {
            tries += sendHome(Integer.MAX_VALUE);
        }
        if (target.displaced().length < displaced || (moves > displaced && pace.isDue())) {
            pace.time(() -> {
                int count = delivery.direct(target.holdings.spots());
                moves = count >= 0 ? Math.min(moves, count) : moves;
                if (count < 0) {
                    target.holdings.restore(before);
                }
            });
        }
    }
}
