package org.relight.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.relight.api.format.PlanDocument;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Improvement;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.Problem;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;

/** The result of a job, as a summary for people and as a document for writers. */
record Outcome<P extends Problem<S>, S>(
        String command,
        ProblemType<P, S> type,
        Scenario scenario,
        P problem,
        Map<String, Object> options,
        Result<S> result,
        Optional<Result<?>> plain)
        implements PlanDocument {
    static final String FORMAT = "relight-plan/1";

    boolean hasPlan() {
        return result.plan().isPresent();
    }

    /** The plan, or else what fits. */
    Optional<S> content() {
        return result.plan().or(result::partialPlan);
    }

    Optional<Baseline> baseline() {
        return type.baseline(problem);
    }

    /** This outcome with the result of its baseline. */
    Outcome<P, S> beside(Optional<Result<?>> other) {
        return new Outcome<>(command, type, scenario, problem, options, result, other);
    }

    @Override
    public List<List<String>> table() {
        return content().map(plan -> type.tabulate(problem, plan)).orElse(List.of());
    }

    @Override
    public Optional<Storyboard> storyboard() {
        return content().flatMap(plan -> type.storyboard(problem, plan));
    }

    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        String how = String.format(Locale.ROOT, "%s, %.2f s", result.solver(), Figures.seconds(result.elapsed()));
        if (result.plan().isEmpty()) {
            lines.add(result.status() == Status.INFEASIBLE ? "No plan exists." : "No plan was found (" + how + ").");
            result.reason().ifPresent(lines::add);
            result.partialPlan().ifPresent(partial -> {
                lines.add("This is the nearest that was found:");
                lines.addAll(type.summarize(problem, partial));
            });
            return lines;
        }
        StringJoiner headline = new StringJoiner(", ", command + ": ", " [" + how + "]");
        boolean proven = true;
        for (String objective : problem.objectives()) {
            double value = result.figures().getOrDefault(objective, 0.0);
            double bound = result.bounds().getOrDefault(objective, 0.0);
            // The bound on a tie-break means something only once the objectives before it are proven.
            String proof =
                    bound >= value ? " (optimal)" : bound > 0 ? " (lower bound " + Figures.number(bound) + ")" : "";
            headline.add(objective + " " + Figures.number(value) + (proven ? proof : ""));
            proven &= bound >= value;
        }
        lines.add(headline.toString());
        lines.addAll(type.summarize(problem, result.plan().get()));
        return lines;
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("problem", command);
        fields.put("objective", result.objective());
        fields.put("status", result.status().toString());
        result.value().ifPresent(value -> fields.put("value", value));
        fields.put("bound", result.bound());
        result.reason().ifPresent(reason -> fields.put("reason", reason));
        fields.put("solver", result.solver());
        fields.put("seconds", Figures.seconds(result.elapsed()));
        fields.put("options", options);
        fields.put("figures", result.figures());
        fields.put("bounds", result.bounds());
        plain.filter(other -> other.value().isPresent())
                .ifPresent(other -> fields.put(
                        "baseline",
                        Map.of("solver", other.solver(), "value", other.value().getAsDouble())));
        if (!result.warnings().isEmpty()) {
            fields.put("warnings", result.warnings());
        }
        content().ifPresent(plan -> type.write(problem, plan).forEach(fields::putIfAbsent));
        fields.put(
                "improvements",
                result.improvements().stream().map(Outcome::improvement).toList());
        return fields;
    }

    private static Map<String, Object> improvement(Improvement found) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("seconds", Figures.seconds(found.elapsed()));
        fields.put("values", found.values());
        fields.put("solver", found.solver());
        fields.put("bundle", found.bundle());
        fields.put("version", found.version());
        return fields;
    }
}
