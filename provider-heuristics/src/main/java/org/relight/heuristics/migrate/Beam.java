package org.relight.heuristics.migrate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.migrate.Frontier;
import org.relight.toolkit.migrate.Strategy;

/**
 * One beam search for a strategy within a peak. A state is a set of finished vertices, and a step finishes one more by
 * interrupting its blockers. Among states with equally many finished, those with the fewest down survive.
 *
 * <p>States are nodes of a tree and hold no copy of the migration. One {@link Frontier} walks from each to the next,
 * and the open states are kept in the order of a depth-first tour, which makes those walks short.
 */
final class Beam {
    private static final int MOST_CHILDREN = 12;

    /** Steps that need more interruptions than this, above the cheapest step, are not tried. */
    private static final int SLACK = 2;

    private static final Comparator<State> BEST_FIRST = Comparator.comparingLong(state -> state.rank);

    private final Digraph graph;
    private final int limit;
    private final int width;
    private final SolverContext<?> context;
    private final Frontier frontier;
    private final long[] keys;
    private final List<State> path = new ArrayList<>();
    private final List<State> children = new ArrayList<>();
    private final Deque<State> descent = new ArrayDeque<>();

    private static final class State {
        final @Nullable State parent;
        final int depth;
        final int vertex;
        int released;
        int finished;
        int down;
        int peak;
        long hash;
        long rank;
        boolean survives;

        State(@Nullable State parent, int vertex) {
            this.parent = parent;
            this.vertex = vertex;
            depth = parent == null ? 0 : parent.depth + 1;
        }
    }

    Beam(Digraph graph, int limit, int width, SolverContext<?> context) {
        this.graph = graph;
        this.limit = limit;
        this.width = width;
        this.context = context;
        frontier = new Frontier(graph);
        keys = context.random().longs(graph.size()).toArray();
    }

    /** Searches from the state in which the given vertices are finished. */
    Optional<Strategy> search(int[] opening) {
        State root = new State(null, -1);
        for (int v : opening) {
            root.peak = Math.max(root.peak, frontier.clearWayFor(v));
        }
        if (root.peak > limit) {
            return Optional.empty();
        }
        root.released = frontier.releasedCount();
        root.down = frontier.down();
        root.finished = root.released - root.down;
        path.add(root);
        List<State> open = List.of(root);
        for (int level = root.finished; !open.isEmpty(); level++) {
            List<State> ranked = select(open, level);
            if (level == graph.size()) {
                walkTo(Collections.min(ranked, Comparator.comparingInt(state -> state.peak)));
                return Optional.of(Strategy.interrupting(graph, frontier.interruptions()));
            }
            List<State> next = new ArrayList<>(open.size());
            for (State state : open) {
                if (state.finished > level) {
                    next.add(state);
                } else if (state.survives) {
                    if (!context.nextIteration()) {
                        return Optional.empty();
                    }
                    expand(state);
                    next.addAll(children);
                }
            }
            open = next;
        }
        return Optional.empty();
    }

    /** Marks the best distinct states of a level as survivors, and returns all of that level. */
    private List<State> select(List<State> open, int level) {
        List<State> ranked = new ArrayList<>();
        for (State state : open) {
            if (state.finished == level) {
                ranked.add(state);
            }
        }
        ranked.sort(BEST_FIRST);
        Set<Long> seen = new HashSet<>();
        for (int i = 0; i < ranked.size() && seen.size() < width; i++) {
            ranked.get(i).survives = seen.add(ranked.get(i).hash);
        }
        return ranked;
    }

    private void expand(State state) {
        walkTo(state);
        children.clear();
        int cheapest = Integer.MAX_VALUE - SLACK;
        int debt = 0;
        for (int v = 0; v < graph.size(); v++) {
            int missing = frontier.missing(v);
            if (missing > 0) {
                cheapest = Math.min(cheapest, missing);
                debt += frontier.isReleased(v) ? missing : 0;
            }
        }
        int most = state.released == 0 ? limit : Math.min(limit - state.down, cheapest + SLACK);
        for (int v = 0; v < graph.size(); v++) {
            int missing = frontier.missing(v);
            if (missing > 0 && missing <= most) {
                State child = tryStep(state, v, debt);
                if (missing == 1 && child.down <= state.down) {
                    // One interruption that ends another outage, or its own, is never a mistake.
                    children.clear();
                    children.add(child);
                    return;
                }
                children.add(child);
            }
        }
        if (children.size() > MOST_CHILDREN && state.released > 0) {
            children.sort(BEST_FIRST);
            children.subList(MOST_CHILDREN, children.size()).clear();
        }
    }

    /** The child that finishes v. Ties in the number down go to the lower debt: the blockers that they wait for. */
    private State tryStep(State state, int v, int debtBefore) {
        State child = new State(state, v);
        child.peak = Math.max(state.peak, frontier.clearWayFor(v));
        child.released = frontier.releasedCount();
        child.down = frontier.down();
        child.finished = child.released - child.down;
        child.hash = state.hash;
        long debt = debtBefore;
        for (int i = state.released; i < child.released; i++) {
            child.hash ^= keys[frontier.releasedAt(i)];
            debt += frontier.missing(frontier.releasedAt(i));
        }
        frontier.undoTo(state.released);
        for (int i = state.released; i < child.released; i++) {
            for (int waiter : graph.in(frontier.releasedAt(i))) {
                debt -= frontier.isReleased(waiter) ? 1 : 0;
            }
        }
        child.rank = ((long) child.down << 44) + (debt << 20) + (child.hash >>> 44);
        return child;
    }

    private void walkTo(State target) {
        State shared = target;
        while (shared.depth >= path.size() || !path.get(shared.depth).equals(shared)) {
            descent.push(shared);
            shared = Objects.requireNonNull(shared.parent);
        }
        path.subList(shared.depth + 1, path.size()).clear();
        frontier.undoTo(shared.released);
        while (!descent.isEmpty()) {
            frontier.clearWayFor(descent.getFirst().vertex);
            path.add(descent.pop());
        }
    }
}
