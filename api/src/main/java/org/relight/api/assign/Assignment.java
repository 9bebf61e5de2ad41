package org.relight.api.assign;

import java.util.List;
import org.relight.api.network.Lightpath;

/**
 * A route and wavelengths for demands.
 *
 * @param lightpaths each with the id of its demand. A demand that has none is blocked.
 */
public record Assignment(List<Lightpath> lightpaths) {
    /** Copies the list. */
    public Assignment {
        lightpaths = List.copyOf(lightpaths);
    }
}
