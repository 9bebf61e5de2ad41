package org.relight.api.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns an order of interruptions into steps. Invariant between calls: every step that needs no further interruption
 * has been taken.
 */
final class Timetable {
    /** Delaying one interruption can let another be delayed. It settles within a few passes. */
    private static final int MOST_PASSES = 20;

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
        Timetable table = new Timetable(graph).interruptAll(interruptions);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Timetable earlier = table;
            table = earlier.delayed();
            if (Arrays.equals(earlier.events, table.events)) {
                break;
            }
        }
        return table.staged();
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
        for (int i = 0; i < count; i++) {
            if (events[i] >= 0) {
                for (int blocker : graph.blockers[events[i]]) {
                    later.interrupt(blocker);
                }
            }
        }
        return later;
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
