package org.relight.commands;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.relight.api.planner.Job;
import org.relight.api.planner.Result;

/** The jobs that a shell started in the background. Each writes its plan as it ends, whether or not anyone watches. */
final class Background {
    private static final int MOST_REMEMBERED = 100;
    private static final long LAST_WORDS_SECONDS = 5;

    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    /** What the command would have printed, and its exit status. */
    record Ending(String text, int status) {}

    /** A job, and its ending once the plan is written. */
    record Entry(Job<?> job, CompletableFuture<Ending> ending) {}

    /** Remembers a job. When it ends, the delivery runs with a terminal whose output is kept. */
    synchronized <S> void adopt(Job<S> job, BiFunction<Result<S>, Terminal, Integer> delivery) {
        CompletableFuture<Ending> ending = job.result()
                .thenApply(result -> {
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    PrintStream stream = new PrintStream(text, true, StandardCharsets.UTF_8);
                    Terminal kept = new Terminal(stream, stream, Path.of(""), false);
                    int status = Dispatcher.guarded(kept, () -> delivery.apply(result, kept));
                    return new Ending(text.toString(StandardCharsets.UTF_8), status);
                })
                .toCompletableFuture();
        entries.put(job.id(), new Entry(job, ending));
        entries.values()
                .removeIf(
                        old -> entries.size() > MOST_REMEMBERED && old.ending().isDone());
    }

    synchronized Map<Long, Entry> entries() {
        return Map.copyOf(entries);
    }

    /** Cancels what is running, and waits for the best plans to be written. */
    void close() throws InterruptedException {
        Collection<Entry> all = entries().values();
        all.forEach(entry -> entry.job().cancel());
        try {
            CompletableFuture.allOf(all.stream().map(Entry::ending).toArray(CompletableFuture<?>[]::new))
                    .get(LAST_WORDS_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException failure) {
            throw new IllegalStateException("A background job did not write its plan.", failure);
        }
    }
}
