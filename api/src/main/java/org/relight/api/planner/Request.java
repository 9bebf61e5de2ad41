package org.relight.api.planner;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relight.api.input.BadInputException;

/** How to solve a problem. Immutable: each {@code with} method returns a copy. What is unset takes the planner's default. */
public final class Request {
    private final Fields fields;

    private static final class Fields {
        @Nullable
        String solver;

        @Nullable
        Duration time;

        @Nullable
        Duration patience;

        OptionalLong iterations = OptionalLong.empty();
        OptionalLong seed = OptionalLong.empty();
        OptionalInt threads = OptionalInt.empty();
        Map<String, String> options = new LinkedHashMap<>();
    }

    private Request(Fields fields) {
        this.fields = fields;
    }

    /** A request with nothing set. */
    public static Request defaults() {
        return new Request(new Fields());
    }

    private Request with(Consumer<Fields> change) {
        Fields copy = new Fields();
        copy.solver = fields.solver;
        copy.time = fields.time;
        copy.patience = fields.patience;
        copy.iterations = fields.iterations;
        copy.seed = fields.seed;
        copy.threads = fields.threads;
        copy.options.putAll(fields.options);
        change.accept(copy);
        return new Request(copy);
    }

    /** Names {@code auto}, a solver, or a chain such as {@code flow-b+anneal} whose members run in turn. */
    public Request withSolver(String chain) {
        return with(copy -> copy.solver = chain);
    }

    /** Limits the time spent solving. */
    public Request withTime(Duration limit) {
        requirePositive("time limit", limit.isNegative() || limit.isZero() ? 0 : 1);
        return with(copy -> copy.time = limit);
    }

    /**
     * Limits the iterations of each solver. Unless a time limit is set as well, the solvers then take turns on one
     * thread, and a seed always gives the same plan.
     */
    public Request withIterations(long limit) {
        requirePositive("iteration limit", limit);
        return with(copy -> copy.iterations = OptionalLong.of(limit));
    }

    /** Sets how long to go on without a better tie-break once the first objective is proven. */
    public Request withPatience(Duration patience) {
        return with(copy -> copy.patience = patience);
    }

    /** Sets the seed of all random choices. */
    public Request withSeed(long seed) {
        return with(copy -> copy.seed = OptionalLong.of(seed));
    }

    /** Limits how many solvers run at the same moment. */
    public Request withThreads(int threads) {
        requirePositive("number of threads", threads);
        return with(copy -> copy.threads = OptionalInt.of(threads));
    }

    /** Sets an option of a solver. The key is {@code solver.option}, as in {@code beam.width}. */
    public Request withOption(String key, String value) {
        return with(copy -> copy.options.put(key, value));
    }

    /** The solver or chain. */
    public Optional<String> solver() {
        return Optional.ofNullable(fields.solver);
    }

    /** The time limit. */
    public Optional<Duration> time() {
        return Optional.ofNullable(fields.time);
    }

    /** The iteration limit. */
    public OptionalLong iterations() {
        return fields.iterations;
    }

    /** The patience for tie-breaks. */
    public Optional<Duration> patience() {
        return Optional.ofNullable(fields.patience);
    }

    /** The seed. */
    public OptionalLong seed() {
        return fields.seed;
    }

    /** The number of threads. */
    public OptionalInt threads() {
        return fields.threads;
    }

    /** The solver options, by {@code solver.option}. */
    public Map<String, String> options() {
        return Collections.unmodifiableMap(fields.options);
    }

    private static void requirePositive(String what, long amount) {
        if (amount <= 0) {
            throw new BadInputException("The " + what + " is not above zero.", "Give a positive one, or leave it out.");
        }
    }
}
