package org.relight.exact.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;
import org.relight.testkit.DesignSolverTest;
import org.relight.testkit.Designs;
import org.relight.testkit.TestContext;

class MilpDesignerTest extends DesignSolverTest {
    @Override
    protected Solver<DesignProblem, Design> solver() {
        return new MilpDesigner();
    }

    private static TestContext<Design> solve(
            Solver<DesignProblem, Design> solver, DesignProblem problem, Map<String, String> options) {
        List<Option> declared = Option.parseAll(
                solver.getClass().getAnnotation(SolverProperties.class).options());
        TestContext<Design> context = new TestContext<>(problem, Options.of(declared, options), 1, Long.MAX_VALUE);
        solver.solve(problem, context);
        return context;
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void allModelsAgreeWithAndWithoutCuts(Metric metric) {
        for (int seed = 0; seed < 6; seed++) {
            Scenario scenario =
                    Designs.random(3 + seed % 2, 2, seed < 2 ? 0 : 3 + seed % 2, new SplittableRandom(seed));
            DesignProblem problem = DesignProblem.of(scenario).minimising(List.of(metric));
            double optimum =
                    solve(new ExactDesigner(), problem, Map.of()).figures().get(metric.toString());
            for (String cuts : List.of("true", "false")) {
                TestContext<Design> whole = solve(solver(), problem, Map.of("cuts", cuts, "conversion", "false"));
                assertEquals(optimum, whole.figures().get(metric.toString()), 1e-5, "seed " + seed);
                assertEquals(optimum, whole.bound(metric.toString()), 1e-5, "seed " + seed);
            }
        }
    }

    @Test
    void aCapCostsWavelengthLinksUntilNoDesignIsLeft() {
        DesignProblem problem = DesignProblem.of(Designs.random(4, 4, 0, new SplittableRandom(1)));
        double free = solve(solver(), problem, Map.of()).figures().get("wavelength-links");
        Map<String, Double> still = solve(solver(), problem.capped(Metric.LIGHTPATH_CHANGES, 0), Map.of())
                .figures();
        assertEquals(0, still.get("lightpath-changes"));
        assertTrue(still.get("wavelength-links") > free, still::toString);
        assertTrue(solve(solver(), problem.capped(Metric.WAVELENGTH_LINKS, free - 1), Map.of())
                .claimsInfeasible());
    }

    @Test
    void refusesALargeModelWithItsSize() {
        DesignProblem problem = DesignProblem.of(Designs.random(4, 2, 0, new SplittableRandom(1)));
        TestContext<Design> context = solve(solver(), problem, Map.of("variables", "10"));
        assertEquals(Optional.empty(), context.best());
        assertTrue(context.warnings().get(0).contains("about 100 variables"), context.warnings()::toString);
    }

    @Test
    void anExportedModelHasTheSameOptimum() {
        DesignProblem problem = DesignProblem.of(Designs.random(3, 2, 3, new SplittableRandom(2)));
        double optimum = solve(solver(), problem, Map.of()).figures().get("wavelength-links");
        ModelBuilder model = new ModelBuilder();
        assertTrue(model.importFromMpsString(new MilpWriter().write(problem, "mps")));
        ModelSolver other = new ModelSolver("scip");
        other.solve(model);
        assertEquals(optimum, other.getObjectiveValue(), 1e-6);
        assertTrue(new MilpWriter().write(problem, "lp").contains("Minimize"));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void endsOnAGridWithoutAnUpperEnd() {
        ScenarioBuilder scenario =
                Scenario.builder().capacityGbps(40).traffic(new Traffic("t", List.of(new Traffic.Flow("A", "C", 10))));
        Stream.of("A", "B", "C").forEach(id -> scenario.node(Node.of(id)));
        scenario.link(Link.of("AB", "A", "B")).link(Link.of("BC", "B", "C"));
        for (Metric metric : Metric.values()) {
            TestContext<Design> context =
                    solve(solver(), DesignProblem.of(scenario.build()).minimising(List.of(metric)), Map.of());
            assertEquals(context.bound(metric.toString()), context.figures().get(metric.toString()));
        }
    }
}
