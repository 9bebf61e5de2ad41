package org.relight.testkit;

import java.util.List;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;

/** The suite for a solver of {@code assign}, on {@link Assignments#cases}. */
public abstract class AssignmentSolverTest extends SolverTest<AssignmentProblem, Assignment> {
    @Override
    protected List<Case<AssignmentProblem>> cases() {
        return Assignments.cases();
    }

    /** On a limited grid a heuristic may block demands that could fit. */
    @Override
    protected boolean mustFindPlan(AssignmentProblem problem) {
        return problem.scenario().network().wavelengths().isEmpty();
    }
}
