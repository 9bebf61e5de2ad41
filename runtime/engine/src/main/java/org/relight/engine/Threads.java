package org.relight.engine;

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
}
