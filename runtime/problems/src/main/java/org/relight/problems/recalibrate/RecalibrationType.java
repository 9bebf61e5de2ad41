package org.relight.problems.recalibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.migrate.FibreLoads;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.Step;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.problems.States;
import org.relight.problems.StepFields;
import org.relight.problems.Storyboards;
import org.relight.problems.Wording;

/** Ties {@link RecalibrationProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = RecalibrationProblem.NAME,
        description = "Order a reconfiguration so that recalibrating the fibres costs least.",
        options = "alpha=1: Lighting a fibre costs its load to this power.",
        examples = {"examples/france.json --alpha 2 -o plan.json", "case.json --solver matrix-greedy+hlo --set hlo.k=4"
        })
public final class RecalibrationType implements ProblemType<RecalibrationProblem, MigrationPlan> {
    @Override
    public RecalibrationProblem pose(Scenario scenario, Options options) {
        return RecalibrationProblem.of(scenario, options.number("alpha", 0, FibreLoads.MOST_ALPHA));
    }

    @Override
    public Map<String, Object> write(RecalibrationProblem problem, MigrationPlan plan) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("alpha", problem.loads().alpha());
        fields.put("anyOrder", problem.costOfAnyOrder());
        fields.put("steps", plan.steps().stream().map(StepFields::of).toList());
        return fields;
    }

    @Override
    public MigrationPlan read(RecalibrationProblem problem, Value document) {
        return new MigrationPlan(StepFields.read(document, Set.of()));
    }

    @Override
    public List<String> summarize(RecalibrationProblem problem, MigrationPlan plan) {
        List<Double> range = problem.costOfAnyOrder();
        return List.of(
                Wording.tally(plan.steps(), ""),
                String.format(
                        Locale.ROOT,
                        "Any order costs from %.1f to %.1f. This one ignores wavelengths; \"migrate --alpha\" respects them.",
                        range.get(0),
                        range.get(1)));
    }

    @Override
    public List<List<String>> tabulate(RecalibrationProblem problem, MigrationPlan plan) {
        Map<String, String> current =
                Wording.places(problem.scenario().network(), problem.scenario().current());
        Map<String, String> target =
                Wording.places(problem.scenario().network(), problem.scenario().target());
        List<List<String>> rows = new ArrayList<>(List.of(List.of("step", "action", "connection", "from", "to")));
        for (Step step : plan.steps()) {
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    step.action().toString(),
                    step.id(),
                    current.getOrDefault(step.id(), ""),
                    target.getOrDefault(step.id(), "")));
        }
        return rows;
    }

    @Override
    public Optional<Scenario> after(RecalibrationProblem problem, MigrationPlan plan, int steps) {
        return Optional.of(States.after(problem.scenario(), plan.steps(), steps));
    }

    @Override
    public Optional<Storyboard> storyboard(RecalibrationProblem problem, MigrationPlan plan) {
        PrimitiveIterator.OfDouble costs =
                Arrays.stream(problem.loads().runningCosts(plan.steps())).iterator();
        return Optional.of(Storyboards.ofSteps(
                problem.scenario(),
                plan.steps(),
                problem.scenario().target(),
                "cost so far",
                (step, darkened, lit) -> costs.nextDouble()));
    }

    @Override
    public Optional<Baseline> baseline(RecalibrationProblem problem) {
        return Optional.of(new Baseline(problem, "matrix-greedy+hlo"));
    }
}
