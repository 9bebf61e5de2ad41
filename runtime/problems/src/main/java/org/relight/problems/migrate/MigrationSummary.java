package org.relight.problems.migrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.problems.Wording;

/** A migration plan in a few lines: how many steps of each kind, and who is down when. */
final class MigrationSummary {
    private static final int MOST_NAMED = 8;

    private MigrationSummary() {}

    static List<String> lines(MigrationPlan plan) {
        List<Step> steps = plan.steps();
        int stages = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).stage();
        List<String> lines = new ArrayList<>();
        lines.add(Wording.tally(steps, stages > 0 ? " in " + Wording.plural(stages, "stage") : ""));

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

    /** A connection with other ends in the target is allowed, but is more often a mix-up of ids. */
    static Optional<String> changedEnds(Scenario scenario) {
        Map<String, Set<String>> before = new HashMap<>();
        scenario.current().forEach(path -> before.put(path.id(), ends(path)));
        List<String> changed = scenario.target().stream()
                .filter(path -> !before.getOrDefault(path.id(), ends(path)).equals(ends(path)))
                .map(Lightpath::id)
                .toList();
        String named = String.join(", ", changed.subList(0, Math.min(MOST_NAMED, changed.size())));
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of("Check the ids: the target has other ends for "
                        + Wording.plural(changed.size(), "connection") + " (" + named + ").");
    }

    private static Set<String> ends(Lightpath path) {
        return Set.of(path.route().get(0), path.route().get(path.route().size() - 1));
    }
}
