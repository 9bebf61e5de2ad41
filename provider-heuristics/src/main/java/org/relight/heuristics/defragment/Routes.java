package org.relight.heuristics.defragment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Distances;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.assign.Router;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/** A few short routes for each connection, found when first needed, and renewed as the links fill up. */
final class Routes {
    private static final int MOST = 10;
    private static final double SPREAD = 1.5;
    /** A new route is looked for once in so many calls. */
    private static final int RENEWAL = 4;

    private final Site site;
    private final RandomGenerator random;
    private final Distances distances;
    private final Router router;
    private final double[] length;
    private final List<List<Spot>> known;

    Routes(Site site, RandomGenerator random) {
        this.site = site;
        this.random = random;
        distances = new Distances(site.mesh);
        router = new Router(site.mesh);
        length = new double[site.mesh.arcs()];
        known = Stream.<List<Spot>>generate(ArrayList::new).limit(site.size()).toList();
    }

    /** The routes, as spots whose wavelengths mean nothing. None is drained or out of reach. */
    List<Spot> of(int connection, IntToDoubleFunction price) {
        List<Spot> routes = known.get(connection);
        Call call = site.call(connection);
        if (routes.isEmpty()) {
            add(connection, router.route(call, arc -> !site.isDrained(arc)));
            Spot home = site.home(connection);
            if (home != null && !site.isDrained(home)) {
                add(connection, home.place.arcs);
            }
        }
        if (!routes.isEmpty() && (routes.size() < 3 || random.nextInt(RENEWAL) == 0)) {
            for (int arc = 0; arc < length.length; arc++) {
                boolean open = !site.isDrained(arc) && site.mesh.admits(arc, call.duplex());
                length[arc] = open
                        ? price.applyAsDouble(site.mesh.strand[arc]) * (1 + SPREAD * random.nextDouble())
                        : Double.POSITIVE_INFINITY;
            }
            // Lengthening a known route finds one that avoids it.
            for (int arc : routes.get(random.nextInt(routes.size())).place.arcs) {
                length[arc] *= 1 + SPREAD * random.nextDouble();
            }
            distances.search(call.source(), false, length, call.target());
            add(connection, trace(call));
        }
        return routes;
    }

    private int[] trace(Call call) {
        int hops = 0;
        for (int node = call.target(); node != call.source(); node = site.mesh.tail[distances.via[node]]) {
            hops++;
        }
        int[] arcs = new int[hops];
        for (int node = call.target(); hops > 0; node = site.mesh.tail[arcs[hops]]) {
            arcs[--hops] = distances.via[node];
        }
        return arcs;
    }

    /** The first route has the fewest hops, and stays. */
    private void add(int connection, int[] arcs) {
        List<Spot> routes = known.get(connection);
        Call call = site.call(connection);
        double km = 0;
        for (int arc : arcs) {
            km += site.mesh.km[arc];
        }
        boolean fresh = arcs.length > 0 && arcs.length <= call.maxHops() && km <= call.maxKm();
        for (int i = 0; fresh && i < routes.size(); i++) {
            fresh = !Arrays.equals(routes.get(i).place.arcs, arcs);
        }
        if (fresh) {
            if (routes.size() == MOST) {
                routes.remove(1 + random.nextInt(MOST - 1));
            }
            routes.add(site.spot(connection, new Place(arcs, new int[] {0})));
        }
    }
}
