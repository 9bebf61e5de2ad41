package org.relight.heuristics.defragment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.relocate.Journey;
import org.relight.toolkit.relocate.Sequencer;
import org.relight.toolkit.relocate.Spot;

/** Works out the steps that lead to a target, and offers them. */
final class Delivery {
    private final Plans plans;
    private final SolverContext<Defragmentation> context;

    private long longestNanos;

    Delivery(Plans plans, SolverContext<Defragmentation> context) {
        this.plans = plans;
        this.context = context;
    }

    /** Goes straight from the present. Returns the number of moves, or -1 if no way was found. It may be beyond the limit. */
    int direct(@Nullable Spot[] target) {
        return deliver(List.of(), new Journey(plans.site, plans.site.homes(), target), new int[0], target);
    }

    /** The same, with the cycles broken where the {@code migrate} service finds that the fewest will do. */
    int carefully(@Nullable Spot[] target, double share) {
        Journey journey = new Journey(plans.site, plans.site.homes(), target);
        int[] breakers = context.delegate(journey.asMigration(), share, any -> false)
                .plan()
                .map(journey::interrupted)
                .orElse(new int[0]);
        return deliver(List.of(), journey, breakers, target);
    }

    /** Goes on from the end of the best plan. That takes more moves, but a short way is seldom blocked. */
    int onwards(@Nullable Spot[] target) {
        Optional<Defragmentation> best = context.best();
        return best.flatMap(plans::spots)
                .map(spots -> deliver(
                        best.orElseThrow().steps(), new Journey(plans.site, lit(spots), target), new int[0], target))
                .orElse(-1);
    }

    /** Demands are lit only after the last step. */
    private @Nullable Spot[] lit(@Nullable Spot[] spots) {
        return IntStream.range(0, spots.length)
                .mapToObj(c -> plans.site.home(c) == null ? null : spots[c])
                .toArray(Spot[]::new);
    }

    /** Whether the time that is left will do for so many plans. On a large network one takes seconds. */
    boolean hasTimeFor(int count) {
        return context.timeLeft()
                .map(left -> left.toNanos() > count * longestNanos)
                .orElse(true);
    }

    private int deliver(List<Step> first, Journey journey, int[] breakers, @Nullable Spot[] target) {
        long start = System.nanoTime();
        int moves = hasTimeFor(1) ? sequence(first, journey, breakers, target) : -1;
        longestNanos = Math.max(longestNanos, System.nanoTime() - start);
        return moves;
    }

    private int sequence(List<Step> first, Journey journey, int[] breakers, @Nullable Spot[] target) {
        int spent = (int)
                first.stream().filter(step -> step.action() == Action.INTERRUPT).count();
        Sequencer run = new Sequencer(journey);
        if (!run.run(breakers, plans.problem.maxInterruptions() - spent, context.random(), context::isStopped)) {
            return -1;
        }
        int moves = first.size() - spent + run.events().size() - run.interruptions();
        if (moves <= plans.problem.maxMoves()) {
            context.offer(plans.plan(first, run.events(), target));
        }
        return moves;
    }
}
