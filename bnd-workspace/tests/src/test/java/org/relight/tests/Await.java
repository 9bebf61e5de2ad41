package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Waits for what another thread or process does. The limit only keeps a failure from hanging the build. */
final class Await {
    private static final Duration LIMIT = Duration.ofSeconds(120);

    private Await() {}

    static void until(Supplier<String> what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertTrue(System.nanoTime() - start < LIMIT.toNanos(), () -> "Waited in vain for " + what.get());
            Thread.sleep(50);
        }
    }
}
