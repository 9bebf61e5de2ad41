package org.relight.toolkit.relocate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.api.migrate.Action;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.IntList;

/**
 * Makes a {@link Journey} once. Every connection whose way is free goes at once. When all wait, one is parked on spare
 * resources or, failing that, interrupted. A park never closes a new cycle of waits.
 */
public final class Sequencer {
    private static final int GAPS = 12;
    private static final double UNPARKABLE = 1e3;

    private final Journey journey;
    private final Site site;
    private final Holdings live;
    private final Holdings wanted;
    private final Holdings needed;
    private final FirstFit aside;
    private final FirstFit inTheWay;
    private final List<Event> events = new ArrayList<>();
    private final boolean[] pending;
    private final boolean[] down;
    private final boolean[] lendsPorts;
    private final boolean[] unparkable;

    /** Each waiting connection watches one that is in its way. */
    private final IntList[] watchers;

    private final IntList unwatched = new IntList();
    private int left;
    private int parks;
    private int interruptions;
    private int downNow;
    private int peak;

    /** Stands at the start. */
    public Sequencer(Journey journey) {
        this.journey = journey;
        site = journey.site;
        live = new Holdings(site, journey.from);
        pending = journey.changing.clone();
        wanted = new Holdings(
                site,
                IntStream.range(0, site.size())
                        .mapToObj(c -> pending[c] ? journey.to[c] : null)
                        .toArray(Spot[]::new));
        needed = new Holdings(site, new Spot[0]);
        aside = site.firstFit(live, wanted);
        inTheWay = site.firstFit(live, needed);
        down = new boolean[site.size()];
        lendsPorts = new boolean[site.size()];
        unparkable = new boolean[site.size()];
        watchers = Stream.generate(IntList::new).limit(site.size()).toArray(IntList[]::new);
        Arrays.stream(journey.portsOf).flatMapToInt(Arrays::stream).forEach(c -> lendsPorts[c] = true);
        IntStream.range(0, site.size()).filter(c -> pending[c]).forEach(unwatched::add);
        left = unwatched.size();
    }

    /** The steps so far. */
    public List<Event> events() {
        return events;
    }

    /** The number of parks so far. */
    public int parks() {
        return parks;
    }

    /** The number of interruptions so far. */
    public int interruptions() {
        return interruptions;
    }

    /** The most that were down at once. */
    public int peak() {
        return peak;
    }

    /**
     * Breaks cycles at the given connections in turn, and then at others, by parking wherever there is room. Only when no
     * cycle can be broken so does it interrupt. Returns whether it arrived.
     */
    public boolean run(int[] first, int mostInterruptions, RandomGenerator random, BooleanSupplier stopped) {
        advance();
        for (int[] order = first; left > 0 && !stopped.getAsBoolean(); order = breakers(random)) {
            boolean news = order.length == 0;
            for (int i = 0; i < order.length && !stopped.getAsBoolean(); i++) {
                boolean known = unparkable[order[i]];
                news |= isAwaited(order[i]) && (park(order[i]) || !known);
            }
            if (!news && left > 0 && !force(breakers(random), mostInterruptions, stopped)) {
                return false;
            }
        }
        return left == 0;
    }

    /** Breaks cycles at just the given connections in turn, each by a park if there is room. Returns whether it arrived. */
    public boolean force(int[] order, int mostInterruptions, BooleanSupplier stopped) {
        advance();
        for (int c : order) {
            if (isAwaited(c)
                    && !stopped.getAsBoolean()
                    && !park(c)
                    && !journey.priority[c]
                    && interruptions < mostInterruptions) {
                down[c] = true;
                interruptions++;
                peak = Math.max(peak, ++downNow);
                take(Action.INTERRUPT, c, null);
                advance();
            }
        }
        return left == 0;
    }

    private int[] breakers(RandomGenerator random) {
        return left == 0 ? new int[0] : Breakers.complete(waits(), new int[0], this::cost, random);
    }

    /** What it has learnt that breaking a cycle at a connection costs. */
    public double cost(int connection) {
        return !unparkable[connection] ? 1 : journey.priority[connection] ? UNPARKABLE * UNPARKABLE : UNPARKABLE;
    }

    /** Who waits for whom now. */
    public Digraph waits() {
        IntList blockers = new IntList();
        return Digraph.of(IntStream.range(0, site.size())
                .mapToObj(c -> blockers(c, blockers).toArray())
                .toArray(int[][]::new));
    }

    private IntList blockers(int connection, IntList into) {
        into.clear();
        Spot target = wanted.spot(connection);
        if (target != null) {
            Arrays.stream(journey.portsOf[connection]).filter(this::holdsPorts).forEach(into::add);
            live.addRivals(target, connection, into);
        }
        return into;
    }

    private boolean holdsPorts(int connection) {
        return pending[connection] && !down[connection];
    }

    private boolean isAwaited(int connection) {
        Spot spot = live.spot(connection);
        return pending[connection] && spot != null && (lendsPorts[connection] || wanted.rival(spot, connection) >= 0);
    }

    private void advance() {
        for (int i = 0; i < unwatched.size(); i++) {
            int c = unwatched.get(i);
            Spot target = journey.to[c];
            int blocker = target == null ? -1 : live.rival(target, c);
            for (int other : journey.portsOf[c]) {
                blocker = holdsPorts(other) ? other : blocker;
            }
            if (blocker >= 0) {
                watchers[blocker].add(c);
                continue;
            }
            Action action = target == null
                    ? Action.TEARDOWN
                    : journey.from[c] == null ? Action.SETUP : down[c] ? Action.RESTORE : Action.MOVE;
            downNow -= down[c] ? 1 : 0;
            pending[c] = false;
            left--;
            wanted.put(c, null);
            take(action, c, target);
        }
        unwatched.clear();
    }

    private void take(Action action, int connection, @Nullable Spot spot) {
        live.put(connection, spot);
        events.add(new Event(action, connection, spot));
        while (!watchers[connection].isEmpty()) {
            unwatched.add(watchers[connection].pop());
        }
    }

    /** A place that nobody wants is best. Another will do if the connection does not wait, however indirectly, for who does. */
    private boolean park(int connection) {
        Spot here = live.spot(connection);
        Place place = null;
        if (!lendsPorts[connection] && !site.isPinned(connection)) {
            IntList awaited = new IntList();
            live.put(connection, null);
            place = aside.findShort(connection, site.grid, GAPS);
            if (place == null) {
                addAwaited(connection, awaited);
                // Those that wait for it now have to be let through, or the park would be for nothing.
                wanted.addRivals(Objects.requireNonNull(here), connection, awaited);
                Arrays.stream(awaited.toArray()).forEach(other -> needed.put(other, wanted.spot(other)));
                place = inTheWay.findShort(connection, site.grid, GAPS);
                Arrays.stream(awaited.toArray()).forEach(other -> needed.put(other, null));
            }
            live.put(connection, here);
        }
        unparkable[connection] = place == null;
        if (place != null) {
            parks++;
            take(Action.PARK, connection, site.spot(connection, place));
            advance();
        }
        return place != null;
    }

    private void addAwaited(int connection, IntList awaited) {
        boolean[] seen = new boolean[site.size()];
        IntList blockers = new IntList();
        for (int i = -1; i < awaited.size(); i++) {
            for (blockers(i < 0 ? connection : awaited.get(i), blockers); !blockers.isEmpty(); ) {
                int next = blockers.pop();
                if (!seen[next]) {
                    seen[next] = true;
                    awaited.add(next);
                }
            }
        }
    }
}
