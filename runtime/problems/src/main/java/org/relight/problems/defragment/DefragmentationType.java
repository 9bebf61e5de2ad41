package org.relight.problems.defragment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.LightpathFields;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;
import org.relight.problems.Runbook;
import org.relight.problems.States;
import org.relight.problems.StepFields;
import org.relight.problems.Storyboards;
import org.relight.problems.Wording;

/** Ties {@link DefragmentationProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = DefragmentationProblem.NAME,
        description =
                "Lower the highest wavelength of a live network, clear a link, or make room, without interruption.",
        options = {
            "drain...=: Clear this link or node with the fewest moves.",
            "admit=false: Make room for the scenario's demands with the fewest moves.",
            "max-moves=: The most moves, such as a maintenance window has time for.",
            "max-interruptions=0: The most connections to interrupt. Never one with priority."
        },
        examples = {
            "examples/france.json -o runbook.csv",
            "live.json --max-moves 40 -o plan.json",
            "examples/france.json --drain Paris-Tours --drain Dijon"
        })
public final class DefragmentationType implements ProblemType<DefragmentationProblem, Defragmentation> {
    @Override
    public DefragmentationProblem pose(Scenario scenario, Options options) {
        DefragmentationProblem problem = DefragmentationProblem.of(
                        scenario.toBuilder(Scenario.Part.TARGET).build())
                .draining(options.texts("drain"))
                .within(
                        options.has("max-moves")
                                ? options.integer("max-moves", 0, Integer.MAX_VALUE)
                                : Integer.MAX_VALUE,
                        options.integer("max-interruptions", 0, Integer.MAX_VALUE));
        return options.isOn("admit") ? problem.admitting() : problem;
    }

    /** A plan of another program may interrupt without saying how often it was allowed to. */
    @Override
    public Map<String, String> implied(Value document) {
        return Map.of("max-interruptions", Integer.toString(Integer.MAX_VALUE));
    }

    @Override
    public Map<String, Object> write(DefragmentationProblem problem, Defragmentation plan) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("before", problem.measure(problem.scenario().current()));
        fields.put("stranded", Wording.entries(stranded(problem, plan)));
        fields.put("blocked", Wording.entries(blocked(problem, plan)));
        fields.put("admitted", plan.admitted().stream().map(LightpathFields::of).toList());
        fields.values().removeAll(List.of(List.of()));
        fields.put("steps", plan.steps().stream().map(StepFields::of).toList());
        if (hasWayBack(problem, plan)) {
            fields.put("back", problem.back(plan).stream().map(StepFields::of).toList());
        }
        fields.put("final", end(problem, plan).stream().map(LightpathFields::of).toList());
        return fields;
    }

    /** Admitted demands would be in its way. */
    private static boolean hasWayBack(DefragmentationProblem problem, Defragmentation plan) {
        return !problem.drain().isEmpty() && plan.admitted().isEmpty();
    }

    private static List<Lightpath> end(DefragmentationProblem problem, Defragmentation plan) {
        return Stream.concat(problem.outcome(plan).stream(), plan.admitted().stream())
                .toList();
    }

    @Override
    public Defragmentation read(DefragmentationProblem problem, Value document) {
        return new Defragmentation(
                StepFields.read(document, Set.of("to")),
                document.find("admitted").map(Value::items).orElse(List.of()).stream()
                        .map(LightpathFields::read)
                        .toList());
    }

    @Override
    public List<String> summarize(DefragmentationProblem problem, Defragmentation plan) {
        Map<String, Double> before = problem.measure(problem.scenario().current());
        Map<String, Double> after = problem.measure(end(problem, plan));
        List<String> lines =
                new ArrayList<>(List.of(String.format(Locale.ROOT, "  %-18s %8s %8s", "", "before", "after")));
        before.forEach((name, value) -> lines.add(String.format(
                Locale.ROOT,
                name.equals("fragmentation") ? "  %-18s %8.2f %8.2f" : "  %-18s %8.0f %8.0f",
                name.equals(DefragmentationProblem.WAVELENGTHS) ? "highest wavelength" : name,
                value,
                after.get(name))));
        Wording.upperEdge(problem.scenario().network(), end(problem, plan)).ifPresent(lines::add);
        lines.addAll(Wording.outages(plan.steps()));
        lines.addAll(Wording.reasons("Still on what is drained:", stranded(problem, plan)));
        if (!problem.demands().isEmpty()) {
            lines.add("Admitted after the last step: " + plan.admitted().size() + " of "
                    + Wording.plural(problem.demands().size(), "demand") + ".");
            lines.addAll(Wording.reasons("Blocked:", blocked(problem, plan)));
        }
        if (hasWayBack(problem, plan) && !plan.steps().isEmpty()) {
            lines.add("The plan also holds the way back.");
        }
        return lines;
    }

    private static Map<String, String> stranded(DefragmentationProblem problem, Defragmentation plan) {
        Map<String, String> reasons = new LinkedHashMap<>();
        problem.outcome(plan).stream()
                .filter(problem.drain()::isUsedBy)
                .forEach(path -> reasons.put(
                        path.id(),
                        problem.drain().obstacle(path).orElseGet(() -> noRoom(problem, plan, Demand.of(path)))));
        return reasons;
    }

    private static Map<String, String> blocked(DefragmentationProblem problem, Defragmentation plan) {
        Set<String> admitted = plan.admitted().stream().map(Lightpath::id).collect(Collectors.toSet());
        Map<String, String> reasons = new LinkedHashMap<>();
        problem.demands().stream()
                .filter(demand -> !admitted.contains(demand.id()))
                .forEach(demand -> reasons.put(
                        demand.id(), problem.drain().obstacle(demand).orElseGet(() -> noRoom(problem, plan, demand))));
        return reasons;
    }

    private static String noRoom(DefragmentationProblem problem, Defragmentation plan, Demand demand) {
        return Bottleneck.describe(problem, end(problem, plan), demand)
                .orElse(
                        plan.steps().stream()
                                                .filter(step -> step.to().isPresent())
                                                .count()
                                        == problem.maxMoves()
                                ? "no moves are left"
                                : "no way was found to free " + Wording.plural(demand.multiplicity(), "wavelength")
                                        + " from " + demand.from() + " to " + demand.to());
    }

    /** The way back follows in rows whose stage is "back". */
    @Override
    public List<List<String>> tabulate(DefragmentationProblem problem, Defragmentation plan) {
        List<List<String>> rows = new ArrayList<>(Runbook.rows(problem.scenario(), plan.steps()));
        plan.admitted()
                .forEach(path -> rows.add(Runbook.row(
                        new Step(Action.SETUP, path.id()),
                        rows.size(),
                        "",
                        Wording.place(problem.scenario().network(), path),
                        List.of())));
        for (int forward = plan.steps().size(); forward > 0 && hasWayBack(problem, plan); forward--) {
            List<String> row = rows.get(forward);
            String action = row.get(5).isEmpty() ? "restore" : row.get(4).isEmpty() ? "interrupt" : "move";
            rows.add(List.of("back", Integer.toString(rows.size()), action, row.get(3), row.get(5), row.get(4), ""));
        }
        return rows;
    }

    @Override
    public Optional<Scenario> after(DefragmentationProblem problem, Defragmentation plan, int steps) {
        return Optional.of(States.after(problem.scenario(), plan.steps(), steps));
    }

    @Override
    public Optional<Storyboard> storyboard(DefragmentationProblem problem, Defragmentation plan) {
        List<Step> steps = Stream.concat(
                        plan.steps().stream(), plan.admitted().stream().map(path -> new Step(Action.SETUP, path.id())))
                .toList();
        return Optional.of(Storyboards.ofSteps(
                problem.scenario(),
                steps,
                end(problem, plan),
                "highest wavelength",
                Storyboards.highestWavelength(problem.scenario().current())));
    }

    @Override
    public Optional<Baseline> baseline(DefragmentationProblem problem) {
        return Optional.of(new Baseline(problem, "first-fit"));
    }
}
