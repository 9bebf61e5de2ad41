package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.problems.Wording;

/** A migration plan as a table that an operator can work through. */
final class Runbook {
    private Runbook() {}

    static List<List<String>> rows(MigrationProblem problem, MigrationPlan plan) {
        Map<String, String> current = Wording.places(problem.scenario().current());
        Map<String, String> target = Wording.places(problem.scenario().target());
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
}
