package org.relight.testkit;

import java.util.List;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;

/** The suite for a solver of {@code design}, on {@link Designs#cases}. */
public abstract class DesignSolverTest extends SolverTest<DesignProblem, Design> {
    @Override
    protected List<Case<DesignProblem>> cases() {
        return Designs.cases();
    }

    @Override
    protected long iterations() {
        return 40;
    }

    /** These cases have so few wavelengths that a heuristic may find no design. */
    @Override
    protected boolean mustFindPlan(DesignProblem problem) {
        return false;
    }
}
