package org.relight.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The entry point. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    /** How long a command has after Ctrl-C to write its best plan. */
    private static final long LAST_WORDS_SECONDS = 20;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread command = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(command, status), "relight-signal"));
        int code = FAILED;
        try (Container container = new Container(Installation.locate())) {
            code = container.run(arguments);
        } catch (LaunchException fault) {
            System.err.println(fault.getMessage());
            code = BAD_INPUT;
        } catch (RuntimeException | Error defect) {
            System.err.println("Relight failed with " + defect + ".");
        }
        System.out.flush();
        status.complete(code);
        System.exit(code);
    }

    /** A signal interrupts the command, which then ends with its best plan and sets the status as usual. */
    private static void stop(Thread command, CompletableFuture<Integer> status) {
        if (!status.isDone()) {
            command.interrupt();
            int code = status.completeOnTimeout(FAILED, LAST_WORDS_SECONDS, TimeUnit.SECONDS)
                    .join();
            Runtime.getRuntime().halt(code);
        }
    }
}
