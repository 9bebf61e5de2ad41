package org.relight.api.transition;

import java.util.List;

/**
 * The transmitters or the receivers of one node that are left to choose from, and the new lightpaths that need one.
 *
 * @param takers the ends that the target leaves open
 * @param numbers those that no other new lightpath has; at least as many as there are takers
 * @param holders for each number, the id of the old lightpath that has it now, or an empty text
 */
public record Pool(List<Port> takers, List<Integer> numbers, List<String> holders) {
    /** Copies the lists. */
    public Pool {
        takers = List.copyOf(takers);
        numbers = List.copyOf(numbers);
        holders = List.copyOf(holders);
    }
}
