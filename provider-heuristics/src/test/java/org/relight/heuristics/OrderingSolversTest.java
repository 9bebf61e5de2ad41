package org.relight.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Problem;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.heuristics.recalibrate.DecreasingLength;
import org.relight.heuristics.recalibrate.MatrixGreedy;
import org.relight.heuristics.recalibrate.RandomSchedule;
import org.relight.heuristics.recalibrate.RecalibrationAnnealer;
import org.relight.heuristics.recalibrate.WindowOptimizer;
import org.relight.heuristics.transition.LeastDisruptingFirst;
import org.relight.heuristics.transition.LongestFirst;
import org.relight.heuristics.transition.ShortestFirst;
import org.relight.heuristics.transition.TransitionAnnealer;
import org.relight.heuristics.transition.TreeSearch;
import org.relight.testkit.Case;
import org.relight.testkit.Orderings;
import org.relight.testkit.SolverTest;
import org.relight.testkit.TestContext;

class OrderingSolversTest {
    private static final List<Case<RecalibrationProblem>> RECALIBRATIONS = Orderings.recalibrations();
    private static final List<Case<TransitionProblem>> TRANSITIONS = Orderings.transitions();

    abstract static class Suite<P extends Problem<S>, S> extends SolverTest<P, S> {
        private final List<Case<P>> cases;
        private final Solver<P, S> solver;
        private final Object service;

        Suite(List<Case<P>> cases, Solver<P, S> solver) {
            this.cases = cases;
            this.solver = solver;
            service = solver;
        }

        Suite(List<Case<P>> cases, Solver<P, S> base, Improver<P, S> improver) {
            this.cases = cases;
            solver = (problem, context) -> {
                base.solve(problem, context);
                improver.improve(problem, context.best().orElseThrow(), context);
            };
            service = improver;
        }

        @Override
        protected Solver<P, S> solver() {
            return solver;
        }

        @Override
        protected List<Case<P>> cases() {
            return cases;
        }

        @Override
        protected long iterations() {
            return 60;
        }

        @Override
        protected SolverProperties properties() {
            return service.getClass().getAnnotation(SolverProperties.class);
        }

        double run(P problem, Map<String, String> options) {
            TestContext<S> context = new TestContext<>(
                    problem, Options.of(Option.parseAll(properties().options()), options), 1, 600);
            solver.solve(problem, context);
            return context.figures().get(problem.objectives().get(0));
        }

        void assertOptimal(Predicate<P> where, Map<String, String> options) {
            cases.stream()
                    .filter(known -> where.test(known.problem()))
                    .forEach(known ->
                            assertEquals(known.optimum().get(0), run(known.problem(), options), 1e-9, known.name()));
        }
    }

    @Nested
    class AtRandom extends Suite<RecalibrationProblem, MigrationPlan> {
        AtRandom() {
            super(RECALIBRATIONS, new RandomSchedule());
        }
    }

    @Nested
    class Dls extends Suite<RecalibrationProblem, MigrationPlan> {
        Dls() {
            super(RECALIBRATIONS, new DecreasingLength());
        }

        @Test
        void isOptimalOnARingAtAlphaOne() {
            RandomGenerator random = new SplittableRandom(1);
            for (int round = 0; round < 40; round++) {
                ScenarioBuilder ring = Scenario.builder();
                IntStream.range(0, 7)
                        .forEach(v -> ring.node(Node.of("N" + v)).link(Link.of("L" + v, "N" + v, "N" + (v + 1) % 7)));
                for (int i = 1; i <= 5; i++) {
                    int from = random.nextInt(7);
                    int hops = random.nextInt(1, 7);
                    int way = random.nextBoolean() ? 1 : -1;
                    ring.current(Lightpath.of("r" + i, arc(from, hops, way), List.of(i)))
                            .target(Lightpath.of("r" + i, arc(from, 7 - hops, -way), List.of(i)));
                }
                RecalibrationProblem problem = RecalibrationProblem.of(ring.build(), 1);
                assertEquals(Orderings.least(problem, 5, problem::plan), run(problem, Map.of()), "round " + round);
            }
        }

        private List<String> arc(int from, int hops, int way) {
            return IntStream.rangeClosed(0, hops)
                    .mapToObj(hop -> "N" + Math.floorMod(from + way * hop, 7))
                    .toList();
        }
    }

    @Nested
    class Matrix extends Suite<RecalibrationProblem, MigrationPlan> {
        Matrix() {
            super(RECALIBRATIONS, new MatrixGreedy());
        }
    }

    @Nested
    class Hlo extends Suite<RecalibrationProblem, MigrationPlan> {
        Hlo() {
            super(RECALIBRATIONS, new RandomSchedule(), new WindowOptimizer());
        }

        @Test
        void isOptimalIfTheWindowHoldsAll() {
            assertOptimal(problem -> true, Map.of("k", "6"));
        }
    }

    @Nested
    class AnnealedRecalibration extends Suite<RecalibrationProblem, MigrationPlan> {
        AnnealedRecalibration() {
            super(RECALIBRATIONS, new RandomSchedule(), new RecalibrationAnnealer());
        }

        @Test
        void findsTheOptima() {
            assertOptimal(problem -> true, Map.of());
        }
    }

    @Nested
    class Lpf extends Suite<TransitionProblem, TransitionPlan> {
        Lpf() {
            super(TRANSITIONS, new LongestFirst());
        }
    }

    @Nested
    class Spf extends Suite<TransitionProblem, TransitionPlan> {
        Spf() {
            super(TRANSITIONS, new ShortestFirst());
        }
    }

    @Nested
    class Mdpf extends Suite<TransitionProblem, TransitionPlan> {
        Mdpf() {
            super(TRANSITIONS, new LeastDisruptingFirst());
        }
    }

    @Nested
    class Ts extends Suite<TransitionProblem, TransitionPlan> {
        Ts() {
            super(TRANSITIONS, new TreeSearch());
        }

        @Test
        void isOptimalAtFullDepth() {
            assertOptimal(problem -> problem.objectives().get(0).equals("mdt"), Map.of("depth", "6"));
        }
    }

    @Nested
    class AnnealedTransition extends Suite<TransitionProblem, TransitionPlan> {
        AnnealedTransition() {
            super(TRANSITIONS, new LongestFirst(), new TransitionAnnealer());
        }

        @Test
        void findsTheOptima() {
            assertOptimal(problem -> true, Map.of());
        }

        @Test
        void choosesTransceiversThatDisruptLessThanThoseInOrder() {
            double named = run(
                    TransitionProblem.of(Orderings.topologies(8, 5, true, new SplittableRandom(1)), "mdt"), Map.of());
            double open = run(
                    TransitionProblem.of(Orderings.topologies(8, 5, false, new SplittableRandom(1)), "mdt"), Map.of());
            assertTrue(open < named, open + " against " + named);
        }
    }
}
