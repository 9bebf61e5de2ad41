package org.relight.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.problem.Answer;
import org.relight.api.problem.Problem;
import org.relight.api.solver.Role;
import org.relight.api.solver.SolverContext;

/** One call of one solver: its thread, and the context through which it sees the job. */
final class Member<S> implements SolverContext<S> {
    private static final long TURN_NANOS = 5_000_000;
    private static final int TURN_POLLS = 1024;
    private static final long REPLAY_NANOS = 5_000_000_000L;

    private final Registered solver;
    private final Options options;
    private final RandomGenerator random;
    private final Stage<S> stage;
    private final Board<S> board;
    private final Terms terms;
    private final Cores.Seat seat;
    private final Thread thread;
    private final long start = System.nanoTime();
    private final AtomicLong iterations = new AtomicLong();
    /** Counts the starts and the ends of offers, so it is odd during one. */
    private final AtomicLong offers = new AtomicLong();

    private volatile double share = 1;
    private volatile boolean retired;
    private volatile boolean abandoned;
    private volatile boolean ended;
    private long turnStart;
    private int polls;

    Member(Registered solver, Options options, long seed, Stage<S> stage) {
        this.solver = solver;
        this.options = options;
        this.stage = stage;
        random = new SplittableRandom(seed);
        board = stage.board;
        terms = stage.terms;
        seat = stage.cores.add();
        thread = Threads.daemon("relight-solver-" + solver.name(), this::run);
        thread.setContextClassLoader(solver.loader());
    }

    Registered solver() {
        return solver;
    }

    void start() {
        thread.start();
    }

    /** Whether it is still at work and still wanted. */
    boolean isActive() {
        return !ended && !retired;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Called under the stage's lock, so that the stage never sees it gone without its successors. */
    void markEnded() {
        ended = true;
    }

    /** Tells it to stop, because it was replaced, removed or set aside. It may still offer a last plan. */
    void retire() {
        retired = true;
        if (!terms.isReproducible()) {
            stage.cores.excuse(seat);
        }
    }

    /** Waits for its thread. If that does not end in time, nothing that it does counts any more. */
    void join(long deadline) throws InterruptedException {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        if (!ended) {
            // A solver that shares a busy machine may not have had the time to notice.
            Threads.joinWhileStarved(thread, Stage.GRACE_NANOS / 2, deadline + 3 * Stage.GRACE_NANOS);
        }
        if (!ended && offers.get() % 2 == 1) {
            // The time that a replay takes is not the solver's fault, and its plan may be the best.
            for (long offer = offers.get(), end = System.nanoTime() + REPLAY_NANOS;
                    offers.get() == offer && System.nanoTime() - end < 0; ) {
                thread.join(10);
            }
            TimeUnit.NANOSECONDS.timedJoin(thread, Stage.GRACE_NANOS);
        }
        if (!ended) {
            abandoned = true;
            thread.interrupt();
        }
    }

    private void run() {
        try {
            stage.cores.await(seat);
            turnStart = System.nanoTime();
            // Even the shortest time limit should yield a plan.
            if (!mustStop() || (solver.role() == Role.CONSTRUCTS && board.best().isEmpty() && !board.isSettled())) {
                solver.call(board.problem(), this);
            }
        } catch (Throwable failure) {
            // The classes of a bundle that has gone may fail in any way, and that is not the solver's fault.
            if (!abandoned && stage.isCurrent(solver)) {
                board.dismiss(solver, describe(failure), failure);
            }
        } finally {
            // Felix can keep a dead thread that once loaded a class, and with it the solver's whole bundle.
            thread.setContextClassLoader(null);
            stage.depart(this);
            stage.cores.excuse(seat);
        }
    }

    private static String describe(Throwable failure) {
        if (failure instanceof BadInputException fault) {
            return "rejected its input. " + fault.getMessage().replace('\n', ' ');
        }
        return failure instanceof OutOfMemoryError ? "ran out of memory." : "threw " + failure + ".";
    }

    private boolean mustStop() {
        return retired || stage.isOver() || board.isSettled();
    }

    @Override
    public boolean nextIteration() {
        if (isStopped() || iterations.get() >= terms.iterations().orElse(Long.MAX_VALUE)) {
            return false;
        }
        iterations.lazySet(iterations.get() + 1);
        return true;
    }

    @Override
    public boolean isStopped() {
        if (Thread.currentThread().equals(thread)) {
            if (terms.isReproducible() ? ++polls % TURN_POLLS == 0 : System.nanoTime() - turnStart > TURN_NANOS) {
                endTurn();
            }
        }
        return mustStop();
    }

    private void endTurn() {
        if (terms.isReproducible()) {
            stage.countTurn();
        }
        stage.cores.pass(seat, (terms.isReproducible() ? 1 : System.nanoTime() - turnStart) / share);
        turnStart = System.nanoTime();
    }

    @Override
    public double progress() {
        double counted = (double) iterations.get() / terms.iterations().orElse(Long.MAX_VALUE);
        double timed =
                terms.isReproducible() ? 0 : (double) (System.nanoTime() - start) / Math.max(1, stage.deadline - start);
        return Math.min(1, Math.max(counted, timed));
    }

    @Override
    public Optional<Duration> timeLeft() {
        return terms.isReproducible()
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, stage.deadline - System.nanoTime())));
    }

    @Override
    public OptionalLong iterationsLeft() {
        OptionalLong limit = terms.iterations();
        return limit.isEmpty() ? limit : OptionalLong.of(limit.getAsLong() - iterations.get());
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
    public void setShare(double wanted) {
        share = wanted >= 0.01 ? Math.min(10, wanted) : 0.01;
    }

    @Override
    public Optional<S> best() {
        return board.best();
    }

    @Override
    public double bound(String objective) {
        return board.bound(objective);
    }

    @Override
    public boolean offer(S plan) {
        if (abandoned || board.setAside().contains(solver)) {
            return false;
        }
        offers.incrementAndGet();
        try {
            boolean better = board.offer(solver, plan);
            stage.staff();
            return better;
        } finally {
            offers.incrementAndGet();
        }
    }

    @Override
    public void reportBound(String objective, double bound) {
        if (!abandoned) {
            board.claimBound(solver, objective, bound);
            stage.staff();
        }
    }

    @Override
    public void reportInfeasible(String reason) {
        if (!abandoned) {
            board.claimInfeasible(solver, reason);
            stage.staff();
        }
    }

    @Override
    public void warn(String message) {
        if (!abandoned) {
            board.warn(solver.name() + ": " + message);
        }
    }

    @Override
    public <T> Answer<T> delegate(Problem<T> problem, double share, Predicate<T> enough) {
        return new Errands(board, terms, stage.registry, stage.deadline, 1, this::mustStop)
                .delegate(problem, share, enough);
    }
}
