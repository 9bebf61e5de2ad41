package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.problems.Wording;

/** A migration plan as a table that an operator can work through. */
final class Runbook {
    private Runbook() {}

    static List<List<String>> rows(MigrationProblem problem, MigrationPlan plan) {
        Map<String, String> current = places(problem.scenario().current());
        Map<String, String> target = places(problem.scenario().target());
        DependencyGraph graph = problem.graph();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("stage", "step", "action", "connection", "from", "to", "waited for"));
        for (Step step : plan.steps()) {
            boolean lights = step.action() != Action.INTERRUPT && step.action() != Action.TEARDOWN;
            String blockers = Arrays.stream(graph.blockers(graph.indexOf(step.id())))
                    .mapToObj(graph::id)
                    .collect(Collectors.joining(", "));
            rows.add(List.of(
                    step.stage() > 0 ? Integer.toString(step.stage()) : "",
                    Integer.toString(rows.size()),
                    step.action().toString(),
                    step.id(),
                    step.action() == Action.RESTORE ? "" : current.getOrDefault(step.id(), ""),
                    lights ? target.getOrDefault(step.id(), "") : "",
                    lights ? blockers : ""));
        }
        return rows;
    }

    private static Map<String, String> places(List<Lightpath> paths) {
        Map<String, String> places = new HashMap<>();
        for (Lightpath path : paths) {
            StringJoiner place = new StringJoiner("; ");
            place.add(String.join(" > ", path.route()));
            addList(place, "wavelength", path.wavelengths());
            addList(place, "link", path.links());
            addList(place, "fibre", path.fibres());
            path.transmitter().ifPresent(number -> place.add("transmitter " + number));
            path.receiver().ifPresent(number -> place.add("receiver " + number));
            places.put(path.id(), place.toString());
        }
        return places;
    }

    private static void addList(StringJoiner place, String noun, List<?> items) {
        if (!items.isEmpty()) {
            place.add(noun + (items.size() > 1 ? "s " : " ") + Wording.list(items));
        }
    }
}
