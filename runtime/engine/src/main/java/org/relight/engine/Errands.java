package org.relight.engine;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.relight.api.problem.Answer;
import org.relight.api.problem.Delegate;
import org.relight.api.problem.Problem;

/**
 * Runs problems on behalf of a job, on the caller's thread. Going through the planner's pool instead could deadlock,
 * with every pool thread waiting for a job in the queue.
 */
record Errands(Board<?> parent, Terms terms, Registry registry, long deadline, int threads, BooleanSupplier cancelled)
        implements Delegate {
    @Override
    public <T> Answer<T> delegate(Problem<T> problem, double share, Predicate<T> enough) {
        if (registry.choose(problem.name(), Set.of()).isEmpty()) {
            parent.warn("No solver for \"" + problem.name() + "\" is installed, and this job could use one.");
            return Answer.none();
        }
        Terms part = terms.part(problem.name(), Math.max(0, Math.min(1, share)), deadline - System.nanoTime(), threads);
        Board<T> board = parent.child(problem, part.chain(), enough);
        Chain.run(board, part, registry, cancelled);
        board.snapshot().warnings().forEach(parent::warn);
        return new Answer<>(board.best(), board.snapshot().bound());
    }
}
