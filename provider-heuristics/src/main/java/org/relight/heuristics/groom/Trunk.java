package org.relight.heuristics.groom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.design.Route;

/** The lightpaths that share one route, in each period of a block. */
final class Trunk {
    final Route route;
    final int hops;

    /** The resources of {@link Topology} that each of its lightpaths takes one of. */
    final int[] resources;

    final int[] lit;
    final long[] load;
    final List<List<Ride>> rides = new ArrayList<>();

    /** For each source of traffic and period, the flow between its ends, over any route. Null where not yet needed. */
    final long[] @Nullable [] bySource;

    /** How many were lit before the first period. */
    int litBefore;

    /** The last move in which it was closed, and so may not gain a lightpath. */
    long barredIn;

    /** The last move in which it was touched. */
    long touchedIn;

    Trunk(Route route, int[] resources, int periods, long[] @Nullable [] bySource) {
        this.route = route;
        this.resources = resources;
        this.bySource = bySource;
        hops = route.hops();
        lit = new int[periods];
        load = new long[periods];
        IntStream.range(0, periods).forEach(t -> rides.add(new ArrayList<>(2)));
    }
}
