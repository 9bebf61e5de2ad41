package org.relight.sld.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Layout;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.graph.IntList;

/**
 * Picks the wavelengths on a route that eject the least, and remembers the best of several routes. A block of adjacent
 * wavelengths is chosen exactly. Otherwise the cheapest are taken one by one. A demand that loses few of its own has
 * few to replace, so one part of its penalty is charged once, and the rest by the wavelength.
 */
final class WavelengthChoice {
    private static final long BARRED = Long.MAX_VALUE / 4;
    private static final int[] NONE = {};

    /** The part of a rival's penalty that is due with the first wavelength taken from it. */
    private static final double ONCE = 0.4;

    private final Instance instance;
    private final Mesh mesh;
    private final Layout layout;
    private final IntUnaryOperator penalty;

    /** The demands on the route at the same time, each once, and what each is still charged at. */
    private final IntList rivals = new IntList();

    private final int[] onStrand;
    private final int[] seenIn;
    private final int[] charge;
    private long[] costs = {};
    private int look;
    private int demand;
    private int[] bestRoute = NONE;
    private int[] bestWavelengths = NONE;
    private double bestCost;
    private boolean free;
    private boolean counting;

    WavelengthChoice(Instance instance, Layout layout, IntUnaryOperator penalty) {
        this.instance = instance;
        this.layout = layout;
        this.penalty = penalty;

        mesh = instance.mesh();
        seenIn = new int[instance.size()];
        charge = new int[instance.size()];
        onStrand = new int[instance.size() + 1];
    }

    /** When only the number of ejected demands counts, each is charged in full at once. */
    void start(int wanted, int height, boolean onlyCounting) {
        demand = wanted;
        counting = onlyCounting;
        bestCost = Double.POSITIVE_INFINITY;
        costs = costs.length == height ? costs : new long[height];
    }

    /** The cost of the best place so far; infinite without one. */
    double cost() {
        return bestCost;
    }

    /** Whether that place ejects nothing. */
    boolean isFree() {
        return free;
    }

    /** Says whether the route gives the best place so far. */
    boolean consider(int[] route, double price) {
        Call call = instance.call(demand);
        int reach = call.contiguous() ? call.width() : 1;
        gather(route, reach);
        for (int i = 0; i < rivals.size(); i++) {
            int rival = rivals.get(i);
            int whole = penalty.applyAsInt(rival);
            charge[rival] = reach == 1 && !counting ? (int) (ONCE * whole) : whole;
            spread(
                    rival,
                    charge[rival]
                            + (whole - charge[rival]) / instance.call(rival).width(),
                    reach);
        }
        int[] wavelengths = new int[call.width()];
        long ejected = 0;
        for (int pick = 0; pick < wavelengths.length; pick += reach) {
            int cheapest = cheapest(costs.length - reach + 1);
            ejected += cheapest < 0 ? BARRED : costs[cheapest];
            if (ejected >= BARRED / 2 || price + ejected >= bestCost) {
                return false;
            }
            for (int i = 0; i < reach; i++) {
                wavelengths[pick + i] = cheapest + i;
            }
            if (reach == 1) {
                waiveOwnersOf(cheapest);
                costs[cheapest] = BARRED;
            }
        }
        Arrays.sort(wavelengths);
        bestRoute = route;
        bestWavelengths = wavelengths;
        bestCost = price + ejected;
        free = ejected == 0;
        return true;
    }

    /** The best place, whose victims are added to the list. */
    Place best(IntList victims) {
        if (!free) {
            gather(bestRoute, 1);
            for (int i = 0; i < rivals.size(); i++) {
                for (int wavelength : bestWavelengths) {
                    if (layout.holds(rivals.get(i), wavelength)) {
                        victims.add(rivals.get(i));
                        break;
                    }
                }
            }
        }
        return new Place(bestRoute, bestWavelengths);
    }

    private void gather(int[] route, int reach) {
        look++;
        rivals.clear();
        Arrays.fill(costs, 0);
        for (int arc : route) {
            gatherOn(mesh.strand[arc], reach);
            if (mesh.second(arc, instance.call(demand).duplex()) >= 0) {
                gatherOn(mesh.opposite[arc], reach);
            }
        }
    }

    private void gatherOn(int strand, int reach) {
        BitSet closed = mesh.closed[strand];
        for (int w = closed.nextSetBit(0); w >= 0 && w < costs.length; w = closed.nextSetBit(w + 1)) {
            Arrays.fill(costs, Math.max(0, w - reach + 1), w + 1, BARRED);
        }
        for (int i = layout.rivals(strand, demand, onStrand) - 1; i >= 0; i--) {
            if (seenIn[onStrand[i]] != look) {
                seenIn[onStrand[i]] = look;
                rivals.add(onStrand[i]);
            }
        }
    }

    /** Adds to the cost of each start from which so many wavelengths would meet a rival. */
    private void spread(int rival, int amount, int reach) {
        int[] held = Objects.requireNonNull(layout.place(rival)).wavelengths;
        if (reach == 1) {
            for (int wavelength : held) {
                costs[wavelength] += amount;
            }
            return;
        }
        int next = 0;
        for (int wavelength : held) {
            for (next = Math.max(next, wavelength - reach + 1); next <= wavelength; next++) {
                costs[next] += amount;
            }
        }
    }

    private void waiveOwnersOf(int wavelength) {
        for (int i = 0; costs[wavelength] > 0 && i < rivals.size(); i++) {
            int rival = rivals.get(i);
            if (charge[rival] > 0 && layout.holds(rival, wavelength)) {
                spread(rival, -charge[rival], 1);
                charge[rival] = 0;
            }
        }
    }

    /** The lowest of the cheapest, which packs the spectrum from one end. */
    private int cheapest(int starts) {
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int start = 0; start < starts && least > 0; start++) {
            if (costs[start] < least) {
                least = costs[start];
                best = start;
            }
        }
        return best;
    }
}
