package org.relight.exact.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.Front;
import org.relight.toolkit.migrate.Strategy;

/** Proves one figure of a plan lowest while the other is held, by {@link TwoWaySearch} within both. */
final class TieProof {
    private final Draft draft;
    private final SolverContext<MigrationPlan> context;

    TieProof(Draft draft, SolverContext<MigrationPlan> context) {
        this.draft = draft;
        this.context = context;
    }

    /** Proves the lowest total within a peak that every part can meet. False if stopped first. */
    boolean minimiseTotal(int peak, TotalProof free) {
        int bound = draft.fronts().stream().mapToInt(free::bound).sum();
        List<Front> smallestFirst = new ArrayList<>(draft.fronts());
        smallestFirst.sort(Comparator.comparingInt(front -> front.graph().size()));
        for (Front front : smallestFirst) {
            Verdict verdict = Verdict.FOUND;
            while (verdict != Verdict.REFUTED && front.within(peak).total() > free.bound(front)) {
                if (!context.nextIteration()) {
                    return false;
                }
                verdict = search(front, peak, front.within(peak).total() - 1);
            }
            bound += front.within(peak).total() - free.bound(front);
            context.reportBound(MigrationProblem.TOTAL, bound);
        }
        return true;
    }

    /** Proves the lowest peak at the total that each part has, which must be its lowest within the problem's limit. */
    void minimisePeak() {
        int cap = draft.cap();
        while (draft.peak() > context.bound(MigrationProblem.PEAK) && context.nextIteration()) {
            Front highest = draft.highestFirst(front -> front.within(cap)).get(0);
            Strategy best = highest.within(cap);
            if (search(highest, best.peak() - 1, best.total()) == Verdict.REFUTED) {
                context.reportBound(MigrationProblem.PEAK, best.peak());
            }
        }
    }

    /** Gives up when another solver finds what it is looking for. */
    private Verdict search(Front front, int peak, int total) {
        Verdict verdict = new TwoWaySearch(front.graph(), context).decide(peak, total, front::add, () -> {
            draft.absorb();
            return front.within(peak).peak() > peak || front.within(peak).total() > total;
        });
        draft.exchange();
        return verdict;
    }
}
