package org.relight.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relight.api.planner.Job;
import org.relight.api.planner.Result;
import org.relight.api.problem.Problem;

/** A job from its submission to its result. A pool thread runs the stages of its chain in turn. */
final class RunningJob<S> implements Job<S>, Runnable {
    private final long id;
    private final Problem<S> problem;
    private final Terms terms;
    private final Registry registry;
    private final Consumer<RunningJob<?>> onEnd;
    private volatile State state = State.QUEUED;
    private final CompletableFuture<Result<S>> result = new CompletableFuture<>();
    private volatile boolean cancelled;

    /** Replaced by the final result at the end, so that a handle does not keep solvers and their bundles alive. */
    private volatile Supplier<Result<S>> view;

    /** Taken by whichever comes first: the pool thread that runs the job, or a cancellation in the queue. */
    private final AtomicReference<@Nullable Board<S>> unclaimed = new AtomicReference<>();

    RunningJob(long id, Board<S> board, Terms terms, Registry registry, Consumer<RunningJob<?>> onEnd) {
        this.id = id;
        this.terms = terms;
        this.registry = registry;
        this.onEnd = onEnd;
        problem = board.problem();
        view = board::snapshot;
        unclaimed.set(board);
    }

    @Override
    public void run() {
        Board<S> board = unclaimed.getAndSet(null);
        if (board == null) {
            return;
        }
        state = State.RUNNING;
        try {
            Chain.run(board, terms, registry, () -> cancelled);
        } finally {
            finish();
        }
    }

    private void finish() {
        Result<S> last = view.get();
        view = () -> last;
        state = State.DONE;
        try {
            onEnd.accept(this);
        } finally {
            result.complete(last);
        }
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public Problem<S> problem() {
        return problem;
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public Result<S> snapshot() {
        return view.get();
    }

    @Override
    public void cancel() {
        cancelled = true;
        if (unclaimed.getAndSet(null) != null) {
            finish();
        }
    }

    @Override
    public CompletionStage<Result<S>> result() {
        return result.minimalCompletionStage();
    }

    @Override
    public Result<S> await() throws InterruptedException {
        return await(Duration.ofNanos(Long.MAX_VALUE)).orElseThrow();
    }

    @Override
    public Optional<Result<S>> await(Duration limit) throws InterruptedException {
        try {
            return Optional.of(result.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS));
        } catch (TimeoutException late) {
            return Optional.empty();
        } catch (ExecutionException impossible) {
            throw new IllegalStateException("A job always ends with a result.", impossible);
        }
    }
}
