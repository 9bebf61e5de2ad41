package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.Step;

/** A migration plan in a few lines: how many steps of each kind, and who is down when. */
final class MigrationSummary {
    private static final int MOST_NAMED = 8;

    private MigrationSummary() {}

    static List<String> lines(MigrationPlan plan) {
        List<Step> steps = plan.steps();
        if (steps.isEmpty()) {
            return List.of("Nothing has to change.");
        }
        Map<Action, Integer> counts = new TreeMap<>();
        steps.forEach(step -> counts.merge(step.action(), 1, Integer::sum));
        StringJoiner kinds = new StringJoiner(", ");
        counts.forEach((action, count) -> kinds.add(count + " " + action));
        int stages = steps.get(steps.size() - 1).stage();
        List<String> lines = new ArrayList<>();
        lines.add(plural(steps.size(), "step") + (stages > 0 ? " in " + plural(stages, "stage") : "") + ": " + kinds
                + ".");

        Map<String, String> outages = new LinkedHashMap<>();
        for (int number = 1; number <= steps.size(); number++) {
            Step step = steps.get(number - 1);
            if (step.action() == Action.INTERRUPT) {
                outages.put(step.id(), " is down from step " + number);
            } else if (step.action() == Action.RESTORE) {
                outages.merge(step.id(), " to step " + number, String::concat);
            }
        }
        if (outages.isEmpty()) {
            lines.add("No connection is interrupted.");
        } else if (outages.size() <= MOST_NAMED) {
            outages.forEach((id, span) -> lines.add("  " + id + span));
        }
        return lines;
    }

    private static String plural(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
