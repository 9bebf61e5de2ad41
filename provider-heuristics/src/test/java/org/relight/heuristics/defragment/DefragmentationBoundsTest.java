package org.relight.heuristics.defragment;

import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.solver.Solver;
import org.relight.testkit.DefragmentationSolverTest;

class DefragmentationBoundsTest extends DefragmentationSolverTest {
    @Override
    protected Solver<DefragmentationProblem, Defragmentation> solver() {
        return new DefragmentationBounds();
    }
}
