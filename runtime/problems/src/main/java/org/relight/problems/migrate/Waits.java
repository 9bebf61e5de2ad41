package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.network.Dependency;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** A dependency digraph under construction, on the vertices 0 to n - 1. */
final class Waits {
    static final String PRIORITY = "priority=0: How many vertices, chosen at random, have priority.";
    static final int MOST_VERTICES = 1_000_000;

    private static final int MOST_ARCS = 10_000_000;

    private final List<Set<Integer>> blockers = new ArrayList<>();
    private long arcs;

    Waits(int size) {
        IntStream.range(0, size).forEach(v -> blockers.add(new TreeSet<>()));
    }

    void add(int waiter, int blocker) {
        if (blockers.get(waiter).add(blocker) && ++arcs > MOST_ARCS) {
            throw new BadInputException("That digraph has more than " + MOST_ARCS + " arcs.", "Ask for a smaller one.");
        }
    }

    void addMutual(int a, int b) {
        add(a, b);
        add(b, a);
    }

    /** Names the vertices from 1, and gives priority to as many as the options say. */
    Scenario toScenario(Options options, RandomGenerator random) {
        int wanted = options.integer("priority", 0, blockers.size());
        ScenarioBuilder scenario = Scenario.builder();
        for (int v = 0; v < blockers.size(); v++) {
            boolean priority = random.nextInt(blockers.size() - v) < wanted;
            wanted -= priority ? 1 : 0;
            List<String> ids =
                    blockers.get(v).stream().map(w -> Integer.toString(w + 1)).toList();
            scenario.dependency(new Dependency(Integer.toString(v + 1), ids, priority));
        }
        return scenario.build();
    }
}
