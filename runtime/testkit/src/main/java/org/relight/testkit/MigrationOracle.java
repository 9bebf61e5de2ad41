package org.relight.testkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationProblem;

/**
 * Solves a migration of up to a dozen vertices by trying every step in every state. It knows the rules and no theory,
 * so it can judge the solvers.
 */
public final class MigrationOracle {
    private static final int NEVER = 1000;

    private final DependencyGraph graph;
    private final int[] blockers;

    /** The fewest interruptions within each peak. */
    private final int[] totals;

    /** Solves the digraph for every peak. */
    public MigrationOracle(DependencyGraph graph) {
        this.graph = graph;
        blockers = new int[graph.size()];
        Arrays.setAll(
                blockers, v -> Arrays.stream(graph.blockers(v)).map(w -> 1 << w).sum());
        totals = new int[graph.size() + 1];
        Arrays.setAll(totals, peak -> fewest(0, 0, peak, new HashMap<>()));
    }

    /** The optimal figures in the order of the problem's objectives; empty if it has no plan. */
    public List<Double> optimum(MigrationProblem problem) {
        int cap = Math.min(graph.size(), problem.maxPeak().orElse(Integer.MAX_VALUE));
        boolean peakFirst = problem.objectives().get(0).equals(MigrationProblem.PEAK);
        for (int peak = 0; peak <= cap && totals[cap] < NEVER; peak++) {
            if (peakFirst && totals[peak] < NEVER) {
                return List.of((double) peak, (double) totals[peak]);
            }
            if (totals[peak] == totals[cap]) {
                return List.of((double) totals[peak], (double) peak);
            }
        }
        return List.of();
    }

    private int fewest(int done, int down, int peak, Map<Integer, Integer> known) {
        int state = (done << graph.size()) | down;
        Integer remembered = known.get(state);
        if (remembered != null) {
            return remembered;
        }
        int best = Integer.bitCount(done) == graph.size() ? 0 : NEVER;
        for (int v = 0; v < graph.size(); v++) {
            int bit = 1 << v;
            if ((done & bit) == 0 && (blockers[v] & ~(done | down)) == 0) {
                best = Math.min(best, fewest(done | bit, down & ~bit, peak, known));
            }
            if (((done | down) & bit) == 0 && !graph.isPriority(v) && Integer.bitCount(down) < peak) {
                best = Math.min(best, 1 + fewest(done, down | bit, peak, known));
            }
        }
        known.put(state, best);
        return best;
    }
}
