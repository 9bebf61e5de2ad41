package org.relight.heuristics.groom;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.relight.api.design.Metric;
import org.relight.toolkit.design.Plant;

/**
 * What a unit of each metric costs in the energy of the search. The first objective weighs 1, each later one a fraction of
 * the one before, and a cap adds a weight that follows whether it is met.
 */
final class Weights {
    /** Traffic pays so many times for the lightpaths that it fills, which keeps detours from eating spare capacity. */
    private static final double THRIFT = 4;

    private static final double SPLIT = 0.005;
    private static final double AFTER_WHOLE = 0.2;
    private static final double AFTER_FRACTIONAL = 0.002;
    private static final double LEAST_SURCHARGE = 0.01;
    private static final double MOST_SURCHARGE = 1000;

    /** The smallest weight of any objective. */
    final double finest;

    /** A wavelength-link. */
    double link;

    /** A lightpath above the link load that is aimed at. */
    double crowding;

    /** A changed wavelength-link. */
    double change;

    /** A unit of traffic on a link. */
    double haulage;

    /** A unit of traffic on a lightpath. */
    double hop;

    /** A unit of changed traffic. */
    double rerouting;

    /** A ride, so that traffic is not split for nothing. */
    final double split;

    private final long capacity;
    private final Map<Metric, Double> base = new EnumMap<>(Metric.class);
    private final Map<Metric, Double> surcharge = new EnumMap<>(Metric.class);

    Weights(Plant plant) {
        capacity = plant.capacity;
        Set<Metric> order = new LinkedHashSet<>(plant.problem.metrics());
        order.add(Metric.WAVELENGTH_LINKS);
        double weight = 1;
        for (Metric metric : order) {
            base.put(metric, weight);
            // One change can save a wavelength-link in every period.
            weight *= metric == Metric.LIGHTPATH_CHANGES
                    ? Math.min(AFTER_WHOLE, 0.5 / plant.periods())
                    : metric.isWhole() ? AFTER_WHOLE : AFTER_FRACTIONAL;
        }
        finest = Collections.min(base.values());
        split = SPLIT * finest;
        plant.problem.caps().keySet().forEach(metric -> surcharge.put(metric, LEAST_SURCHARGE));
        derive();
    }

    /** Scales the weight of a cap. */
    void scale(Metric capped, double factor) {
        surcharge.computeIfPresent(
                capped, (key, old) -> Math.max(LEAST_SURCHARGE, Math.min(MOST_SURCHARGE, old * factor)));
        derive();
    }

    private void derive() {
        link = of(Metric.WAVELENGTH_LINKS);
        crowding = of(Metric.MAX_LINK_LOAD);
        change = of(Metric.LIGHTPATH_CHANGES);
        haulage = THRIFT * link / (double) capacity;
        hop = 4 * of(Metric.HOPS) / (double) capacity;
        rerouting = 4 * of(Metric.ROUTING_CHANGES) / (double) capacity;
    }

    private double of(Metric metric) {
        return base.getOrDefault(metric, 0.0) + surcharge.getOrDefault(metric, 0.0);
    }
}
