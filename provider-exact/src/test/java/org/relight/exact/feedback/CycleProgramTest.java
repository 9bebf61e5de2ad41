package org.relight.exact.feedback;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.exact.NativeSolvers;
import org.relight.testkit.Migrations;
import org.relight.testkit.TestContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.Draft;
import org.relight.toolkit.migrate.FeedbackDraft;
import org.relight.toolkit.migrate.Front;

class CycleProgramTest {
    /** Two methods that share nothing but the reductions must agree on digraphs too large for brute force. */
    @Test
    void agreesWithBranchAndReduce() {
        assertEquals(Optional.empty(), NativeSolvers.obstacle());
        int pieces = 0;
        for (int seed = 0; seed < 25; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            int odds = 6 + random.nextInt(6);
            MigrationProblem problem = Migrations.of(
                            36, (u, v) -> !u.equals(v) && random.nextInt(odds) == 0, v -> false)
                    .minimising("total");
            TestContext<MigrationPlan> byProgram = context(problem);
            TestContext<MigrationPlan> byBranching = context(problem);
            pieces += close(problem, byProgram, piece -> CycleProgram.solve(piece, byProgram, () -> {}));
            close(problem, byBranching, piece -> BranchAndReduce.solve(piece, Long.MAX_VALUE, byBranching));
            assertEquals(byBranching.figures().get("total"), byProgram.figures().get("total"), "seed " + seed);
            assertTrue(PackingBound.of(Digraph.of(problem.graph()), () -> false)
                    <= byProgram.figures().get("total"));
        }
        assertTrue(pieces > 20, "Most digraphs should survive the reductions: " + pieces);
    }

    private static TestContext<MigrationPlan> context(MigrationProblem problem) {
        return new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, Long.MAX_VALUE);
    }

    private static int close(
            MigrationProblem problem, TestContext<MigrationPlan> context, Consumer<FeedbackDraft.Piece> method) {
        Draft draft = Draft.open(problem, context).orElseThrow();
        int pieces = 0;
        int bound = 0;
        for (Front front : draft.fronts()) {
            FeedbackDraft part = new FeedbackDraft(front, () -> false);
            part.pieces().forEach(method);
            part.commit();
            pieces += part.pieces().size();
            bound += part.lowerBound();
        }
        draft.publish();
        assertEquals(bound, context.figures().get("total"));
        return pieces;
    }
}
