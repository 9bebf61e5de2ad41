package org.relight.toolkit.design;

import java.util.Arrays;
import java.util.List;
import org.relight.api.design.Metric;

/**
 * The lightpaths and the traffic of one period. The lists are not to be changed.
 *
 * @param lights the lightpaths
 * @param hauls the traffic on them
 */
public record Outline(List<Light> lights, List<Haul> hauls) {
    /** The figure of a metric that does not span periods. */
    public double figure(Metric metric, Plant plant, int period) {
        return switch (metric) {
            case WAVELENGTH_LINKS -> Arrays.stream(loads(plant)).sum();
            case MAX_LINK_LOAD -> Arrays.stream(loads(plant)).max().orElse(0);
            case HOPS ->
                hauls.stream()
                                .mapToDouble(haul -> haul.amount * (haul.via.length - 1.0))
                                .sum()
                        / plant.traffic(period).total;
            default -> throw new IllegalArgumentException(metric + " is no figure of one period.");
        };
    }

    /** The lightpaths on each arc. */
    public int[] loads(Plant plant) {
        int[] loads = new int[plant.arcs()];
        for (Light light : lights) {
            for (int arc : light.route().arcs) {
                loads[arc]++;
            }
        }
        return loads;
    }
}
