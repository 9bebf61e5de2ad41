package org.relight.exact.design;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;

/**
 * Lightpaths of one hop only, which makes the problem one of network loading. Any design splits into such lightpaths at no
 * cost in wavelength-links, link load or changes, so this is a relaxation, and exact where transceivers are unlimited.
 */
final class HopLighting implements Lighting {
    private final Plant plant;
    private final List<MPVariable> counts = new ArrayList<>();

    HopLighting(Program program, Plant plant, int period, List<Light> start) {
        this.plant = plant;
        double[] values = cells(start);
        for (int arc = 0; arc < plant.arcs(); arc++) {
            counts.add(program.integer("y_" + period + "_" + arc, plant.room[arc], values[arc]));
        }
    }

    @Override
    public Edges edges() {
        return Edges.arcs(plant);
    }

    @Override
    public MPVariable count(int edge) {
        return counts.get(edge);
    }

    @Override
    public Program.Sum load(int arc) {
        return Program.Sum.of(counts.get(arc));
    }

    @Override
    public List<MPVariable> cells() {
        return counts;
    }

    @Override
    public double[] cells(List<Light> lights) {
        return Arrays.stream(new Outline(lights, List.of()).loads(plant))
                .asDoubleStream()
                .toArray();
    }

    @Override
    public List<Light> lights() {
        List<Light> lights = new ArrayList<>();
        for (int arc = 0; arc < plant.arcs(); arc++) {
            lights.addAll(Collections.nCopies(
                    (int) Math.round(counts.get(arc).solutionValue()), new Light(plant.route(arc), 0)));
        }
        return lights;
    }
}
