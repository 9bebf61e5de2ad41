package org.relight.commands;

import java.time.Duration;
import java.util.Optional;
import org.relight.api.planner.Job;
import org.relight.api.planner.Result;

/** Follows a job on a terminal: the live line, and each warning as it comes. */
final class Watch {
    private static final Duration REFRESH = Duration.ofMillis(100);

    private final Terminal terminal;
    private int warningsShown;

    private final boolean logsProgress;
    private String lastState = "";

    /** If it logs progress, a terminal without a live line gets a line for each better plan or bound. */
    Watch(Terminal terminal, boolean logsProgress) {
        this.logsProgress = logsProgress;
        this.terminal = terminal;
    }

    /** Waits for the result. An interrupt, which is what Ctrl-C causes, ends the job with its best plan so far. */
    <S> Result<S> untilDone(Job<S> job) {
        while (true) {
            try {
                return follow(job);
            } catch (InterruptedException stop) {
                job.cancel();
            }
        }
    }

    /** Waits for the result. An interrupt ends only the waiting. */
    <S> Result<S> follow(Job<S> job) throws InterruptedException {
        try {
            while (true) {
                Optional<Result<S>> result = job.await(REFRESH);
                Result<S> now = result.orElseGet(job::snapshot);
                for (; warningsShown < now.warnings().size(); warningsShown++) {
                    terminal.complain("Warning: " + now.warnings().get(warningsShown));
                }
                if (result.isPresent()) {
                    return now;
                }
                String line = job.state() == Job.State.QUEUED ? "queued" : Figures.progress(now);
                String state = now.value() + " " + now.bound();
                if (logsProgress && !terminal.isInteractive() && !state.equals(lastState)) {
                    terminal.complain(line);
                }
                lastState = state;
                terminal.showLive(line);
            }
        } finally {
            terminal.clearLiveLine();
        }
    }
}
