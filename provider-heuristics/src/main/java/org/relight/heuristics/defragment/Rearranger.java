package org.relight.heuristics.defragment;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;

/** Our own search for {@code defragment}: see {@link Compaction} and {@link Clearance}. */
@Component
@SolverProperties(
        name = "rearrange",
        problem = DefragmentationProblem.NAME,
        description = "Ejection chains that spare the connections that have not moved.",
        parallel = true)
public final class Rearranger
        implements Solver<DefragmentationProblem, Defragmentation>, Improver<DefragmentationProblem, Defragmentation> {
    @Override
    public void solve(DefragmentationProblem problem, SolverContext<Defragmentation> context) {
        context.offer(new Defragmentation(List.of(), List.of()));
        search(new Plans(problem), context);
    }

    /** The search follows the job's best plan. */
    @Override
    public void improve(DefragmentationProblem problem, Defragmentation start, SolverContext<Defragmentation> context) {
        search(new Plans(problem), context);
    }

    private static void search(Plans plans, SolverContext<Defragmentation> context) {
        search(plans, new Delivery(plans, context), context);
    }

    static void search(Plans plans, Delivery delivery, SolverContext<Defragmentation> context) {
        if (plans.problem.isCompacting()) {
            new Compaction(plans, delivery, context).run();
        } else {
            new Clearance(plans, delivery, context).run();
        }
    }
}
