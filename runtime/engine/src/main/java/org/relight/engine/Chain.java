package org.relight.engine;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.relight.api.problem.Problem;

/** Runs the stages of a job in turn on the calling thread, and then lets the problem finish the best plan. */
final class Chain {
    private Chain() {}

    static <S> void run(Board<S> board, Terms terms, Registry registry, BooleanSupplier cancelled) {
        try {
            Problem<S> problem = board.problem();
            long deadline = System.nanoTime() + terms.timeNanos();
            long solved = deadline - (long) (terms.timeNanos() * problem.finishingShare());
            board.open();
            List<String> stages = terms.stages();
            for (int i = 0; i < stages.size() && !board.isSettled() && (i == 0 || !cancelled.getAsBoolean()); i++) {
                // Each stage gets an equal part of what is left, so time that one does not use goes to the next.
                long now = System.nanoTime();
                long end = now + (solved - now) / (stages.size() - i);
                new Stage<>(stages.get(i), board, terms, registry, end).run(cancelled);
            }
            board.finish(new Errands(board, terms, registry, deadline, terms.threads(), cancelled));
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error failure) {
            board.warn("The job was cut short by " + failure + ".");
        }
    }
}
