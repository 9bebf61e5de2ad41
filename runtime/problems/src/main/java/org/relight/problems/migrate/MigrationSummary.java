package org.relight.problems.migrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relight.api.input.BadInputException;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.problems.Wording;
import org.relight.toolkit.relocate.Journey;
import org.relight.toolkit.relocate.Sequencer;

/** What a user should know about a migration beside its steps. */
final class MigrationSummary {
    private static final int MOST_NAMED = 8;

    /** The summary comes after the time limit, and on a large network each try takes milliseconds. */
    private static final int MOST_TRIED = 100;

    private MigrationSummary() {}

    /** Tries to park the connections that the plan interrupts. */
    static Optional<String> savedByDetours(MigrationProblem problem, MigrationPlan plan) {
        int total = problem.interruptions(plan).length;
        if (total == 0 || problem.scenario().has(Scenario.Part.DEPENDENCIES)) {
            return Optional.empty();
        }
        try {
            problem.scenario().requireMovable();
        } catch (BadInputException unfit) {
            return Optional.empty();
        }
        Journey journey = Journey.of(problem);
        Sequencer run = new Sequencer(journey);
        int[] tried = Arrays.copyOf(journey.interrupted(plan), Math.min(total, MOST_TRIED));
        boolean arrived = run.force(tried, total, () -> false);
        int saved = tried.length - run.interruptions();
        if (saved == 0 || (!arrived && tried.length == total)) {
            return Optional.empty();
        }
        return Optional.of("With --detours, " + (saved == total ? "none" : "at least " + saved + " fewer")
                + " would be interrupted.");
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
