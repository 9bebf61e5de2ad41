package org.relight.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Storyboard;

/** Valid plans as {@link Storyboard}s. */
public final class Storyboards {
    private Storyboards() {}

    /** What is measured after each step. It is called for the steps in turn. */
    public interface Gauge {
        /** The value after a step that darkens some lightpaths and lights others. */
        double after(Step step, List<Lightpath> darkened, List<Lightpath> lit);
    }

    /** Steps from a scenario's current lightpaths. One that names no place leads to the target. */
    public static Storyboard ofSteps(
            Scenario scenario, List<Step> steps, List<Lightpath> outcome, String measure, Gauge gauge) {
        Map<String, Lightpath> wanted = outcome.stream().collect(Collectors.toMap(Lightpath::id, path -> path));
        Map<String, Lightpath> last =
                scenario.current().stream().collect(Collectors.toMap(Lightpath::id, path -> path));
        List<Storyboard.Frame> frames = new ArrayList<>();
        for (Step step : steps) {
            Action action = step.action();
            Optional<Lightpath> old = Optional.ofNullable(last.get(step.id())).filter(any -> action != Action.SETUP);
            Optional<Lightpath> next = step.to()
                    .flatMap(place -> old.map(path -> path.at(place)))
                    .or(() -> Optional.ofNullable(wanted.get(step.id())))
                    .filter(any -> action != Action.INTERRUPT && action != Action.TEARDOWN);
            // In a transition, a new lightpath may have the id of an old one that is still to go.
            next.filter(any -> action != Action.SETUP).ifPresent(path -> last.put(step.id(), path));
            List<Lightpath> darkened =
                    old.filter(any -> action != Action.RESTORE).stream().toList();
            frames.add(new Storyboard.Frame(
                    action + " " + step.id(),
                    frames.size() + 1,
                    darkened,
                    next.stream().toList(),
                    gauge.after(step, darkened, next.stream().toList())));
        }
        return new Storyboard(Storyboard.Kind.STEP, scenario.current(), frames, measure, outcome);
    }

    /** Counts the connections that have had one action, and have not been lit since. */
    public static Gauge counting(Action action) {
        Set<String> aside = new HashSet<>();
        return (step, darkened, lit) -> {
            if (step.action() == action) {
                aside.add(step.id());
            } else {
                aside.remove(step.id());
            }
            return aside.size();
        };
    }

    /** The highest wavelength in use, starting from some lightpaths. */
    public static Gauge highestWavelength(List<Lightpath> start) {
        NavigableMap<Integer, Integer> tops = new TreeMap<>();
        BiConsumer<Lightpath, Integer> count = (path, more) ->
                tops.merge(Collections.max(path.wavelengths()), more, (a, b) -> a + b == 0 ? null : a + b);
        start.forEach(path -> count.accept(path, 1));
        return (step, darkened, lit) -> {
            lit.forEach(path -> count.accept(path, 1));
            darkened.forEach(path -> count.accept(path, -1));
            return tops.isEmpty() ? 0 : tops.lastKey();
        };
    }

    /** The lightpaths of demands, each lit at its start and darkened at its end. */
    public static Storyboard ofSchedule(Scenario scenario, List<Lightpath> paths) {
        Map<String, Demand> demands =
                scenario.demands().stream().collect(Collectors.toMap(Demand::id, demand -> demand));
        ToDoubleFunction<Lightpath> start =
                path -> Objects.requireNonNull(demands.get(path.id())).start();
        ToDoubleFunction<Lightpath> end =
                path -> Objects.requireNonNull(demands.get(path.id())).end();
        Map<Double, List<Lightpath>> starting = paths.stream().collect(Collectors.groupingBy(start::applyAsDouble));
        Map<Double, List<Lightpath>> ending = paths.stream().collect(Collectors.groupingBy(end::applyAsDouble));
        List<Storyboard.Frame> frames = new ArrayList<>();
        double[] times = Stream.concat(starting.keySet().stream(), ending.keySet().stream())
                .mapToDouble(time -> time)
                .filter(time -> time < Double.POSITIVE_INFINITY)
                .distinct()
                .sorted()
                .toArray();
        double earliest =
                Arrays.stream(times).filter(Double::isFinite).findFirst().orElse(0);
        int up = 0;
        for (double time : times) {
            List<Lightpath> darkened = ending.getOrDefault(time, List.of());
            List<Lightpath> lit = starting.getOrDefault(time, List.of());
            up += lit.size() - darkened.size();
            frames.add(new Storyboard.Frame(
                    Double.isFinite(time) ? scenario.timeScale().format(time) : "always",
                    Math.max(earliest, time),
                    darkened,
                    lit,
                    up));
        }
        return new Storyboard(Storyboard.Kind.TIME, scenario.current(), frames, "demands up", paths);
    }

    /** Sets of lightpaths that follow each other, by the names of their periods. */
    public static Storyboard ofPeriods(List<Lightpath> start, Map<String, List<Lightpath>> periods) {
        List<Storyboard.Frame> frames = new ArrayList<>();
        List<Lightpath> before = start;
        for (Map.Entry<String, List<Lightpath>> period : periods.entrySet()) {
            frames.add(new Storyboard.Frame(
                    period.getKey(),
                    frames.size() + 1,
                    without(before, period.getValue()),
                    without(period.getValue(), before),
                    period.getValue().stream()
                            .mapToInt(path -> path.route().size() - 1)
                            .sum()));
            before = period.getValue();
        }
        return new Storyboard(Storyboard.Kind.PERIOD, start, frames, "wavelength-links", before);
    }

    private static List<Lightpath> without(List<Lightpath> paths, List<Lightpath> others) {
        Set<Lightpath> excluded = new HashSet<>(others);
        return paths.stream().filter(path -> !excluded.contains(path)).toList();
    }
}
