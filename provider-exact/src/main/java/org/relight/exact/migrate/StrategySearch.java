package org.relight.exact.migrate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.exact.StateTable;
import org.relight.exact.feedback.PackingBound;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.migrate.Frontier;
import org.relight.toolkit.migrate.Strategy;

/**
 * Decides whether a digraph has a strategy within a peak and a total, by depth-first search with a table of failed
 * states. It can be paused and resumed.
 *
 * <p>Some best strategy interrupts only when the next vertex to finish needs it, so a step picks that vertex. A step
 * during which another vertex finishes first is left to that other vertex. If the total is free, an interruption that
 * leaves no more down than before is taken without trying others: the number down is submodular in the released set,
 * so it never hurts. If the total is limited, {@link PackingBound} prunes instead.
 */
final class StrategySearch {
    /** For a total that is free. */
    static final int ANY = Integer.MAX_VALUE;

    private final Digraph graph;
    private final int peak;
    private final int total;
    private final SolverContext<?> context;
    private final Frontier frontier;

    /** For a released set, one more than the most interruptions known not to suffice from there. */
    private final StateTable failed;

    private final long[] key;

    /** For each state on the path: its number released, its interruptions so far, and its untried steps. */
    private final int[] released;

    private final int[] spent;
    private final int[] firstStep;
    private final IntList steps = new IntList();
    private final long[] ranked;
    private int depth;

    StrategySearch(Digraph graph, int peak, int total, SolverContext<?> context) {
        this.graph = graph;
        this.peak = peak;
        this.total = total;
        this.context = context;
        frontier = new Frontier(graph);
        key = new long[(graph.size() + 63) / 64];
        failed = new StateTable(key.length, context);
        released = new int[graph.size() + 1];
        spent = new int[graph.size() + 1];
        firstStep = new int[graph.size() + 1];
        ranked = new long[graph.size()];
        released[0] = frontier.releasedCount();
        listSteps();
    }

    /** Searches on for at most so many states. An iteration is one state. */
    Verdict advance(long states) {
        for (long left = states; !frontier.isComplete(); ) {
            if (steps.size() == firstStep[depth]) {
                if (depth == 0) {
                    return Verdict.REFUTED;
                }
                failed.put(key, allowance(spent[depth]));
                depth--;
                retreat();
            } else if (left <= 0 || !context.nextIteration()) {
                return Verdict.UNDECIDED;
            } else {
                left--;
                take(steps.pop());
            }
        }
        return Verdict.FOUND;
    }

    /** The strategy, once it is found. */
    Strategy strategy() {
        return Strategy.interrupting(graph, frontier.interruptions());
    }

    private void take(int v) {
        int used = spent[depth] + frontier.missing(v);
        frontier.clearWayFor(v);
        toggleKey();
        if (failed.get(key) >= allowance(used)) {
            retreat();
            return;
        }
        depth++;
        released[depth] = frontier.releasedCount();
        spent[depth] = used;
        firstStep[depth] = steps.size();
        if (total == ANY || used + stillNeeded() <= total) {
            listSteps();
        }
    }

    private void listSteps() {
        int down = frontier.down();
        int room = Math.min(peak - down, total - spent[depth]);
        int count = 0;
        for (int v = 0; v < graph.size(); v++) {
            int missing = frontier.missing(v);
            if (missing == 0 || missing > room) {
                continue;
            }
            boolean direct = interruptUntilOneFinishes(v) == missing;
            int downAfter = frontier.down();
            boolean known = !direct || isStuck() || isKnownToFail(spent[depth] + missing);
            frontier.undoTo(released[depth]);
            if (total == ANY && missing == 1 && downAfter <= down) {
                if (!known) {
                    steps.add(v);
                }
                return;
            }
            if (!known) {
                ranked[count++] = (long) downAfter << 32 | v;
            }
        }
        Arrays.sort(ranked, 0, count);
        while (count > 0) {
            steps.add((int) ranked[--count]);
        }
    }

    /** Returns how many blockers of v that took. */
    private int interruptUntilOneFinishes(int v) {
        int down = frontier.down();
        int count = 0;
        for (int blocker : graph.out(v)) {
            if (!frontier.isReleased(blocker)) {
                frontier.interrupt(blocker);
                count++;
                if (frontier.down() != down + count || frontier.releasedCount() != released[depth] + count) {
                    break;
                }
            }
        }
        return count;
    }

    /** Most states have no room for any step. Seeing that is quicker than a look into the table. */
    private boolean isStuck() {
        int room = peak - frontier.down();
        for (int v = 0; room > 0 && v < graph.size(); v++) {
            if (frontier.missing(v) > 0 && frontier.missing(v) <= room) {
                return false;
            }
        }
        return !frontier.isComplete();
    }

    private boolean isKnownToFail(int used) {
        toggleKey();
        boolean known = failed.get(key) >= allowance(used);
        toggleKey();
        return known;
    }

    private long allowance(int used) {
        return total == ANY ? 1 : total - used + 1L;
    }

    private int stillNeeded() {
        int[] waiting = IntStream.range(0, graph.size())
                .filter(v -> !frontier.isReleased(v))
                .toArray();
        return PackingBound.of(graph.induced(waiting), context::isStopped);
    }

    private void retreat() {
        toggleKey();
        frontier.undoTo(released[depth]);
    }

    /** Flips the bits of the vertices released since the deepest state on the path. */
    private void toggleKey() {
        for (int i = released[depth]; i < frontier.releasedCount(); i++) {
            int v = frontier.releasedAt(i);
            key[v >> 6] ^= 1L << v;
        }
    }
}
