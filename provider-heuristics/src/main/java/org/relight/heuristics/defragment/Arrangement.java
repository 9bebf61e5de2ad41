package org.relight.heuristics.defragment;

import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.relocate.Holdings;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/**
 * Where the connections should end up, changed by ejection chains: a connection without a spot takes the cheapest, and
 * those that it ejects do the same in turn. A chain that does not come to an end can be taken back.
 */
final class Arrangement {
    private static final double FADE = 0.9;

    final Holdings holdings;
    final Placer placer;

    private final Site site;
    private final RandomGenerator random;
    private final SolverContext<?> context;
    private final IntList pool = new IntList();
    private final IntList touched = new IntList();
    private final boolean[] isTouched;
    private final @Nullable Spot[] before;
    private final IntList ejected = new IntList();

    Arrangement(Site site, SolverContext<?> context) {
        this.site = site;
        this.context = context;
        random = context.random();
        holdings = new Holdings(site, site.homes());
        placer = new Placer(site, holdings, random);
        isTouched = new boolean[site.size()];
        before = new Spot[site.size()];
    }

    /** The connections that are not where they are now. */
    int[] displaced() {
        return IntStream.range(0, site.size())
                .filter(c -> site.home(c) != null && !placer.isHome(c))
                .toArray();
    }

    /** Finds other spots for some connections within so many placings, or else changes nothing. */
    boolean relocate(int[] connections, long placings, boolean thorough) {
        for (int c : connections) {
            put(c, null);
            pool.add(c);
        }
        return end(drain(placings, thorough));
    }

    /** Sends a connection home, if all that it ejects then find a spot and no more are displaced than before. */
    boolean sendHome(int connection, long placings) {
        Spot home = placer.openHome(connection);
        if (home == null || placer.isHome(connection)) {
            return false;
        }
        put(connection, null);
        take(connection, home);
        boolean done = drain(placings, true);
        int gain = 0;
        for (int i = 0; done && i < touched.size(); i++) {
            int c = touched.get(i);
            gain += (placer.isHome(c) ? 1 : 0) - (before[c] != null && Objects.equals(before[c], site.home(c)) ? 1 : 0);
        }
        return end(done && gain >= 0) && gain > 0;
    }

    private boolean drain(long placings, boolean thorough) {
        for (long step = 0; !pool.isEmpty(); step++) {
            if (step >= placings || !context.nextIteration()) {
                return false;
            }
            int c = pool.removeUnordered(random.nextInt(pool.size()));
            Spot spot = placer.cheapest(c, thorough);
            if (spot == null) {
                return false;
            }
            take(c, spot);
            if (random.nextInt(site.size()) == 0) {
                placer.stakes.fade(FADE);
            }
        }
        return true;
    }

    private void take(int connection, Spot spot) {
        holdings.addRivals(spot, connection, ejected);
        while (!ejected.isEmpty()) {
            int rival = ejected.pop();
            put(rival, null);
            placer.stakes.noteEjection(rival);
            pool.add(rival);
        }
        put(connection, spot);
    }

    private void put(int connection, @Nullable Spot spot) {
        if (!isTouched[connection]) {
            isTouched[connection] = true;
            touched.add(connection);
            before[connection] = holdings.spot(connection);
        }
        holdings.put(connection, spot);
    }

    private boolean end(boolean keep) {
        for (int i = 0; !keep && i < touched.size(); i++) {
            holdings.put(touched.get(i), null);
        }
        while (!touched.isEmpty()) {
            int c = touched.pop();
            isTouched[c] = false;
            if (!keep) {
                holdings.put(c, before[c]);
            }
        }
        pool.clear();
        return keep;
    }
}
