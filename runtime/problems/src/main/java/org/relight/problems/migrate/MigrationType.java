package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.migrate.FibreLoads;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Scenario;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.problems.StepFields;

/** Ties {@link MigrationProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = MigrationProblem.NAME,
        description = "Switch live lightpaths to a target routing with the fewest interruptions.",
        options = {
            "objective=peak: peak (most connections down at once) or total (interruptions in all). The other breaks ties.",
            "max-peak=: Never have more than this many connections down at once.",
            "alpha=: Among plans of that peak and total, lower the recalibration cost with this exponent."
        },
        examples = {
            "examples/france.json -o plan.json",
            "live.json target.json --objective total --max-peak 3 -o runbook.csv",
            "digraph.gz --solver flow-b+anneal --time 30s"
        })
public final class MigrationType implements ProblemType<MigrationProblem, MigrationPlan> {
    @Override
    public MigrationProblem pose(Scenario scenario, Options options) {
        String objective = options.choice("objective", List.of(MigrationProblem.PEAK, MigrationProblem.TOTAL));
        MigrationProblem problem = MigrationProblem.of(scenario).minimising(objective);
        problem = options.has("alpha") ? problem.withAlpha(options.number("alpha", 0, FibreLoads.MOST_ALPHA)) : problem;
        return options.has("max-peak")
                ? problem.withMaxPeak(options.integer("max-peak", 0, Integer.MAX_VALUE))
                : problem;
    }

    @Override
    public Map<String, Object> write(MigrationProblem problem, MigrationPlan plan) {
        return Map.of("steps", plan.steps().stream().map(StepFields::of).toList());
    }

    @Override
    public MigrationPlan read(MigrationProblem problem, Value document) {
        return new MigrationPlan(StepFields.read(document, Set.of()));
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
