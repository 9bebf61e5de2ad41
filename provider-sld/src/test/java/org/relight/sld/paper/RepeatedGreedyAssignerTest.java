package org.relight.sld.paper;

import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.AssignmentSolverTest;

class RepeatedGreedyAssignerTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return new RepeatedGreedyAssigner();
    }

    @Override
    protected long iterations() {
        return 5;
    }
}
