package org.relight.problems;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relight.api.input.BadInputException;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** The network part of the way through a valid plan. */
public final class States {
    private States() {}

    /**
     * The scenario with the current lightpaths as the first so many steps leave them. A connection that is down then is a
     * setup if the scenario has a target, and otherwise one of its demands.
     */
    public static Scenario after(Scenario scenario, List<Step> steps, int count) {
        if (count > steps.size()) {
            throw new BadInputException(
                    "The plan has no step " + count + ".", "Give a step from 0 to " + steps.size() + ".");
        }
        if (!scenario.has(Scenario.Part.CURRENT)) {
            throw new BadInputException("A bare digraph has no state to write.", "Give the network and both routings.");
        }
        Map<String, Lightpath> target = new HashMap<>();
        scenario.target().forEach(path -> target.put(path.id(), path));
        Map<String, Lightpath> paths = new LinkedHashMap<>();
        scenario.current().forEach(path -> paths.put(path.id(), path));
        Set<String> dark = new HashSet<>();
        for (Step step : steps.subList(0, count)) {
            if (step.action() == Action.INTERRUPT || step.action() == Action.TEARDOWN) {
                dark.add(step.id());
            } else {
                dark.remove(step.id());
                paths.compute(
                        step.id(),
                        (id, old) -> old != null && step.to().isPresent()
                                ? old.at(step.to().get())
                                : arrived(old, target.get(id)));
            }
        }
        ScenarioBuilder state = scenario.toBuilder(Scenario.Part.CURRENT).declare(Scenario.Part.CURRENT);
        for (Lightpath path : paths.values()) {
            if (!dark.contains(path.id())) {
                state.current(path);
            } else if (!scenario.has(Scenario.Part.TARGET)) {
                state.demand(Demand.of(path));
            }
        }
        return state.build();
    }

    /** A mark of priority on either side counts. */
    private static @Nullable Lightpath arrived(@Nullable Lightpath old, @Nullable Lightpath target) {
        return target != null && old != null && old.priority() ? target.withPriority(true) : target;
    }
}
