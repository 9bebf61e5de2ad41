package org.relight.engine;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.service.log.LoggerFactory;

/** Writes to the host's OSGi log, whenever it has one. */
final class HostLog {
    private static final String LOGGER = "org.relight.planner";

    private final AtomicReference<@Nullable LoggerFactory> factory = new AtomicReference<>();

    void attach(LoggerFactory attached) {
        factory.set(attached);
    }

    void detach(LoggerFactory detached) {
        factory.compareAndSet(detached, null);
    }

    void info(String message) {
        LoggerFactory current = factory.get();
        if (current != null) {
            current.getLogger(LOGGER).info("{}", message);
        }
    }

    void warn(String message) {
        LoggerFactory current = factory.get();
        if (current != null) {
            current.getLogger(LOGGER).warn("{}", message);
        }
    }

    /** Logs a fault of a solver. It has a logger of its own because the job's result reports it too. */
    void fault(String message, @Nullable Throwable cause) {
        LoggerFactory current = factory.get();
        if (current != null) {
            // As text, since a log that kept the exception would keep the solver's class loader alive.
            StringWriter trace = new StringWriter();
            if (cause != null) {
                cause.printStackTrace(new PrintWriter(trace.append('\n'), true));
            }
            current.getLogger("org.relight.job").warn("{}{}", message, trace.toString());
        }
    }
}
