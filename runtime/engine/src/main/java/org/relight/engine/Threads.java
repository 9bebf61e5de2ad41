package org.relight.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Makes the engine's threads. */
final class Threads {
    private Threads() {}

    /** A thread that keeps neither the JVM alive nor the class loader of whoever caused it. */
    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(Threads.class.getClassLoader());
        return thread;
    }

    /** Waits until a thread ends, blocks or has had so much more processor time, or until the deadline. */
    static void joinWhileStarved(Thread thread, long nanos, long deadline) throws InterruptedException {
        ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
        if (!clocks.isThreadCpuTimeSupported()) {
            return;
        }
        long enough = clocks.getThreadCpuTime(thread.getId()) + nanos;
        while (thread.getState() == Thread.State.RUNNABLE
                && clocks.getThreadCpuTime(thread.getId()) < enough
                && System.nanoTime() - deadline < 0) {
            thread.join(10);
        }
    }
}
