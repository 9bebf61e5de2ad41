package org.relight.api.migrate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relight.api.network.Dependency;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** Bare migrations and plans, written briefly. */
final class Digraphs {
    private Digraphs() {}

    /** Each entry is a vertex, a colon and its blockers. A leading star marks priority. */
    static MigrationProblem of(String... vertices) {
        ScenarioBuilder scenario = Scenario.builder();
        for (String vertex : vertices) {
            String[] words = vertex.replace("*", "").split("[: ]+");
            scenario.dependency(
                    new Dependency(words[0], List.of(words).subList(1, words.length), vertex.startsWith("*")));
        }
        return MigrationProblem.of(scenario.build());
    }

    static MigrationProblem random(RandomGenerator random, int size, double priority) {
        return of(IntStream.range(0, size)
                .mapToObj(v -> (random.nextDouble() < priority ? "*" : "") + v + ":"
                        + random.ints(random.nextInt(4), 0, size)
                                .mapToObj(w -> " " + w)
                                .collect(Collectors.joining()))
                .toArray(String[]::new));
    }

    /** Steps like "interrupt a", or "interrupt a 1" with a stage, separated by commas. */
    static MigrationPlan plan(String steps) {
        return new MigrationPlan(Arrays.stream(steps.split(", "))
                .map(step -> step.split(" "))
                .map(words -> new Step(
                        Action.valueOf(words[0].toUpperCase(Locale.ROOT)),
                        words[1],
                        words.length > 2 ? Integer.parseInt(words[2]) : 0))
                .toList());
    }
}
