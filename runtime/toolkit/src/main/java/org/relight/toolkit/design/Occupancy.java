package org.relight.toolkit.design;

import java.util.Arrays;
import java.util.BitSet;

/** Which wavelengths are still free on some fibre of each arc. */
public final class Occupancy {
    private final Plant plant;
    private final int[][] used;
    private final BitSet[] full;
    private final BitSet scratch = new BitSet();

    /** A network without lightpaths. */
    public Occupancy(Plant plant) {
        this.plant = plant;
        used = new int[plant.arcs()][0];
        full = new BitSet[plant.arcs()];
        for (int arc = 0; arc < full.length; arc++) {
            full[arc] = new BitSet();
            plant.link(arc).reserved().stream().filter(w -> w <= plant.grid).forEach(full[arc]::set);
        }
    }

    /** The wavelengths that an arc has no more of. Not to be changed. */
    public BitSet full(int arc) {
        return full[arc];
    }

    /** Whether a lightpath can be added. */
    public boolean fits(Light light) {
        for (int arc : light.route().arcs) {
            if (full[arc].get(light.wavelength())) {
                return false;
            }
        }
        return true;
    }

    /** The lowest wavelength that is free all along a route; 0 if there is none. */
    public int lowest(Route route) {
        scratch.clear();
        for (int arc : route.arcs) {
            scratch.or(full[arc]);
        }
        int wavelength = scratch.nextClearBit(1);
        return wavelength <= plant.grid ? wavelength : 0;
    }

    /** Adds a lightpath that fits, or takes one away with a count of -1. */
    public void add(Light light, int count) {
        int wavelength = light.wavelength();
        for (int arc : light.route().arcs) {
            if (used[arc].length <= wavelength) {
                used[arc] = Arrays.copyOf(used[arc], 2 * wavelength);
            }
            used[arc][wavelength] += count;
            full[arc].set(wavelength, used[arc][wavelength] >= plant.link(arc).fibres());
        }
    }
}
