package org.relight.exact.design;

import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.DesignSolverTest;

class ExactDesignerTest extends DesignSolverTest {
    @Override
    protected Solver<DesignProblem, Design> solver() {
        return new ExactDesigner();
    }
}
