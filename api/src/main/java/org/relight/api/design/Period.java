package org.relight.api.design;

import java.util.List;
import java.util.Optional;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;

/**
 * The state of the network in one period.
 *
 * @param lightpaths each one-way and on one wavelength. Those with the same ends pool their capacity.
 * @param flows how the traffic is carried
 * @param steps the teardowns and setups that lead here from the state before, if they were worked out
 */
public record Period(List<Lightpath> lightpaths, List<Flow> flows, Optional<List<Step>> steps) {
    /** Copies the lists. */
    public Period {
        lightpaths = List.copyOf(lightpaths);
        flows = List.copyOf(flows);
        steps = steps.map(List::copyOf);
    }

    /** A period without steps. */
    public Period(List<Lightpath> lightpaths, List<Flow> flows) {
        this(lightpaths, flows, Optional.empty());
    }
}
