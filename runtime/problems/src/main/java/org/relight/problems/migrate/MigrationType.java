package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.input.Spelling;
import org.relight.api.input.Value;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.api.network.Scenario;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;

/** Ties {@link MigrationProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = MigrationProblem.NAME,
        description = "Switch live lightpaths to a target routing with the fewest interruptions.",
        options = {
            "objective=peak: peak (most connections down at once) or total (interruptions in all). The other breaks ties.",
            "max-peak=: Never have more than this many connections down at once."
        },
        examples = {
            "examples/france.json -o plan.json",
            "live.json target.json --objective total --max-peak 3 -o runbook.csv",
            "digraph.gz --solver flow-b+anneal --time 30s"
        })
public final class MigrationType implements ProblemType<MigrationProblem, MigrationPlan> {
    private static final List<String> ACTIONS =
            Arrays.stream(Action.values()).map(Action::toString).toList();

    @Override
    public MigrationProblem pose(Scenario scenario, Options options) {
        String objective = options.choice("objective", List.of(MigrationProblem.PEAK, MigrationProblem.TOTAL));
        MigrationProblem problem = MigrationProblem.of(scenario).minimising(objective);
        return options.has("max-peak")
                ? problem.withMaxPeak(options.integer("max-peak", 0, Integer.MAX_VALUE))
                : problem;
    }

    @Override
    public Map<String, Object> write(MigrationProblem problem, MigrationPlan plan) {
        List<Map<String, Object>> steps = new ArrayList<>();
        for (Step step : plan.steps()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            if (step.stage() > 0) {
                fields.put("stage", step.stage());
            }
            fields.put("action", step.action().toString());
            fields.put("id", step.id());
            steps.add(fields);
        }
        return Map.of("steps", steps);
    }

    @Override
    public MigrationPlan read(MigrationProblem problem, Value document) {
        List<Step> steps = new ArrayList<>();
        for (Value step : document.get("steps").items()) {
            Value action = step.allowOnly(Set.of("stage", "action", "id")).get("action");
            if (!ACTIONS.contains(action.text())) {
                throw action.error(
                        "\"" + action.text() + "\" is no action of a migration.",
                        Spelling.remedy(action.text(), ACTIONS, "Correct it."));
            }
            int stage = step.find("stage").map(value -> value.integer(0)).orElse(0);
            steps.add(new Step(
                    Action.valueOf(action.text().toUpperCase(Locale.ROOT)),
                    step.get("id").text(),
                    stage));
        }
        return new MigrationPlan(steps);
    }

    @Override
    public List<String> summarize(MigrationProblem problem, MigrationPlan plan) {
        List<String> lines = new ArrayList<>(MigrationSummary.lines(plan));
        MigrationSummary.changedEnds(problem.scenario()).ifPresent(lines::add);
        return lines;
    }

    @Override
    public List<List<String>> tabulate(MigrationProblem problem, MigrationPlan plan) {
        return Runbook.rows(problem, plan);
    }
}
