package org.relight.sld.search;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.graph.IntList;

/**
 * Demands on a fixed number of wavelengths, without a clash, and a pool of those that have no place. A step takes one
 * from the pool and puts it where that costs least: the price of the route, plus the worth of the demands that it
 * ejects into the pool. A demand gains weight each time that it has to be placed, and weights fade, so the stubborn
 * ones get the good places and the search does not cycle.
 */
abstract class Packing {
    /** Weights lose one part in this many whenever every demand has had a step on average. */
    private static final int FADE = 10;

    protected final Instance instance;
    protected final Mesh mesh;
    protected final Tariff tariff;
    protected final RandomGenerator random;

    /** The demands that the last proposal would eject. */
    protected final IntList victims = new IntList();

    protected int height;

    private final IntList pool = new IntList();
    private final int[] weight;
    private double worthFactor;
    private int gain;
    private boolean counting;
    private long steps;

    Packing(Instance instance, Tariff tariff, RandomGenerator random) {
        this.instance = instance;
        this.tariff = tariff;
        this.random = random;
        mesh = instance.mesh();
        weight = new int[instance.size()];
        vary();
    }

    /** The place of each demand, in a new array. */
    abstract @Nullable Place[] places();

    /** Takes every demand out, and makes room for the present height. */
    protected abstract void clear();

    protected abstract void put(int demand, Place place);

    protected abstract void remove(int demand);

    /** The cheapest place found for a demand, with its {@link #victims}. Null if closed wavelengths leave none. */
    protected abstract @Nullable Place propose(int demand);

    /** Called when {@link #penalty} has changed for all demands. */
    protected void repriced() {}

    /** A demand's usual gain in weight at each placing, as a part of the mean worth. */
    protected abstract double typicalGain();

    /** Scales the part of a demand's worth that it costs to eject it. */
    protected double stiffness() {
        return 1;
    }

    /** What it costs to eject a demand. */
    protected final int penalty(int demand) {
        return (counting ? 4 * Tariff.UNIT : (int) (worthFactor * tariff.worth(demand))) + weight[demand];
    }

    /** Starts over on so many wavelengths, keeping those of the places that fit. */
    final void reset(int wavelengths, @Nullable Place[] places) {
        height = wavelengths;
        clear();
        pool.clear();
        for (int demand = 0; demand < places.length; demand++) {
            Place place = places[demand];
            if (place != null && place.height() <= height) {
                put(demand, place);
            } else {
                pool.add(demand);
            }
        }
    }

    /** Says whether to aim for the fewest unplaced demands, in place of none. No step then adds to them. */
    final void setCounting(boolean on) {
        counting = on;
        repriced();
    }

    protected final boolean isCounting() {
        return counting;
    }

    final int unplaced() {
        return pool.size();
    }

    final int height() {
        return height;
    }

    final void step() {
        int demand = pool.removeUnordered(random.nextInt(pool.size()));
        weight[demand] += gain;
        victims.clear();
        Place place = propose(demand);
        if (place == null || (counting && victims.size() > 1)) {
            weight[demand] -= gain;
            pool.add(demand);
        } else {
            for (int i = 0; i < victims.size(); i++) {
                remove(victims.get(i));
                pool.add(victims.get(i));
            }
            put(demand, place);
        }
        if (++steps % (weight.length + 50) == 0) {
            fade();
        }
    }

    private void fade() {
        for (int demand = 0; demand < weight.length; demand++) {
            weight[demand] -= (weight[demand] + FADE - 1) / FADE;
        }
        if (random.nextInt(40) == 0) {
            vary();
        }
        repriced();
    }

    /** No one setting suits every network, so the search keeps trying others. */
    private void vary() {
        worthFactor = stiffness() * random.nextDouble(0.55, 0.9);
        gain = (int) (Tariff.UNIT * typicalGain() * StrictMath.pow(2, random.nextDouble(-1, 1)));
    }
}
