package org.relight.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.design.DesignProblem;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Generator;
import org.relight.api.problem.GeneratorProperties;
import org.relight.api.problem.Problem;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionProblem;
import org.relight.heuristics.defragment.FirstFitMover;
import org.relight.heuristics.defragment.Rearranger;
import org.relight.heuristics.design.GreedyDesigner;
import org.relight.heuristics.groom.GroomingSearch;
import org.relight.heuristics.migrate.AnnealSolver;
import org.relight.heuristics.migrate.GreedySolver;
import org.relight.heuristics.recalibrate.MatrixGreedy;
import org.relight.heuristics.recalibrate.RecalibrationAnnealer;
import org.relight.heuristics.transition.LeastDisruptingFirst;
import org.relight.heuristics.transition.TransitionAnnealer;
import org.relight.problems.assign.DemandGenerator;
import org.relight.problems.design.TrafficGenerator;
import org.relight.problems.migrate.MigrationGenerator;
import org.relight.problems.transition.TopologyPairGenerator;
import org.relight.sld.paper.GreedyAssigner;
import org.relight.sld.search.EjectionSearch;
import org.relight.testkit.TestContext;

/**
 * The searches of {@code auto}, each for a fixed number of its own iterations on a generated case. A run includes the
 * solver's setup and the replay of its plans, which is where it should allocate.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class InnerLoops {
    @Param({"migrate", "assign", "recalibrate", "transition", "design", "defragment"})
    public String loop;

    private Supplier<Map<String, Double>> run;

    /** Makes the case. */
    @Setup
    public void pose() {
        Scenario routings = generate(new MigrationGenerator(), Map.of("connections", "500"));
        run = switch (loop) {
            case "migrate" -> run(MigrationProblem.of(routings), new GreedySolver(), new AnnealSolver(), 3000);
            case "assign" ->
                run(
                        AssignmentProblem.of(generate(new DemandGenerator(), Map.of())),
                        new GreedyAssigner(),
                        new EjectionSearch(),
                        1500);
            case "recalibrate" ->
                run(RecalibrationProblem.of(routings, 2), new MatrixGreedy(), new RecalibrationAnnealer(), 3000);
            case "transition" ->
                run(
                        TransitionProblem.of(
                                generate(
                                        new TopologyPairGenerator(), Map.of("transceivers", "20", "wavelengths", "80")),
                                TransitionProblem.MDT),
                        new LeastDisruptingFirst(),
                        new TransitionAnnealer(),
                        3000);
            case "design" ->
                run(
                        DesignProblem.of(generate(new TrafficGenerator(), Map.of())),
                        new GreedyDesigner(),
                        new GroomingSearch(),
                        3000);
            default -> run(DefragmentationProblem.of(routings), new FirstFitMover(), new Rearranger(), 50_000);
        };
    }

    /** One run. */
    @Benchmark
    public Map<String, Double> search() {
        return run.get();
    }

    private static Scenario generate(Generator generator, Map<String, String> given) {
        List<Option> declared = Option.parseAll(
                generator.getClass().getAnnotation(GeneratorProperties.class).options());
        return generator.generate(Scenario.builder().build(), Options.of(declared, given), new SplittableRandom(1));
    }

    private static <P extends Problem<S>, S> Supplier<Map<String, Double>> run(
            P problem, Solver<P, S> first, Improver<P, S> improver, long iterations) {
        TestContext<S> start = context(problem, first, iterations);
        first.solve(problem, start);
        return () -> {
            TestContext<S> context = context(problem, improver, iterations);
            context.offer(start.best().orElseThrow());
            improver.improve(problem, start.best().orElseThrow(), context);
            return context.figures();
        };
    }

    private static <S> TestContext<S> context(Problem<S> problem, Object solver, long iterations) {
        List<Option> declared = Option.parseAll(
                solver.getClass().getAnnotation(SolverProperties.class).options());
        return new TestContext<>(problem, Options.of(declared, Map.of()), 1, iterations);
    }
}
