package org.relight.formats.optical;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.api.network.Demand;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;

/** Reads GNPy's path requests as demands for adjacent slots in both directions, which is what GNPy would reserve. */
@Component
public final class GnpyRequestReader implements ScenarioReader {
    private static final double CARRIER_BPS = 100e9;
    private static final double WIDTH_STEP_HZ = 12.5e9;

    private static Optional<List<Value>> requests(Source source) {
        return Yang.root(source, "path-request", "services/path-request");
    }

    @Override
    public String format() {
        return "a GNPy network, request or response";
    }

    @Override
    public boolean recognises(Source source) {
        return requests(source).isPresent();
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        List<Value> requests = requests(source).orElseThrow();
        Origin file = new Origin(source.name(), 0);
        if (Yang.root(source, "synchronization", "services/synchronization")
                .filter(list -> !list.isEmpty())
                .isPresent()) {
            scenario.note("Its \"synchronization\", which asks for disjoint routes, is not honoured.");
        }
        scenario.declare(Scenario.Part.DEMANDS).later(ScenarioBuilder.Turn.REQUESTS, () -> {
            GnpyNames names = new GnpyNames(scenario.networkSoFar(), file);
            FrequencyGrid grid = Imports.grid(scenario, new DoubleSummaryStatistics());
            Set<String> lit =
                    scenario.currentSoFar().stream().map(Lightpath::id).collect(Collectors.toSet());
            List<Value> open = requests.stream()
                    .filter(request -> !lit.contains(id(request)))
                    .toList();
            note(
                    scenario,
                    "These requests are lit already, and are no demands",
                    requests,
                    request -> lit.contains(id(request)));
            note(
                    scenario,
                    "The route constraints of these requests are not honoured",
                    open,
                    request -> !Yang.list(request, "explicit-route-objects", "route-object-include-exclude")
                            .isEmpty());
            note(
                    scenario,
                    "The fixed frequencies of these requests are not honoured",
                    open,
                    request -> slots(request).stream()
                            .anyMatch(slot -> slot.find("N").isPresent()));
            note(
                    scenario,
                    "These requests give no width, and get one \"spacing\" for each 100 Gb/s",
                    open,
                    request -> !hasWidth(request));
            Faults faults = new Faults();
            open.forEach(request -> faults.attempt(() -> scenario.at(request.origin())
                    .demand(new Demand(
                            id(request),
                            names.node(request.get("source")),
                            names.node(request.get("destination")),
                            Double.NEGATIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            (int) Math.max(1, Math.ceil(widthHz(request) / 1e9 / grid.slotGHz() - 1e-9)),
                            true,
                            true))));
            faults.throwIfAny();
        });
    }

    private static void note(ScenarioBuilder scenario, String text, List<Value> requests, Predicate<Value> test) {
        Imports.note(
                scenario,
                text,
                requests.stream().filter(test).map(GnpyRequestReader::id).toList());
    }

    private static String id(Value request) {
        return request.get("request-id").text();
    }

    private static List<Value> slots(Value request) {
        return Yang.list(request, "path-constraints", "te-bandwidth", "effective-freq-slot");
    }

    private static boolean hasWidth(Value request) {
        return !slots(request).isEmpty()
                && slots(request).stream().allMatch(slot -> slot.find("M").isPresent());
    }

    /** The bit rate of a transceiver's mode is in GNPy's equipment library, which is not at hand. */
    private static double widthHz(Value request) {
        if (hasWidth(request)) {
            return WIDTH_STEP_HZ
                    * slots(request).stream()
                            .mapToDouble(slot -> slot.get("M").integer(1))
                            .sum();
        }
        Value wanted = Yang.get(request, "path-constraints", "te-bandwidth");
        double carriers =
                Math.max(1, Math.ceil(wanted.findAmount("path_bandwidth").orElse(0) / CARRIER_BPS));
        return carriers * WIDTH_STEP_HZ * Math.ceil(wanted.get("spacing").amount() / WIDTH_STEP_HZ);
    }
}
