package org.relight.exact;

import com.google.ortools.Loader;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.relight.api.solver.SolverContext;

/** The way to OR-Tools, whose bundle is optional and whose libraries load at first use. */
public final class NativeSolvers {
    private static final long WATCH_NANOS = 10_000_000;

    private static final double WORK_PER_ITERATION = 1e-3;

    private NativeSolvers() {}

    /** Loads OR-Tools if need be. Says why it cannot be used; no other class may be touched unless this is empty. */
    public static Optional<String> obstacle() {
        try {
            Loader.loadNativeLibraries();
            return Optional.empty();
        } catch (NoClassDefFoundError missing) {
            return Optional.of("the OR-Tools bundle is not installed");
        } catch (LinkageError | RuntimeException failure) {
            return Optional.of("OR-Tools does not load here: " + failure.getMessage());
        }
    }

    /**
     * The most work that a native solver may do, in its own deterministic seconds. Without a time limit an iteration
     * is worth a thousandth of one, so that the run can be reproduced.
     */
    public static double workLeft(SolverContext<?> context) {
        long iterations = context.timeLeft().isPresent()
                ? Long.MAX_VALUE
                : context.iterationsLeft().orElse(Long.MAX_VALUE);
        return iterations * WORK_PER_ITERATION;
    }

    /** Counts the work of a native solver as iterations. */
    public static void charge(SolverContext<?> context, double work) {
        double left = work;
        while (left > 0 && context.nextIteration()) {
            left -= WORK_PER_ITERATION;
        }
    }

    /** Makes a native call. An interruption that comes before the call has begun is lost, so it is repeated. */
    public static <T> T watched(SolverContext<?> context, Supplier<T> call, Runnable interruption) {
        Object lock = new Object();
        AtomicBoolean done = new AtomicBoolean();
        Thread watcher = new Thread(
                () -> {
                    while (!done.get()) {
                        LockSupport.parkNanos(WATCH_NANOS);
                        synchronized (lock) {
                            if (!done.get() && context.isStopped()) {
                                interruption.run();
                            }
                        }
                    }
                },
                "relight-native-watch");
        watcher.setDaemon(true);
        watcher.setContextClassLoader(null);
        watcher.start();
        try {
            return call.get();
        } finally {
            // The caller frees the model next, and the watcher must not touch it after that.
            synchronized (lock) {
                done.set(true);
            }
            LockSupport.unpark(watcher);
        }
    }
}
