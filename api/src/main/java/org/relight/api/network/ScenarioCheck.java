package org.relight.api.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Diagnostic;
import org.relight.api.input.Origin;

/** Finds every repeated id, unknown name and unfit route of a scenario. */
final class ScenarioCheck {
    /** Spelling suggestions are slow, and nobody reads further than this. */
    private static final int MOST_FAULTS = 1000;

    private final Scenario scenario;
    private final Network network;
    private final List<Diagnostic> faults = new ArrayList<>();

    ScenarioCheck(Scenario scenario) {
        this.scenario = scenario;
        this.network = scenario.network();
    }

    void run(List<Node> nodesAsGiven) {
        each("node", nodesAsGiven, Node::id, (node, origin) -> {});
        each(
                "link",
                network.links(),
                Link::id,
                (link, origin) -> ends("Link " + link.id(), link.from(), link.to(), origin));
        // Routes over a broken network would only repeat its faults.
        BadInputException.throwIfAny(faults);
        if (nodesAsGiven.isEmpty()
                && Stream.of(scenario.current(), scenario.target(), scenario.demands(), scenario.traffic())
                        .anyMatch(part -> !part.isEmpty())) {
            throw new BadInputException(
                    scenario.origin(),
                    "There are lightpaths, demands or traffic, but no network.",
                    "Add a \"network\", or name the file that has it as one more input.");
        }
        each("current lightpath", scenario.current(), Lightpath::id, this::route);
        each("target lightpath", scenario.target(), Lightpath::id, this::route);
        each("demand", scenario.demands(), Demand::id, this::demand);
        each("period", scenario.traffic(), Traffic::period, this::traffic);
        each("connection", scenario.dependencies(), Dependency::id, (vertex, origin) -> {});
        BadInputException.throwIfAny(faults);
    }

    private <T> void each(String kind, List<T> elements, Function<T, String> idOf, BiConsumer<T, Origin> check) {
        Map<String, Origin> seen = new HashMap<>();
        for (int i = 0; i < elements.size() && faults.size() < MOST_FAULTS; i++) {
            T element = elements.get(i);
            Origin origin = scenario.originOf(element);
            String id = idOf.apply(element);
            Origin first = seen.putIfAbsent(id, origin);
            if (id.isBlank()) {
                faults.add(new Diagnostic(origin, "A " + kind + " has an empty id.", "Give it a name."));
            } else if (first != null) {
                faults.add(new Diagnostic(
                        origin,
                        "The " + kind + " \"" + id + "\" is given twice (also " + first.seenFrom(origin) + ").",
                        isOfNetwork(element) && !first.file().equals(origin.file())
                                ? "A file may repeat a " + kind + " only with the very same fields. Make the two agree."
                                : "Give each " + kind + " an id of its own, or remove the copy."));
            } else {
                try {
                    check.accept(element, origin);
                } catch (BadInputException fault) {
                    faults.addAll(fault.diagnostics());
                }
            }
        }
    }

    private static boolean isOfNetwork(Object element) {
        return element instanceof Node || element instanceof Link;
    }

    private void route(Lightpath path, Origin origin) {
        new RouteCheck(network, path, origin).fibres();
    }

    private void demand(Demand demand, Origin origin) {
        ends("Demand " + demand.id(), demand.from(), demand.to(), origin);
        if (demand.start() >= demand.end()) {
            throw new BadInputException(
                    origin,
                    "Demand " + demand.id() + " starts at "
                            + scenario.timeScale().format(demand.start()) + " and ends at "
                            + scenario.timeScale().format(demand.end()) + ".",
                    "Its \"end\" must come after its \"start\"."
                            + (scenario.timeScale() == TimeScale.CLOCK
                                    ? " For 06:00 on the next day, write 30:00."
                                    : ""));
        }
    }

    private void traffic(Traffic period, Origin origin) {
        period.demands().forEach(flow -> ends("Traffic in period " + period.period(), flow.from(), flow.to(), origin));
    }

    private void ends(String user, String from, String to, Origin origin) {
        network.requireNode(from, user, origin);
        network.requireNode(to, user, origin);
        if (from.equals(to)) {
            throw new BadInputException(origin, user + " starts and ends at " + from + ".", "Correct one of its ends.");
        }
    }
}
