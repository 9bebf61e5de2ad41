package org.relight.api.transition;

import java.util.List;

/**
 * A new lightpath that has to be set up, with what stands in its way.
 *
 * @param id the new lightpath
 * @param hops the length of its route
 * @param victims the old lightpaths that hold one of its wavelengths or transceivers. It belongs to the paper's set S if
 *     there are any.
 * @param donors for each of its transceivers, the old lightpath that has it now, or an empty text
 */
public record Conflict(String id, int hops, List<String> victims, List<String> donors) {
    /** Copies the lists. */
    public Conflict {
        victims = List.copyOf(victims);
        donors = List.copyOf(donors);
    }
}
