package org.relight.api.network;

import java.util.List;

/**
 * Where a {@link Lightpath} is, in the same terms as its own fields.
 *
 * @param route the nodes, from first to last
 * @param wavelengths counted from 1
 * @param links one link id a hop, or empty where the route leaves no choice
 * @param fibres one fibre number a hop, or empty for the first fibre throughout
 */
public record Placement(List<String> route, List<Integer> wavelengths, List<String> links, List<Integer> fibres) {
    /** Copies the lists. */
    public Placement {
        route = List.copyOf(route);
        wavelengths = List.copyOf(wavelengths);
        links = List.copyOf(links);
        fibres = List.copyOf(fibres);
    }
}
