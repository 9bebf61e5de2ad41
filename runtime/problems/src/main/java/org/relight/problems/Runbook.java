package org.relight.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.Playback;
import org.relight.api.migrate.Step;
import org.relight.api.network.Scenario;

/** Steps as a table that an operator can work through. */
public final class Runbook {
    private Runbook() {}

    /** The headings, then a row for each of some valid steps from a scenario's current lightpaths. */
    public static List<List<String>> rows(Scenario scenario, List<Step> steps) {
        Playback playback = new Playback(scenario);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("stage", "step", "action", "connection", "from", "to", "waited for"));
        for (Step step : steps) {
            Supplier<String> place = () -> Optional.ofNullable(playback.live().get(step.id()))
                    .map(path -> Wording.place(scenario.network(), path))
                    .orElse("");
            String from = place.get();
            Set<String> awaited = Verified.figures(
                            () -> playback.take(new Step(step.action(), step.id(), 0, step.to())))
                    .keySet();
            rows.add(row(step, rows.size(), from, place.get(), awaited));
        }
        return rows;
    }

    /** The same for a bare digraph, which has no places. */
    public static List<List<String>> rows(DependencyGraph graph, List<Step> steps) {
        List<List<String>> rows = new ArrayList<>(rows(Scenario.builder().build(), List.of()));
        for (Step step : steps) {
            int[] blockers = step.action() == Action.INTERRUPT ? new int[0] : graph.blockers(graph.indexOf(step.id()));
            rows.add(row(
                    step,
                    rows.size(),
                    "",
                    "",
                    Arrays.stream(blockers).mapToObj(graph::id).toList()));
        }
        return rows;
    }

    /** One row. */
    public static List<String> row(Step step, int number, String from, String to, Collection<String> awaited) {
        String stage = step.stage() > 0 ? Integer.toString(step.stage()) : "";
        return List.of(
                stage,
                Integer.toString(number),
                step.action().toString(),
                step.id(),
                from,
                to,
                String.join(", ", awaited));
    }
}
