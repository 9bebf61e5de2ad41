package org.relight.problems.transition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;
import org.relight.api.transition.Conflict;
import org.relight.api.transition.Port;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.problems.StepFields;
import org.relight.problems.Storyboards;
import org.relight.problems.Verified;
import org.relight.problems.Wording;

/** Ties {@link TransitionProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = TransitionProblem.NAME,
        description = "Replace one logical topology by another with the fewest dark transceivers.",
        options = "objective=mdt: mdt (mean disruption of a step) or md (the highest). The other breaks ties.",
        examples = {"case.json --objective md -o plan.json", "case.json --solver tree-search --set tree-search.depth=3"
        })
public final class TransitionType implements ProblemType<TransitionProblem, TransitionPlan> {
    private static final List<String> ENDS = List.of("transmitter", "receiver");

    @Override
    public TransitionProblem pose(Scenario scenario, Options options) {
        return TransitionProblem.of(
                scenario, options.choice("objective", List.of(TransitionProblem.MDT, TransitionProblem.MD)));
    }

    @Override
    public Map<String, Object> write(TransitionProblem problem, TransitionPlan plan) {
        List<Map<String, Object>> kept = new ArrayList<>();
        problem.kept().forEach((current, path) -> {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("id", path.id());
            fields.put("current", current);
            path.transmitter().ifPresent(number -> fields.put(ENDS.get(0), number));
            path.receiver().ifPresent(number -> fields.put(ENDS.get(1), number));
            kept.add(fields);
        });
        return new TreeMap<>(Map.of("kept", kept, "steps", steps(problem, plan)));
    }

    private static List<Map<String, Object>> steps(TransitionProblem problem, TransitionPlan plan) {
        Map<String, Double> disruptions = Verified.figures(() -> problem.disruptions(plan));
        List<Map<String, Object>> steps = new ArrayList<>();
        for (Step step : plan.steps()) {
            Map<String, Object> fields = StepFields.of(step);
            if (step.action() == Action.SETUP) {
                ENDS.forEach(end -> Optional.ofNullable(plan.transceivers().get(port(step.id(), end)))
                        .ifPresent(number -> fields.put(end, number)));
                Optional.ofNullable(disruptions.get(step.id())).ifPresent(disruption -> fields.put("dis", disruption));
            }
            steps.add(fields);
        }
        return steps;
    }

    private static Port port(String id, String end) {
        return new Port(id, end.equals(ENDS.get(0)));
    }

    @Override
    public TransitionPlan read(TransitionProblem problem, Value document) {
        List<Step> steps = StepFields.read(document, Set.of("transmitter", "receiver", "dis"));
        Map<Port, Integer> chosen = new HashMap<>();
        for (Value step : document.get("steps").items()) {
            ENDS.forEach(end -> step.findInteger(end, 0)
                    .ifPresent(number -> chosen.put(port(step.get("id").text(), end), number)));
        }
        return new TransitionPlan(steps, chosen);
    }

    @Override
    public List<String> summarize(TransitionProblem problem, TransitionPlan plan) {
        List<String> lines = new ArrayList<>(List.of(Wording.tally(plan.steps(), "")));
        List<Conflict> conflicts = problem.conflicts(plan.transceivers());
        if (!conflicts.isEmpty()
                && conflicts.stream().allMatch(conflict -> conflict.donors().isEmpty())) {
            lines.add(
                    "No new lightpath has a transceiver, so every order scores 0. Give the nodes their \"transceivers\".");
        }
        if (!plan.transceivers().isEmpty()) {
            lines.add("The plan chooses " + Wording.plural(plan.transceivers().size(), "transceiver")
                    + " that the target left open.");
        }
        return lines;
    }

    @Override
    public List<List<String>> tabulate(TransitionProblem problem, TransitionPlan plan) {
        Map<String, String> current =
                Wording.places(problem.scenario().network(), problem.scenario().current());
        Map<String, String> target =
                Wording.places(problem.scenario().network(), problem.scenario().target());
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("step", "action", "lightpath", "place", "chosen transmitter", "chosen receiver", "dis")));
        for (Map<String, Object> fields : steps(problem, plan)) {
            Step step = plan.steps().get(rows.size() - 1);
            List<String> row = new ArrayList<>(List.of(
                    Integer.toString(rows.size()),
                    step.action().toString(),
                    step.id(),
                    (step.action() == Action.SETUP ? target : current).getOrDefault(step.id(), "")));
            Stream.of("transmitter", "receiver", "dis")
                    .forEach(name -> row.add(fields.getOrDefault(name, "").toString()));
            rows.add(row);
        }
        return rows;
    }

    /** A step that takes no time keeps the value of the one before. */
    @Override
    public Optional<Storyboard> storyboard(TransitionProblem problem, TransitionPlan plan) {
        Map<String, Double> disruptions = Verified.figures(() -> problem.disruptions(plan));
        double[] last = {0};
        return Optional.of(Storyboards.ofSteps(
                problem.scenario(),
                plan.steps(),
                problem.scenario().target(),
                "pairs of dark transceivers",
                (step, darkened, lit) -> {
                    last[0] = lit.isEmpty() ? last[0] : disruptions.getOrDefault(step.id(), last[0]);
                    return last[0];
                }));
    }

    @Override
    public Optional<Baseline> baseline(TransitionProblem problem) {
        return Optional.of(new Baseline(problem, "mdpf"));
    }
}
