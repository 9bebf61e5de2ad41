package org.relight.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.problem.Problem;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverProperties;

/**
 * What every solver must do, whatever its problem. A subclass supplies the solver and the cases; the solver's role and
 * options are read from its {@link SolverProperties}.
 *
 * @param <P> the problem
 * @param <S> its plans
 */
public abstract class SolverTest<P extends Problem<S>, S> {
    private static final double TOLERANCE = 1e-6;

    /** The solver under test. */
    protected abstract Solver<P, S> solver();

    /** Small cases, some hundreds of them. */
    protected abstract List<Case<P>> cases();

    /** The iteration limit of a solver that does not prove. */
    protected long iterations() {
        return 300;
    }

    /** Whether a solver that does not prove must still find a plan for this case, if one exists. */
    protected boolean mustFindPlan(P problem) {
        return true;
    }

    /** The service properties of the solver. */
    protected SolverProperties properties() {
        return propertiesOf(solver());
    }

    static SolverProperties propertiesOf(Object service) {
        return Objects.requireNonNull(
                service.getClass().getAnnotation(SolverProperties.class), "The class has no @SolverProperties.");
    }

    @Test
    void describesItself() {
        assertEquals(cases().get(0).problem().name(), properties().problem());
        assertTrue(properties().name().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*"), "The name is not allowed.");
        assertNotEquals("auto", properties().name());
    }

    @Test
    void findsValidPlans() {
        for (Case<P> known : solvable()) {
            TestContext<S> context = solve(known, 1, Long.MAX_VALUE);
            if (properties().role() != Role.BOUNDS && !known.optimum().isEmpty() && mustFindPlan(known.problem())) {
                assertEquals(
                        Optional.of(0),
                        context.best().map(known.problem()::shortfall),
                        known.name() + ": no complete plan was offered.");
            }
            assertHonest(known, context);
        }
    }

    @Test
    void provesTheOptimumIfThatIsItsRole() {
        for (Case<P> known : properties().role() == Role.PROVES ? solvable() : List.<Case<P>>of()) {
            TestContext<S> context = solve(known, 2, Long.MAX_VALUE);
            assertEquals(known.optimum().isEmpty(), context.claimsInfeasible(), known.name() + ": infeasible");
            for (int i = 0; i < known.optimum().size(); i++) {
                String objective = known.problem().objectives().get(i);
                String what = known.name() + ": " + objective;
                assertEquals(known.optimum().get(i), context.figures().getOrDefault(objective, -1.0), TOLERANCE, what);
                assertEquals(known.optimum().get(i), context.bound(objective), TOLERANCE, what + " bound");
            }
        }
    }

    @Test
    void repeatsItselfGivenASeed() {
        for (Case<P> known : solvable()) {
            assertEquals(
                    solve(known, 3, Long.MAX_VALUE).best(),
                    solve(known, 3, Long.MAX_VALUE).best(),
                    known.name());
        }
    }

    /** The context fails a solver that keeps asking long after it was told. */
    @Test
    void staysHonestWhenStoppedAnywhere() {
        RandomGenerator random = new SplittableRandom(4);
        for (Case<P> known : solvable()) {
            assertHonest(known, solve(known, 4, random.nextInt(1 << random.nextInt(9))));
        }
    }

    /** The planner starts no solver on a problem with an obstacle. */
    private List<Case<P>> solvable() {
        return cases().stream()
                .filter(known -> known.problem().obstacle().isEmpty())
                .toList();
    }

    private TestContext<S> solve(Case<P> known, long seed, long polls) {
        Options options = Options.of(Option.parseAll(properties().options()), Map.of());
        long limit = properties().role() == Role.PROVES ? Long.MAX_VALUE : iterations();
        TestContext<S> context = new TestContext<>(known.problem(), options, seed, limit);
        context.stopAfterPolls(polls);
        assertDoesNotThrow(() -> solver().solve(known.problem(), context), known.name());
        return context;
    }

    private void assertHonest(Case<P> known, TestContext<S> context) {
        assertTrue(known.optimum().isEmpty() || !context.claimsInfeasible(), known.name() + ": a plan does exist.");
        for (int i = 0; i < known.optimum().size(); i++) {
            String objective = known.problem().objectives().get(i);
            assertTrue(
                    context.bound(objective) <= known.optimum().get(i) + TOLERANCE,
                    known.name() + ": the bound " + context.bound(objective) + " on " + objective
                            + " is above the optimum.");
        }
    }
}
