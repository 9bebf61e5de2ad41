package org.relight.problems.assign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.network.Demand;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.LightpathFields;
import org.relight.api.network.Scenario;
import org.relight.api.network.TimeScale;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;
import org.relight.problems.Storyboards;
import org.relight.problems.Wording;

/** Ties {@link AssignmentProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = AssignmentProblem.NAME,
        description = "Route scheduled or static demands on the fewest wavelengths.",
        examples = {
            "examples/france-demands.json -o plan.json",
            "network.json demands.json --solver greedy+post-opt -o lightpaths.csv"
        })
public final class AssignmentType implements ProblemType<AssignmentProblem, Assignment> {

    @Override
    public AssignmentProblem pose(Scenario scenario, Options options) {
        return AssignmentProblem.of(scenario);
    }

    @Override
    public Map<String, Object> write(AssignmentProblem problem, Assignment plan) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Map<String, String> blocked = blocked(problem, plan);
        if (!blocked.isEmpty()) {
            fields.put("blocked", Wording.entries(blocked));
        }
        fields.put(
                "lightpaths",
                plan.lightpaths().stream().map(LightpathFields::of).toList());
        return fields;
    }

    /** A plan need not repeat which of its demands are bidirectional. */
    @Override
    public Assignment read(AssignmentProblem problem, Value document) {
        Set<String> duplex = problem.scenario().demands().stream()
                .filter(Demand::bidirectional)
                .map(Demand::id)
                .collect(Collectors.toSet());
        List<Lightpath> paths = new ArrayList<>();
        for (Value entry : document.get("lightpaths").items()) {
            Lightpath path = LightpathFields.read(entry);
            paths.add(
                    entry.find("bidirectional").isPresent()
                            ? path
                            : path.withBidirectional(duplex.contains(path.id())));
        }
        return new Assignment(paths);
    }

    @Override
    public List<String> summarize(AssignmentProblem problem, Assignment plan) {
        Map<String, String> blocked = blocked(problem, plan);
        if (blocked.isEmpty()) {
            double hops = plan.lightpaths().stream()
                    .mapToInt(path -> path.route().size() - 1)
                    .average()
                    .orElse(0);
            String routed = String.format(
                    Locale.ROOT,
                    "%s routed, over %.1f hops on average.",
                    Wording.plural(plan.lightpaths().size(), "demand"),
                    hops);
            List<Lightpath> all = Stream.concat(problem.scenario().current().stream(), plan.lightpaths().stream())
                    .toList();
            return Stream.concat(
                            Stream.of(routed),
                            Wording.upperEdge(problem.scenario().network(), all).stream())
                    .toList();
        }
        return Wording.reasons(
                "Routed: " + plan.lightpaths().size() + " of "
                        + problem.scenario().demands().size() + " demands. Blocked:",
                blocked);
    }

    @Override
    public List<List<String>> tabulate(AssignmentProblem problem, Assignment plan) {
        Map<String, Lightpath> paths = new HashMap<>();
        plan.lightpaths().forEach(path -> paths.put(path.id(), path));
        TimeScale scale = problem.scenario().timeScale();
        List<List<String>> rows = new ArrayList<>();
        Optional<FrequencyGrid> grid = problem.scenario().network().frequencies();
        rows.add(new ArrayList<>(List.of(
                "demand",
                "from",
                "to",
                "start",
                "end",
                "route",
                "wavelengths",
                "links",
                "fibres",
                "blocked because",
                "bidirectional")));
        grid.ifPresent(any -> rows.get(0).addAll(List.of("THz", "GHz")));
        for (Demand demand : problem.scenario().demands()) {
            Lightpath path = paths.getOrDefault(demand.id(), Lightpath.of(demand.id(), List.of(), List.of()));
            List<String> row = new ArrayList<>(List.of(
                    demand.id(),
                    demand.from(),
                    demand.to(),
                    scale.format(demand.start()),
                    scale.format(demand.end()),
                    String.join(" > ", path.route()),
                    Wording.list(path.wavelengths()),
                    Wording.list(path.links()),
                    Wording.list(path.fibres()),
                    path.route().isEmpty() ? reason(problem, demand) : "",
                    demand.bidirectional() ? "yes" : "no"));
            grid.ifPresent(known -> row.addAll(
                    path.route().isEmpty()
                            ? List.of("", "")
                            : List.of(
                                    Wording.exact(known.centreTHz(path.wavelengths())),
                                    Wording.exact(known.widthGHz(path.wavelengths())))));
            rows.add(row);
        }
        return rows;
    }

    private static Map<String, String> blocked(AssignmentProblem problem, Assignment plan) {
        Set<String> routed = plan.lightpaths().stream().map(Lightpath::id).collect(Collectors.toSet());
        Map<String, String> reasons = new LinkedHashMap<>();
        problem.scenario().demands().stream()
                .filter(demand -> !routed.contains(demand.id()))
                .forEach(demand -> reasons.put(demand.id(), reason(problem, demand)));
        return reasons;
    }

    private static String reason(AssignmentProblem problem, Demand demand) {
        String needed = Wording.plural(
                demand.multiplicity(), demand.contiguous() ? "adjacent free wavelength" : "free wavelength");
        return problem.obstacle(demand)
                .orElse("no route from " + demand.from() + " to " + demand.to() + " was found with " + needed);
    }

    @Override
    public Optional<Storyboard> storyboard(AssignmentProblem problem, Assignment plan) {
        return Optional.of(Storyboards.ofSchedule(problem.scenario(), plan.lightpaths()));
    }

    @Override
    public Optional<Baseline> baseline(AssignmentProblem problem) {
        return Optional.of(new Baseline(problem, "greedy"));
    }
}
