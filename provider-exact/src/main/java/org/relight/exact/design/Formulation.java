package org.relight.exact.design;

import org.relight.api.design.Metric;
import org.relight.toolkit.design.Plant;

/** The models of a design, each a relaxation of the next. */
enum Formulation {
    /** See {@link HopLighting}. */
    LOADING("network-loading model"),
    /** The paper's lower bound. */
    CONVERTING("model with wavelength conversion"),
    /** The paper's model. */
    WHOLE("whole model");

    private final String words;

    Formulation(String words) {
        this.words = words;
    }

    /** Whether it has a figure for a metric. */
    boolean expresses(Metric metric) {
        return this != LOADING || metric.isWhole();
    }

    /** About how many variables it has for some periods. */
    long variables(Plant plant, int periods) {
        double n = plant.nodes();
        double waves = this == WHOLE ? plant.grid : 1;
        double cells = this == LOADING ? plant.arcs() : n * plant.arcs() * waves;
        double flows = this == LOADING ? n * plant.arcs() : n * (n - 1) * (n - 1);
        double counts = this == LOADING ? 0 : n * (n - 1) * (waves + 1);
        double changes = periods == 1
                ? 0
                : (plant.minds(Metric.LIGHTPATH_CHANGES) ? cells : 0)
                        + (plant.minds(Metric.ROUTING_CHANGES) ? flows : 0);
        return (long) (periods * (cells + flows + counts + changes));
    }

    @Override
    public String toString() {
        return words;
    }
}
