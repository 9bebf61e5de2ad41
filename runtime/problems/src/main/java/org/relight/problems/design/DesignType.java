package org.relight.problems.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Flow;
import org.relight.api.design.Metric;
import org.relight.api.design.Period;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.input.Value;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.LightpathFields;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.ProblemProperties;
import org.relight.api.problem.ProblemType;
import org.relight.api.problem.Storyboard;
import org.relight.problems.StepFields;
import org.relight.problems.Storyboards;
import org.relight.problems.Verified;
import org.relight.problems.Wording;

/** Ties {@link DesignProblem} to the command line and to plan files. */
@Component
@ProblemProperties(
        name = DesignProblem.NAME,
        description = "Choose lightpaths and routing for traffic that changes from period to period.",
        options = {
            "objective=wavelength-links: In order of priority, with commas between: wavelength-links, max-link-load,"
                    + " hops, lightpath-changes, routing-changes. Wavelength-links break the last ties.",
            "max...=: A cap, as METRIC=N, or a ceiling on the load of lightpaths, as utilisation=80%.",
            "capacity=: The Gb/s of one wavelength, in place of the network's.",
            "steps=false: Add the order of teardowns and setups between the periods.",
            "tradeoff=false: Add the curve of wavelength-links against lightpath changes."
        },
        examples = {
            "examples/france-traffic.json -o plan.json",
            "case.json --objective wavelength-links,lightpath-changes --max utilisation=80% --steps",
            "case.json --max lightpath-changes=40"
        })
public final class DesignType implements ProblemType<DesignProblem, Design> {
    private static final Pattern CAP = Pattern.compile("([a-z-]+)\\s*=\\s*(\\d{1,15}(?:\\.\\d+)?|\\.\\d+)\\s*(%?)");
    private static final Set<String> PERIOD = Set.of("period", "figures", "steps", "lightpaths", "flows");

    @Override
    public DesignProblem pose(Scenario scenario, Options options) {
        Scenario given =
                options.has("capacity") ? scenario.withCapacityGbps(options.number("capacity", 0.01, 1e9)) : scenario;
        List<Metric> metrics =
                new ArrayList<>(Arrays.stream(options.text("objective").split(",", -1))
                        .map(word -> Metric.parse(word.strip()))
                        .toList());
        // Every other metric is indifferent to lightpaths that carry nothing.
        if (!metrics.contains(Metric.WAVELENGTH_LINKS)) {
            metrics.add(Metric.WAVELENGTH_LINKS);
        }
        if (options.isOn("tradeoff") && !metrics.contains(Metric.LIGHTPATH_CHANGES)) {
            metrics.add(Metric.LIGHTPATH_CHANGES);
        }
        DesignProblem problem = DesignProblem.of(given).minimising(metrics);
        for (String cap : options.texts("max")) {
            problem = capped(problem, cap);
        }
        problem = options.isOn("steps") ? problem.withSteps() : problem;
        return options.isOn("tradeoff") ? problem.withTradeoff() : problem;
    }

    private static DesignProblem capped(DesignProblem problem, String cap) {
        Matcher parts = CAP.matcher(cap);
        boolean ceiling = cap.matches("utili[sz]ation\\b.*");
        if (!parts.matches() || (!ceiling && !parts.group(3).isEmpty())) {
            throw new BadInputException(
                    "\"" + cap + "\" is no cap.", "Write it like lightpath-changes=40 or utilisation=80%.");
        }
        double most = Double.parseDouble(parts.group(2));
        return ceiling
                ? problem.withUtilisation(parts.group(3).isEmpty() ? most : most / 100)
                : problem.capped(Metric.parse(parts.group(1)), most);
    }

    @Override
    public Map<String, Object> write(DesignProblem problem, Design plan) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (!plan.tradeoff().isEmpty()) {
            fields.put(
                    "tradeoff",
                    plan.tradeoff().stream()
                            .map(point -> new TreeMap<>(Map.of(
                                    Metric.LIGHTPATH_CHANGES.toString(), point.lightpathChanges(),
                                    Metric.WAVELENGTH_LINKS.toString(), point.wavelengthLinks())))
                            .toList());
        }
        List<Map<String, Double>> figures = figures(problem, plan);
        List<Map<String, Object>> periods = new ArrayList<>();
        for (Period period : plan.periods()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("period", problem.scenario().traffic().get(periods.size()).period());
            entry.put("figures", figures.get(periods.size()));
            period.steps()
                    .ifPresent(steps -> entry.put(
                            "steps", steps.stream().map(StepFields::of).toList()));
            entry.put(
                    "lightpaths",
                    period.lightpaths().stream().map(LightpathFields::of).toList());
            entry.put("flows", period.flows().stream().map(DesignType::fields).toList());
            periods.add(entry);
        }
        fields.put("periods", periods);
        return fields;
    }

    private static Map<String, Object> fields(Flow flow) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("via", flow.via());
        fields.put("gbps", flow.gbps());
        return fields;
    }

    private static List<Map<String, Double>> figures(DesignProblem problem, Design plan) {
        return Verified.figures(() -> problem.replayPeriods(plan));
    }

    @Override
    public Design read(DesignProblem problem, Value document) {
        List<Period> periods = new ArrayList<>();
        for (Value period : document.get("periods").items()) {
            periods.add(new Period(
                    period.allowOnly(PERIOD).get("lightpaths").items().stream()
                            .map(LightpathFields::read)
                            .toList(),
                    period.get("flows").items().stream()
                            .map(flow -> new Flow(
                                    flow.get("via").texts(), flow.get("gbps").number()))
                            .toList(),
                    period.find("steps").map(any -> StepFields.read(period, Set.of()))));
        }
        return new Design(
                periods,
                document.find("tradeoff").map(Value::items).orElse(List.of()).stream()
                        .map(point -> new Design.Point(
                                point.get(Metric.LIGHTPATH_CHANGES.toString()).integer(0),
                                point.get(Metric.WAVELENGTH_LINKS.toString()).integer(0)))
                        .toList());
    }

    @Override
    public List<String> summarize(DesignProblem problem, Design plan) {
        List<Map<String, Double>> figures = figures(problem, plan);
        Function<Object, DoubleSummaryStatistics> of = name -> figures.stream()
                .mapToDouble(period -> period.getOrDefault(name.toString(), 0.0))
                .summaryStatistics();
        List<String> lines = new ArrayList<>();
        lines.add("Summed over " + Wording.plural(figures.size(), "period") + ": "
                + Arrays.stream(Metric.values())
                        .map(metric ->
                                metric + " " + Wording.number(of.apply(metric).getSum()))
                        .collect(Collectors.joining(", "))
                + ".");
        lines.add("At most " + Wording.plural((long) of.apply("lightpaths").getMax(), "lightpath")
                + " in a period, the fullest at "
                + Wording.number(100 * of.apply(DesignProblem.UTILISATION).getMax()) + "%.");
        problem.caps().forEach((metric, cap) -> {
            if (of.apply(metric).getSum() > cap + DesignProblem.TOLERANCE) {
                lines.add("It exceeds the cap of " + Wording.number(cap) + " on " + metric + ".");
            }
        });
        List<Step> steps = plan.periods().stream()
                .flatMap(period -> period.steps().orElse(List.of()).stream())
                .toList();
        if (plan.periods().stream().anyMatch(period -> period.steps().isPresent())) {
            lines.add(Wording.tally(steps, " between the periods"));
        }
        if (!plan.tradeoff().isEmpty()) {
            lines.add("The trade-off. Get one of its designs with --max lightpath-changes=N.");
            lines.add("  lightpath-changes  wavelength-links");
            plan.tradeoff()
                    .forEach(point -> lines.add(String.format(
                            Locale.ROOT, "  %17d  %16d", point.lightpathChanges(), point.wavelengthLinks())));
        }
        return lines;
    }

    @Override
    public List<List<String>> tabulate(DesignProblem problem, Design plan) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("period", "item", "lightpath", "place", "gbps")));
        Map<String, String> before =
                Wording.places(problem.scenario().network(), problem.initial().orElse(List.of()));
        for (int t = 0; t < plan.periods().size(); t++) {
            Period period = plan.periods().get(t);
            String name = problem.scenario().traffic().get(t).period();
            Map<String, String> places = Wording.places(problem.scenario().network(), period.lightpaths());
            for (Step step : period.steps().orElse(List.of())) {
                String place = (step.action() == Action.SETUP ? places : before).getOrDefault(step.id(), "");
                rows.add(List.of(name, step.action().toString(), step.id(), place, ""));
            }
            period.lightpaths()
                    .forEach(path ->
                            rows.add(List.of(name, "lightpath", path.id(), places.getOrDefault(path.id(), ""), "")));
            period.flows()
                    .forEach(flow -> rows.add(
                            List.of(name, "flow", "", String.join(" > ", flow.via()), Wording.exact(flow.gbps()))));
            before = places;
        }
        return rows;
    }

    @Override
    public Optional<Storyboard> storyboard(DesignProblem problem, Design plan) {
        Map<String, List<Lightpath>> periods = new LinkedHashMap<>();
        plan.periods()
                .forEach(period -> periods.put(
                        problem.scenario().traffic().get(periods.size()).period(), period.lightpaths()));
        return Optional.of(Storyboards.ofPeriods(problem.initial().orElse(List.of()), periods));
    }

    @Override
    public Optional<Baseline> baseline(DesignProblem problem) {
        return Optional.of(new Baseline(problem, "greedy"));
    }
}
