package org.relight.launcher;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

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
        Invocation invocation = new Invocation(List.of(arguments));
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> stop(command, status, invocation.isShell()), "relight-signal"));
        if (invocation.isShell()) {
            CtrlC.handle(command::interrupt);
        }
        int code = FAILED;
        try (Container container = new Container(Installation.locate())) {
            code = container.run(invocation);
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
    private static void stop(Thread command, CompletableFuture<Integer> status, boolean shell) {
        if (!status.isDone()) {
            command.interrupt();
            status.completeOnTimeout(FAILED, LAST_WORDS_SECONDS, TimeUnit.SECONDS);
            // In a shell one interrupt ends only the running command, and the next ends the shell.
            while (shell && !status.isDone()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
                command.interrupt();
            }
            int code = status.join();
            Runtime.getRuntime().halt(code);
        }
    }
}
