package org.relight.api.transition;

import java.util.List;
import java.util.Map;
import org.relight.api.migrate.Step;

/**
 * The steps of a transition.
 *
 * @param steps teardowns of old lightpaths and setups of new ones, in order
 * @param transceivers the number chosen for each end that the target leaves open
 */
public record TransitionPlan(List<Step> steps, Map<Port, Integer> transceivers) {
    /** Copies both. */
    public TransitionPlan {
        steps = List.copyOf(steps);
        transceivers = Map.copyOf(transceivers);
    }
}
