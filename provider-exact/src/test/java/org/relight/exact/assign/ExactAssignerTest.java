package org.relight.exact.assign;

import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.AssignmentSolverTest;

class ExactAssignerTest extends AssignmentSolverTest {
    @Override
    protected Solver<AssignmentProblem, Assignment> solver() {
        return new ExactAssigner();
    }
}
