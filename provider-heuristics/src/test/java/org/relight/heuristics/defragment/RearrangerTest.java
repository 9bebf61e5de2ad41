package org.relight.heuristics.defragment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.input.Options;
import org.relight.api.migrate.Playback;
import org.relight.api.migrate.Step;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Mobility;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.Solver;
import org.relight.testkit.Case;
import org.relight.testkit.DefragmentationSolverTest;
import org.relight.testkit.Defragmentations;
import org.relight.testkit.TestContext;

class RearrangerTest extends DefragmentationSolverTest {
    @Override
    protected Solver<DefragmentationProblem, Defragmentation> solver() {
        return new Rearranger();
    }

    private TestContext<Defragmentation> solve(DefragmentationProblem problem) {
        TestContext<Defragmentation> context = new TestContext<>(problem, Options.of(List.of(), Map.of()), 1, 3000);
        solver().solve(problem, context);
        return context;
    }

    @Test
    void reachesTheOptimumOfNearlyAllTinyCases() {
        List<String> missed = new ArrayList<>();
        for (Case<DefragmentationProblem> known : cases()) {
            TestContext<Defragmentation> context = solve(known.problem());
            List<Double> reached = known.problem().shortfall(context.best().orElseThrow()) > 0
                    ? List.of()
                    : known.problem().objectives().stream()
                            .map(context.figures()::get)
                            .toList();
            if (!reached.equals(known.optimum())) {
                missed.add(known.name() + ": " + reached + " for " + known.optimum());
            }
        }
        assertTrue(missed.size() <= cases().size() / 25, missed::toString);
    }

    @Test
    void theWayBackLeadsBack() throws InvalidPlanException {
        int moves = 0;
        for (Case<DefragmentationProblem> known : cases()) {
            DefragmentationProblem problem = known.problem();
            if (!problem.drain().isEmpty()
                    && problem.scenario().current().stream()
                            .allMatch(path -> Defragmentations.places(
                                            problem.scenario().network(), path)
                                    .contains(path))) {
                Defragmentation plan = solve(problem).best().orElseThrow();
                Playback playback = new Playback(problem.scenario());
                for (Step step : Stream.concat(plan.steps().stream(), problem.back(plan).stream())
                        .toList()) {
                    playback.take(step);
                    moves++;
                }
                assertEquals(
                        Set.copyOf(problem.scenario().current()),
                        Set.copyOf(playback.live().values()));
            }
        }
        assertTrue(moves > 10);
    }

    /** On a full line, a and b can only trade places, which takes an interruption. */
    @Test
    void interruptsOnlyIfAllowedAndNeverAPriorityConnection() {
        Mobility oneHop = new Mobility(false, OptionalDouble.empty(), OptionalInt.of(1));
        Mobility pinned = new Mobility(true, OptionalDouble.empty(), OptionalInt.empty());
        Scenario scenario = Defragmentations.ring(5, 2, false)
                .current(Lightpath.of("a", List.of("N0", "N1"), List.of(1))
                        .withMobility(oneHop)
                        .withPriority(true))
                .current(Lightpath.of("b", List.of("N0", "N1", "N2"), List.of(2))
                        .withMobility(new Mobility(false, OptionalDouble.empty(), OptionalInt.of(2))))
                .current(Lightpath.of("c", List.of("N2", "N3"), List.of(1)).withMobility(pinned))
                .demand(Demand.of("new", "N1", "N3").withMaxHops(2))
                .build();
        DefragmentationProblem problem = DefragmentationProblem.of(scenario).admitting();
        assertEquals(1, solve(problem).figures().get("blocked"));
        assertEquals(
                List.of("interrupt b", "move a", "restore b"),
                solve(problem.within(9, 1)).best().orElseThrow().steps().stream()
                        .map(step -> step.action() + " " + step.id())
                        .toList());
    }

    @Test
    void admitsOnWavelengthsThatLieApart() {
        Scenario scenario = Defragmentations.ring(3, 3, false)
                .current(Lightpath.of("a", List.of("N0", "N1"), List.of(2)))
                .demand(new Demand("new", "N0", "N1", 0, 1, 2, false, false).withMaxHops(1))
                .build();
        Defragmentation plan =
                solve(DefragmentationProblem.of(scenario).admitting()).best().orElseThrow();
        assertEquals(
                new Defragmentation(List.of(), List.of(Lightpath.of("new", List.of("N0", "N1"), List.of(1, 3)))), plan);
    }
}
