package org.relight.api.migrate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Explains a cycle of priority connections, which is the only thing that makes a migration impossible (Proposition 1). */
final class PriorityDeadlock {
    private static final int MOST_CYCLE_STARTS = 200;

    private final DependencyGraph graph;

    /** Priority vertices that may still lie on a cycle of such vertices. */
    private final boolean[] stuck;

    private final int[] blockersLeft;
    private final int[] waitersLeft;

    PriorityDeadlock(DependencyGraph graph) {
        this.graph = graph;
        stuck = new boolean[graph.size()];
        blockersLeft = new int[graph.size()];
        waitersLeft = new int[graph.size()];
    }

    Optional<String> describe() {
        for (int v = 0; v < graph.size(); v++) {
            stuck[v] = true;
            blockersLeft[v] = graph.blockers[v].length;
            waitersLeft[v] = graph.waiters[v].length;
        }
        for (int v = 0; v < graph.size(); v++) {
            if (!graph.isPriority(v) || blockersLeft[v] == 0 || waitersLeft[v] == 0) {
                remove(v);
            }
        }
        int[] suspects = IntStream.range(0, graph.size()).filter(v -> stuck[v]).toArray();
        if (suspects.length == 0) {
            return Optional.empty();
        }
        StringBuilder text =
                new StringBuilder("These priority connections wait for each other, so none can go first:\n");
        List<Integer> cycle = shortCycle(suspects);
        for (int i = 0; i < cycle.size(); i++) {
            int v = cycle.get(i);
            int blocker = cycle.get((i + 1) % cycle.size());
            text.append("  ")
                    .append(graph.id(v))
                    .append(" waits for ")
                    .append(v == blocker ? "itself" : graph.id(blocker));
            graph.contested(v, blocker)
                    .ifPresent(resource -> text.append(", which holds ").append(resource));
            text.append('\n');
        }
        String ids = demotions(suspects).stream().sorted().map(graph::id).collect(Collectors.joining(", "));
        return Optional.of(text + "Such cycles are all broken if these lose their priority: " + ids);
    }

    /** Takes a vertex out, and with it all that are left without a blocker or without a waiter. */
    private void remove(int first) {
        Deque<Integer> queue = new ArrayDeque<>(List.of(first));
        while (!queue.isEmpty()) {
            int v = queue.remove();
            if (stuck[v]) {
                stuck[v] = false;
                for (int waiter : graph.waiters[v]) {
                    if (--blockersLeft[waiter] == 0) {
                        queue.add(waiter);
                    }
                }
                for (int blocker : graph.blockers[v]) {
                    if (--waitersLeft[blocker] == 0) {
                        queue.add(blocker);
                    }
                }
            }
        }
    }

    private List<Integer> shortCycle(int[] suspects) {
        List<Integer> best = List.of();
        for (int i = 0; i < suspects.length && (best.isEmpty() || i < MOST_CYCLE_STARTS); i++) {
            List<Integer> cycle = cycleThrough(suspects[i]);
            if (!cycle.isEmpty() && (best.isEmpty() || cycle.size() < best.size())) {
                best = cycle;
            }
        }
        return best;
    }

    /** A shortest cycle through {@code start} whose other vertices are stuck; empty if there is none. */
    private List<Integer> cycleThrough(int start) {
        Map<Integer, Integer> next = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty() && !next.containsKey(start)) {
            int v = queue.remove();
            for (int waiter : graph.waiters[v]) {
                if ((stuck[waiter] || waiter == start) && next.putIfAbsent(waiter, v) == null) {
                    queue.add(waiter);
                }
            }
        }
        List<Integer> cycle = new ArrayList<>();
        if (next.containsKey(start)) {
            int v = start;
            do {
                cycle.add(v);
                v = Objects.requireNonNull(next.get(v));
            } while (v != start);
        }
        return cycle;
    }

    /** Demotes the busiest vertex until no cycle is left, then takes back each demotion that was not needed. */
    private List<Integer> demotions(int[] suspects) {
        Deque<Integer> demoted = new ArrayDeque<>();
        for (int v = busiest(suspects); v >= 0; v = busiest(suspects)) {
            demoted.push(v);
            remove(v);
        }
        Arrays.stream(suspects).forEach(v -> stuck[v] = true);
        demoted.forEach(v -> stuck[v] = false);
        List<Integer> needed = new ArrayList<>();
        for (int v : demoted) {
            if (cycleThrough(v).isEmpty()) {
                stuck[v] = true;
            } else {
                needed.add(v);
            }
        }
        return needed;
    }

    private int busiest(int[] suspects) {
        int best = -1;
        long most = 0;
        for (int v : suspects) {
            long paths = (long) blockersLeft[v] * waitersLeft[v];
            if (stuck[v] && paths > most) {
                most = paths;
                best = v;
            }
        }
        return best;
    }
}
