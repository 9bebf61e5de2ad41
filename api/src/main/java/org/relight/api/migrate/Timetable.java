package org.relight.api.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns an order of interruptions into steps. Invariant between calls: every step that needs no further interruption
 * has been taken.
 */
final class Timetable {
    private final DependencyGraph graph;

    /** How many of each vertex's blockers have not released their resources. */
    private final int[] missing;

    private final boolean[] released;
    private final boolean[] interrupted;

    /** The steps so far: a vertex for its last step, its complement for its interruption. */
    private final int[] events;

    private int count;

    private Timetable(DependencyGraph graph) {
        this.graph = graph;
        missing = new int[graph.size()];
        released = new boolean[graph.size()];
        interrupted = new boolean[graph.size()];
        events = new int[2 * graph.size()];
        for (int v = 0; v < graph.size(); v++) {
            missing[v] = graph.blockers[v].length;
            if (missing[v] == 0) {
                events[count++] = v;
            }
        }
        cascade(0);
    }

    static MigrationPlan follow(DependencyGraph graph, int[] interruptions) {
        return new Timetable(graph).interruptAll(interruptions).staged();
    }

    static MigrationPlan tidy(DependencyGraph graph, int[] interruptions) {
        return new Timetable(graph).interruptAll(interruptions).delayed().staged();
    }

    private Timetable interruptAll(int[] interruptions) {
        for (int v : interruptions) {
            interrupt(v);
        }
        for (int v = 0; v < graph.size(); v++) {
            interrupt(v);
        }
        return this;
    }

    private void interrupt(int v) {
        if (!released[v] && !graph.isPriority(v) && graph.action(v) == Action.MOVE) {
            interrupted[v] = true;
            events[count++] = ~v;
            cascade(count - 1);
        }
    }

    /** Plays the events from {@code first} on, and appends each step that they make possible. */
    private void cascade(int first) {
        for (int i = first; i < count; i++) {
            int v = events[i] < 0 ? ~events[i] : events[i];
            if (!released[v]) {
                released[v] = true;
                for (int waiter : graph.waiters[v]) {
                    if (--missing[waiter] == 0) {
                        events[count++] = waiter;
                    }
                }
            }
        }
    }

    /** Finishes the vertices in the same order, but interrupts one only when the next to finish needs that. */
    private Timetable delayed() {
        Timetable later = new Timetable(graph);
        int[] scratch = new int[graph.size()];
        for (int i = 0; i < count; i++) {
            while (events[i] >= 0 && later.missing[events[i]] > 0) {
                for (int blocker : graph.blockers[later.soonestOnTheWayTo(events[i], scratch)]) {
                    later.interrupt(blocker);
                }
            }
        }
        return later;
    }

    /** Of the vertices that wait only for blockers of v, one that waits for the fewest. Counts in {@code shared}, and clears it again. */
    private int soonestOnTheWayTo(int v, int[] shared) {
        int[] blockers = Arrays.stream(graph.blockers[v])
                .filter(blocker -> !released[blocker])
                .toArray();
        int soonest = v;
        for (int blocker : blockers) {
            for (int waiter : graph.waiters[blocker]) {
                if (++shared[waiter] == missing[waiter] && missing[waiter] < missing[soonest]) {
                    soonest = waiter;
                }
            }
        }
        for (int blocker : blockers) {
            for (int waiter : graph.waiters[blocker]) {
                shared[waiter] = 0;
            }
        }
        return soonest;
    }

    private MigrationPlan staged() {
        int[] order = new RestorationsFirst(graph, interrupted).reorder(Arrays.copyOf(events, count));
        int[] releasedIn = new int[graph.size()];
        List<Step> steps = new ArrayList<>(count);
        int stage = 0;
        for (int i = 0; i < count; i++) {
            int event = order[i];
            // Interruptions share a stage with nothing else, or one might come before a restoration that it follows.
            boolean opens = i == 0 || (event < 0) != (order[i - 1] < 0);
            if (event >= 0) {
                for (int blocker : graph.blockers[event]) {
                    opens |= releasedIn[blocker] == stage;
                }
            }
            stage += opens ? 1 : 0;
            if (event < 0 || !interrupted[event]) {
                releasedIn[event < 0 ? ~event : event] = stage;
            }
            steps.add(step(event, stage));
        }
        return new MigrationPlan(steps);
    }

    private Step step(int event, int stage) {
        if (event < 0) {
            return new Step(Action.INTERRUPT, graph.id(~event), stage);
        }
        return new Step(interrupted[event] ? Action.RESTORE : graph.action(event), graph.id(event), stage);
    }
}
