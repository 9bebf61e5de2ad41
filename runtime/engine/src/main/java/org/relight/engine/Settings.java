package org.relight.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relight.api.input.Durations;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.planner.Request;

/**
 * The planner's configuration.
 *
 * @param jobs how many run at once
 * @param queue how many more may wait
 * @param time the time limit of a request that sets no limit
 * @param threads the threads of a request that does not say
 * @param scoped the keys {@code PROBLEM.solver} and {@code PROBLEM.SOLVER.OPTION}
 */
record Settings(int jobs, int queue, Duration time, int threads, Map<String, String> scoped) {
    static final String PID = "org.relight.planner";

    private static final List<String> FRAMEWORK_KEYS =
            List.of("service.", "component.", "felix.", "osgi.", "org.", ".", ":");

    static Settings of(Map<String, Object> properties) {
        Map<String, String> plain = new HashMap<>();
        Map<String, String> scoped = new HashMap<>();
        properties.forEach((key, value) -> {
            if (FRAMEWORK_KEYS.stream().noneMatch(key::startsWith)) {
                (key.contains(".") ? scoped : plain)
                        .put(key, String.valueOf(value).strip());
            }
        });
        String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
        Options options = Options.of(
                List.of(
                        new Option("jobs", "4", ""),
                        new Option("queue", "64", ""),
                        new Option("time", "10s", ""),
                        new Option("threads", cores, "")),
                plain);
        Duration time = Request.defaults()
                .withTime(Durations.parse(options.text("time")))
                .time()
                .orElseThrow();
        return new Settings(
                options.integer("jobs", 1, 10_000),
                options.integer("queue", 0, 1_000_000),
                time,
                options.integer("threads", 1, Terms.MOST_THREADS),
                Map.copyOf(scoped));
    }
}
