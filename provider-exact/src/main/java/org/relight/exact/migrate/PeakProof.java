package org.relight.exact.migrate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.Front;
import org.relight.toolkit.migrate.Strategy;

/**
 * Raises the bound on the peak one step at a time until a plan meets it. Each step is tried on {@link Minors} of
 * growing size before the part itself, because a small minor is refuted far sooner. While a step is slow, the same
 * search also probes just below the best plan, where it often finds a better one.
 */
final class PeakProof {
    /** With a gap wider than this no proof is in sight, and plans deserve the time more. */
    private static final int HOPEFUL_GAP = 3;

    /** The turns of a search after which it counts as slow. */
    private static final int SLOW = 500;

    private final MigrationProblem problem;
    private final Draft draft;
    private final SolverContext<MigrationPlan> context;

    /** For each part, searches on those of its minors that may still refute something. */
    private final Map<Front, Deque<TwoWaySearch>> ladders = new HashMap<>();

    private int turns;
    private @Nullable StrategySearch probe;
    private int probePeak;

    PeakProof(MigrationProblem problem, Draft draft, SolverContext<MigrationPlan> context) {
        this.problem = problem;
        this.draft = draft;
        this.context = context;
    }

    /** Proves the lowest peak. False if stopped, or if that peak is above the problem's limit. */
    boolean minimise() {
        int bound = 0;
        while (bound <= draft.maxPeak()) {
            bound = Math.max(bound, (int) context.bound(MigrationProblem.PEAK));
            Verdict verdict = reach(bound);
            if (verdict == Verdict.FOUND) {
                return true;
            }
            if (verdict == Verdict.REFUTED) {
                bound++;
            } else if (!context.nextIteration()) {
                return false;
            }
        }
        return false;
    }

    /** Brings every part within a peak, or proves and reports that one cannot be. */
    Verdict reach(int peak) {
        for (Front front : draft.highestFirst(Front::lowestPeak)) {
            Verdict verdict = front.lowestPeak().peak() <= peak ? Verdict.FOUND : climb(front, peak);
            if (verdict == Verdict.REFUTED) {
                Claims.peakAtLeast(peak + 1, problem, context);
            }
            if (verdict != Verdict.FOUND) {
                return verdict;
            }
        }
        draft.publish();
        return Verdict.FOUND;
    }

    private Verdict climb(Front front, int peak) {
        Deque<TwoWaySearch> ladder = ladders.computeIfAbsent(front, this::ladder);
        turns = 0;
        probe = null;
        while (true) {
            boolean whole = ladder.size() == 1;
            Consumer<Strategy> found = whole ? front::add : strategy -> {};
            Verdict verdict = ladder.getFirst().decide(peak, StrategySearch.ANY, found, () -> isOpen(front, peak));
            if (front.lowestPeak().peak() <= peak) {
                return Verdict.FOUND;
            }
            if (verdict != Verdict.FOUND) {
                return verdict;
            }
            ladder.removeFirst();
        }
    }

    private Deque<TwoWaySearch> ladder(Front front) {
        Deque<TwoWaySearch> ladder = new ArrayDeque<>();
        for (Digraph minor : new Minors(front.graph(), context::isStopped).bySize()) {
            ladder.add(new TwoWaySearch(minor, context));
        }
        ladder.add(new TwoWaySearch(front.graph(), context));
        return ladder;
    }

    private boolean isOpen(Front front, int peak) {
        draft.absorb();
        int gap = front.lowestPeak().peak() - peak;
        if (++turns % SLOW == 1) {
            context.setShare(turns == 1 || gap <= HOPEFUL_GAP ? 5 : 0.3);
        }
        if (gap > 1 && turns > SLOW && turns % 4 == 0) {
            probeBelowBest(front);
        }
        return gap > 0 && context.bound(MigrationProblem.PEAK) <= peak;
    }

    private void probeBelowBest(Front front) {
        int wanted = front.lowestPeak().peak() - 1;
        if (probe == null || probePeak != wanted) {
            probe = new StrategySearch(front.graph(), wanted, StrategySearch.ANY, context);
            probePeak = wanted;
        }

        Verdict verdict = probe.advance(TwoWaySearch.TURN);
        if (verdict == Verdict.FOUND) {
            front.add(probe.strategy());
            draft.exchange();
        } else if (verdict == Verdict.REFUTED) {
            Claims.peakAtLeast(wanted + 1, problem, context);
        }
    }
}
