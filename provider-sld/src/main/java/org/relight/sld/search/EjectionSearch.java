package org.relight.sld.search;

import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.Instance;

/**
 * Relight's own search; see {@link Packing} for its steps and {@link Descent} for their order. An iteration is
 * {@value Descent#STEPS} steps.
 */
@Component
@SolverProperties(
        name = "eject",
        problem = AssignmentProblem.NAME,
        description = "Ejection search on ever fewer wavelengths, guided by link prices from the flow LP.",
        parallel = true)
public final class EjectionSearch implements Improver<AssignmentProblem, Assignment> {
    @Override
    public void improve(AssignmentProblem problem, Assignment start, SolverContext<Assignment> context) {
        // The descent works below the job's best plan, which is this one or better.
        Instance instance = new Instance(problem);
        if (instance.size() > 0 && !context.isStopped()) {
            new Descent(instance, context).run();
        }
    }
}
