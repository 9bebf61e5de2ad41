package org.relight.testkit;

import java.util.List;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;

/** The suite for a solver of {@code defragment}, on {@link Defragmentations#cases}. */
public abstract class DefragmentationSolverTest extends SolverTest<DefragmentationProblem, Defragmentation> {
    @Override
    protected List<Case<DefragmentationProblem>> cases() {
        return Defragmentations.cases();
    }

    /** A heuristic may fail to drain or to admit. */
    @Override
    protected boolean mustFindPlan(DefragmentationProblem problem) {
        return problem.isCompacting();
    }
}
