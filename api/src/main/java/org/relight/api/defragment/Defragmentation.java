package org.relight.api.defragment;

import java.util.List;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;

/**
 * A plan that rearranges a live network.
 *
 * @param steps moves, interruptions and restorations. Each move and restoration says where to.
 * @param admitted the lightpaths of demands, with their ids, to be lit after the last step
 */
public record Defragmentation(List<Step> steps, List<Lightpath> admitted) {
    /** Copies the lists. */
    public Defragmentation {
        steps = List.copyOf(steps);
        admitted = List.copyOf(admitted);
    }
}
