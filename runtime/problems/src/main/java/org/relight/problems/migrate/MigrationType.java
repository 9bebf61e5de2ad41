package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DetourProblem;
import org.relight.api.migrate.FibreLoads;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.Problem;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;
import org.relight.problems.Runbook;
import org.relight.problems.States;
import org.relight.problems.StepFields;
import org.relight.problems.Storyboards;
import org.relight.problems.Wording;

/** Ties {@link MigrationProblem} and {@link DetourProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = MigrationProblem.NAME,
        description = "Switch live lightpaths to a target routing with the fewest interruptions.",
        options = {
            "objective=peak: peak (most connections down at once) or total (interruptions in all). The other breaks ties.",
            "detours=false: Park connections on spare resources, in place of interrupting them.",
            "max-peak=: Never have more than this many connections down at once.",
            "alpha=: Among plans of that peak and total, lower the recalibration cost with this exponent."
        },
        examples = {
            "examples/france.json --detours -o plan.json",
            "live.json target.json --objective total --max-peak 3 -o runbook.csv",
            "digraph.gz --solver flow-b+anneal --time 30s"
        })
public final class MigrationType implements ProblemType<Problem<MigrationPlan>, MigrationPlan> {
    @Override
    public Problem<MigrationPlan> pose(Scenario scenario, Options options) {
        String objective = options.choice("objective", List.of(MigrationProblem.PEAK, MigrationProblem.TOTAL));
        MigrationProblem problem = MigrationProblem.of(scenario).minimising(objective);
        problem = options.has("alpha") ? problem.withAlpha(options.number("alpha", 0, FibreLoads.MOST_ALPHA)) : problem;
        problem = options.has("max-peak")
                ? problem.withMaxPeak(options.integer("max-peak", 0, Integer.MAX_VALUE))
                : problem;
        return options.isOn("detours") ? DetourProblem.of(problem) : problem;
    }

    static MigrationProblem plain(Problem<?> problem) {
        return problem instanceof DetourProblem detours ? detours.plain() : (MigrationProblem) problem;
    }

    /** A plan of another program may park without saying so. */
    @Override
    public Map<String, String> implied(Value document) {
        boolean parks = document.find("steps").map(Value::items).orElse(List.of()).stream()
                .anyMatch(step -> step.get("action").text().equals(Action.PARK.toString()));
        return parks ? Map.of("detours", "true") : Map.of();
    }

    @Override
    public Map<String, Object> write(Problem<MigrationPlan> problem, MigrationPlan plan) {
        return Map.of("steps", plan.steps().stream().map(StepFields::of).toList());
    }

    @Override
    public MigrationPlan read(Problem<MigrationPlan> problem, Value document) {
        return new MigrationPlan(StepFields.read(document, Set.of("to")));
    }

    @Override
    public List<String> summarize(Problem<MigrationPlan> problem, MigrationPlan plan) {
        List<String> lines = new ArrayList<>(Wording.outages(plan.steps()));
        if (problem instanceof MigrationProblem plain) {
            MigrationSummary.savedByDetours(plain, plan).ifPresent(lines::add);
        }
        MigrationSummary.changedEnds(plain(problem).scenario()).ifPresent(lines::add);
        return lines;
    }

    @Override
    public List<List<String>> tabulate(Problem<MigrationPlan> problem, MigrationPlan plan) {
        Scenario scenario = plain(problem).scenario();
        return scenario.has(Scenario.Part.DEPENDENCIES)
                ? Runbook.rows(plain(problem).graph(), plan.steps())
                : Runbook.rows(scenario, plan.steps());
    }

    @Override
    public Optional<Scenario> after(Problem<MigrationPlan> problem, MigrationPlan plan, int steps) {
        return Optional.of(States.after(plain(problem).scenario(), plan.steps(), steps));
    }

    @Override
    public Optional<Storyboard> storyboard(Problem<MigrationPlan> problem, MigrationPlan plan) {
        Scenario scenario = plain(problem).scenario();
        boolean parking = problem instanceof DetourProblem
                && plan.steps().stream().noneMatch(step -> step.action() == Action.INTERRUPT);
        return Optional.of(Storyboards.ofSteps(
                scenario,
                plan.steps(),
                scenario.target(),
                parking ? "connections parked" : "connections down",
                Storyboards.counting(parking ? Action.PARK : Action.INTERRUPT)));
    }

    @Override
    public Optional<Baseline> baseline(Problem<MigrationPlan> problem) {
        return Optional.of(new Baseline(plain(problem), "flow-b"));
    }
}
