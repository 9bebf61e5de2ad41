package org.relight.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.input.Options;
import org.relight.api.problem.Answer;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;
import org.relight.api.solver.SolverContext;

/**
 * A context for one solver on the calling thread, limited by iterations. It fails the test at an invalid plan.
 *
 * @param <S> the problem's plans
 */
public class TestContext<S> implements SolverContext<S> {
    private static final long MOST_LATE_POLLS = 100_000;

    private final Problem<S> problem;
    private final Options options;
    private final RandomGenerator random;
    private final long limit;
    private final Map<String, Double> bounds = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private long iterations;
    private long pollsLeft = Long.MAX_VALUE;
    private @Nullable S best;
    private Map<String, Double> figures = Map.of();
    private boolean infeasible;

    /** A context that allows so many iterations. */
    public TestContext(Problem<S> problem, Options options, long seed, long limit) {
        this.problem = problem;
        this.options = options;
        this.limit = limit;
        random = new SplittableRandom(seed);
    }

    /** Cancels the solver once it has asked this many times whether to stop. */
    public synchronized void stopAfterPolls(long polls) {
        pollsLeft = polls;
    }

    /** The figures of the best plan; empty if there is none. */
    public Map<String, Double> figures() {
        return figures;
    }

    /** Whether the solver claimed that no plan exists. */
    public boolean claimsInfeasible() {
        return infeasible;
    }

    /** What the solver warned of. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public boolean nextIteration() {
        return !isStopped() && iterations++ < limit;
    }

    @Override
    public synchronized boolean isStopped() {
        if (pollsLeft < -MOST_LATE_POLLS) {
            throw new AssertionError("The solver goes on long after it was told to stop.");
        }
        return pollsLeft-- <= 0;
    }

    @Override
    public double progress() {
        return Math.min(1, (double) iterations / limit);
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.empty();
    }

    @Override
    public OptionalLong iterationsLeft() {
        return OptionalLong.of(Math.max(0, limit - iterations));
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void setShare(double share) {
        // The solver has the thread to itself.
    }

    @Override
    public Optional<S> best() {
        return Optional.ofNullable(best);
    }

    @Override
    public double bound(String objective) {
        return bounds.getOrDefault(objective, 0.0);
    }

    @Override
    public boolean offer(S plan) {
        Map<String, Double> offered;
        try {
            offered = problem.replay(plan);
        } catch (InvalidPlanException invalid) {
            throw new AssertionError("The solver offered an invalid plan: " + invalid.getMessage(), invalid);
        }
        if (best != null && Arrays.compare(score(plan, offered), score(best, figures)) >= 0) {
            return false;
        }
        best = plan;
        figures = offered;
        return true;
    }

    private double[] score(S plan, Map<String, Double> of) {
        return DoubleStream.concat(
                        DoubleStream.of(problem.shortfall(plan)),
                        problem.objectives().stream().mapToDouble(name -> Objects.requireNonNull(of.get(name))))
                .toArray();
    }

    @Override
    public void reportBound(String objective, double bound) {
        if (!problem.objectives().contains(objective)) {
            throw new AssertionError("The solver reported a bound on \"" + objective + "\", which is no objective.");
        }
        bounds.merge(objective, bound, Math::max);
    }

    @Override
    public void reportInfeasible(String reason) {
        infeasible = true;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** There is no planner, so nothing is found. Override this to stand in for one. */
    @Override
    public <T> Answer<T> delegate(Problem<T> other, double share, Predicate<T> enough) {
        return Answer.none();
    }
}
