package org.relight.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relight.api.format.PlanDocument;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Improvement;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;
import org.relight.api.problem.Storyboard;

/** The runs of a comparison. A gap is measured against the best known value of a case, or else the best of its runs. */
final class Comparison implements PlanDocument {
    /** A result without its plan, which may be large. */
    private record Run(
            String file,
            String solver,
            long seed,
            Status status,
            OptionalDouble value,
            double bound,
            double seconds,
            List<Improvement> improvements) {}

    private final String problem;
    private final Map<String, OptionalDouble> known;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Double> reached = new HashMap<>();
    private String objective = "value";

    Comparison(String problem, Map<String, OptionalDouble> known) {
        this.problem = problem;
        this.known = known;
    }

    void add(String file, long seed, Result<?> result) {
        objective = result.objective();
        result.value().ifPresent(value -> reached.merge(file, value, Math::min));
        runs.add(new Run(
                file,
                result.solver(),
                seed,
                result.status(),
                result.value(),
                result.bound(),
                Figures.seconds(result.elapsed()),
                result.improvements()));
    }

    private double reference(String file) {
        return known.getOrDefault(file, OptionalDouble.empty()).orElse(reached.getOrDefault(file, Double.NaN));
    }

    /** In percent. Where the reference is below 1, of 1. */
    private double gap(String file, double value) {
        return 100 * (value - reference(file)) / Math.max(1, reference(file));
    }

    private OptionalDouble gap(Run run) {
        return run.value.stream().map(value -> gap(run.file, value)).findFirst();
    }

    private static String text(OptionalDouble number) {
        return number.isPresent() && Double.isFinite(number.getAsDouble()) ? Figures.number(number.getAsDouble()) : "";
    }

    private static String rounded(OptionalDouble number) {
        return number.isPresent() ? String.format(Locale.ROOT, "%.2f", number.getAsDouble()) : "";
    }

    @Override
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "case", "solver", "seed", "status", "value", "bound", "best", "gap %", "seconds", "found after")));
        for (Run run : runs) {
            rows.add(List.of(
                    run.file,
                    run.solver,
                    Long.toString(run.seed),
                    run.status.toString(),
                    text(run.value),
                    Figures.number(run.bound),
                    text(OptionalDouble.of(reference(run.file))),
                    rounded(gap(run)),
                    Figures.number(run.seconds),
                    text(run.improvements.stream()
                            .filter(found -> found.values().get(0) <= run.value.orElse(0))
                            .mapToDouble(found -> Figures.seconds(found.elapsed()))
                            .findFirst())));
        }
        return rows;
    }

    @Override
    public List<String> summary() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("case", "solver", objective, "bound", "best", "gap %", "seconds", "proven")));
        groups(run -> List.of(run.file, run.solver))
                .forEach(group ->
                        rows.add(row(String.valueOf(Path.of(group.get(0).file).getFileName()), group, true)));
        if (runs.stream().map(Run::file).distinct().count() > 1) {
            groups(Run::solver).forEach(group -> rows.add(row("all", group, false)));
        }
        return Figures.table(rows).lines().toList();
    }

    private Collection<List<Run>> groups(Function<Run, Object> key) {
        return runs.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Means over the runs that have a plan. */
    private List<String> row(String name, List<Run> group, boolean oneCase) {
        long failed = group.stream().filter(run -> run.value.isEmpty()).count();
        return List.of(
                name,
                group.get(0).solver,
                oneCase
                        ? text(group.stream()
                                .flatMapToDouble(run -> run.value.stream())
                                .average())
                        : "",
                oneCase
                        ? text(group.stream()
                                .filter(run -> run.bound > 0 || run.status == Status.OPTIMAL)
                                .mapToDouble(Run::bound)
                                .max())
                        : "",
                oneCase ? text(OptionalDouble.of(reference(group.get(0).file))) : "",
                rounded(group.stream().flatMapToDouble(run -> gap(run).stream()).average()),
                rounded(group.stream().mapToDouble(Run::seconds).average()),
                group.stream().filter(run -> run.status == Status.OPTIMAL).count() + "/" + group.size()
                        + (failed > 0 ? ", " + failed + " without a plan" : ""));
    }

    /** For the report: each run's gap over time. */
    @Override
    public Map<String, Object> fields() {
        return Map.of(
                "problem",
                problem,
                "objective",
                objective,
                "runs",
                runs.stream()
                        .map(run -> Map.of(
                                "case", run.file,
                                "solver", run.solver,
                                "seconds", run.seconds,
                                "gaps",
                                        run.improvements.stream()
                                                .map(found -> List.of(
                                                        Figures.seconds(found.elapsed()),
                                                        gap(
                                                                run.file,
                                                                found.values().get(0))))
                                                .toList()))
                        .toList());
    }

    @Override
    public Scenario scenario() {
        return Scenario.builder().build();
    }

    @Override
    public Optional<Storyboard> storyboard() {
        return Optional.empty();
    }
}
