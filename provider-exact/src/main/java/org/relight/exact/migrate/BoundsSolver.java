package org.relight.exact.migrate;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.exact.feedback.PackingBound;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.migrate.Kernel;

/**
 * Lower bounds for cases too large to prove: on the peak from {@link Minors} and {@link CongestionBound}, and on the
 * total from {@link PackingBound}.
 */
@Component
@SolverProperties(
        name = "bounds",
        problem = MigrationProblem.NAME,
        role = Role.BOUNDS,
        description = "Lower bounds from dense minors, from congestion and from packed cycles.")
public final class BoundsSolver implements Solver<MigrationProblem, MigrationPlan> {
    /** Below this size the exact search gives a better bound sooner. */
    private static final int CONGESTION_FROM = 100;

    private static final int MOST_TERMINALS = 1000;
    private static final int MOST_PASSES = 12;

    @Override
    public void solve(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        List<Digraph> parts = Kernel.of(problem.graph()).map(Kernel::parts).orElse(List.of()).stream()
                .map(Part::graph)
                .sorted(Comparator.comparingInt(graph -> -graph.size()))
                .toList();
        boolean peakMatters = problem.objectives().get(0).equals(MigrationProblem.PEAK)
                || problem.maxPeak().isPresent();
        int total = 0;
        for (Digraph part : parts) {
            Claims.peakAtLeast(new Minors(part, context::isStopped).degreeBound(), problem, context);
            total += PackingBound.of(part, context::isStopped);
        }
        context.reportBound(MigrationProblem.TOTAL, total);
        context.setShare(0.5);
        if (peakMatters && !parts.isEmpty() && parts.get(0).size() >= CONGESTION_FROM) {
            Digraph largest = parts.get(0);
            CongestionBound congestion = new CongestionBound(largest, Math.min(MOST_TERMINALS, largest.size() / 3));
            for (int pass = 0, best = 0; pass < MOST_PASSES; pass++) {
                int bound = congestion.pass(context);
                Claims.peakAtLeast(bound, problem, context);
                if (bound <= best && pass > 1) {
                    break;
                }
                best = bound;
            }
        }
    }
}
