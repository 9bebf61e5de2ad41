package org.relight.heuristics.defragment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.relocate.Holdings;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/**
 * Finds the cheapest spot for a connection: the price of its route, plus the worth of all that it ejects. On one route all
 * wavelengths are priced in one sweep, since each connection there adds its worth to a range of first wavelengths.
 */
final class Placer {

    /** The price of a wavelength on an empty strand, and what a full one adds. */
    private static final double HOP = 0.3;

    private static final double CROWD = 1;
    private static final int GAPS = 4;

    /** The number of wavelengths that may be used. */
    int ceiling;

    /** What it costs, for each wavelength, to eject a connection that has not moved. It is also the gain of going home. */
    double homesickness;

    final Stakes stakes;

    private final Site site;
    private final Holdings holdings;
    private final Routes routes;
    private final FirstFit firstFit;
    private final RandomGenerator random;

    private final double[] steps;
    private final int[] seenIn;
    private final IntList rivals = new IntList();
    private final IntToDoubleFunction prices = this::price;
    private int sweep;
    private double least;
    private int bestStart;

    Placer(Site site, Holdings holdings, RandomGenerator random) {
        this.site = site;
        this.holdings = holdings;
        this.random = random;
        routes = new Routes(site, random);
        firstFit = site.firstFit(holdings);
        stakes = new Stakes(site, holdings);
        steps = new double[site.grid + 1];
        seenIn = new int[site.size()];
        ceiling = site.grid;
    }

    boolean isHome(int connection) {
        Spot home = site.home(connection);
        return home != null && home.equals(holdings.spot(connection));
    }

    /** The home of a connection, if it may be there. */
    @Nullable
    Spot openHome(int connection) {
        Spot home = site.home(connection);
        return home != null && home.place.height() <= ceiling && !site.isDrained(home) ? home : null;
    }

    /**
     * The cheapest spot for a connection that has none; null if it can have none.
     *
     * @param thorough whether to look for a free place on any route, not only on the known ones
     */
    @Nullable
    Spot cheapest(int connection, boolean thorough) {
        int width = site.call(connection).width();
        Spot best = openHome(connection);
        least = Stakes.FORBIDDEN / 2;
        if (best != null) {
            least = cost(best, connection) - width * homesickness;
        }
        Spot bestRoute = null;
        List<Spot> known = width > ceiling ? List.of() : routes.of(connection, prices);
        for (int i = 0; i < known.size(); i++) {
            bestRoute = sweep(known.get(i), width) ? known.get(i) : bestRoute;
        }
        if (bestRoute != null) {
            best = new Spot(
                    new Place(
                            bestRoute.place.arcs,
                            IntStream.range(bestStart, bestStart + width).toArray()),
                    bestRoute.strands);
        }
        Place free = thorough && (best == null || holdings.rival(best, connection) >= 0)
                ? firstFit.findShort(connection, ceiling, GAPS)
                : null;
        Spot elsewhere = free == null ? null : site.spot(connection, free);
        return elsewhere != null && cost(elsewhere, connection) < least ? elsewhere : best;
    }

    private double price(int strand) {
        double full = (double) holdings.load(strand) / ceiling;
        double squared = full * full;
        return HOP + CROWD * squared * squared * squared;
    }

    private double routeCost(Spot spot, int width) {
        double cost = 0;
        for (int strand : spot.strands) {
            cost += price(strand);
        }
        return cost * width * spot.place.arcs.length / spot.strands.length;
    }

    private double cost(Spot spot, int connection) {
        double cost = routeCost(spot, spot.place.wavelengths.length);
        rivals.clear();
        holdings.addRivals(spot, connection, rivals);
        for (int i = 0; i < rivals.size(); i++) {
            cost += stakes.of(rivals.get(i), ceiling, homesickness);
        }
        return cost;
    }

    /** Prices all first wavelengths of a route, and says whether one is the cheapest so far. */
    private boolean sweep(Spot route, int width) {
        double base = routeCost(route, width);
        if (base >= least) {
            return false;
        }
        sweep++;
        Arrays.fill(steps, 0, ceiling + 1, 0);
        for (int strand : route.strands) {
            int[] holder = holdings.holder[strand];
            for (int wavelength = 0; wavelength < ceiling; wavelength++) {
                if (holder[wavelength] >= 0 && seenIn[holder[wavelength]] != sweep) {
                    charge(holder[wavelength], width);
                }
            }
            BitSet closed = site.mesh.closed[strand];
            for (int w = closed.nextSetBit(0); w >= 0 && w < ceiling; w = closed.nextSetBit(w + 1)) {
                charge(w - width + 1, w, Stakes.FORBIDDEN);
            }
        }
        // Among equal places, the first from a random point on wins.
        int offset = random.nextInt(ceiling);
        boolean better = false;
        double cost = base;
        for (int start = 0; start + width <= ceiling; start++) {
            cost += steps[start];
            double ranked = start < offset ? cost + 1e-3 : cost;
            if (ranked < least - 1e-4 && (start == 0 || steps[start] != 0)) {
                least = ranked;
                bestStart = start;
                better = true;
            }
        }
        return better;
    }

    private void charge(int rival, int width) {
        seenIn[rival] = sweep;
        double amount = stakes.of(rival, ceiling, homesickness);
        if (stakes.high[rival] - stakes.low[rival] < stakes.width[rival]) {
            charge(stakes.low[rival] - width + 1, stakes.high[rival], amount);
            return;
        }
        int[] held = Objects.requireNonNull(holdings.spot(rival)).place.wavelengths;
        for (int i = 0; i < held.length; i++) {
            charge(Math.max(held[i] - width + 1, i == 0 ? 0 : held[i - 1] + 1), held[i], amount);
        }
    }

    private void charge(int firstStart, int lastStart, double amount) {
        steps[Math.min(ceiling, Math.max(0, firstStart))] += amount;
        steps[Math.min(ceiling, lastStart + 1)] -= amount;
    }
}
