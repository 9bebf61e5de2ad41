package org.relight.toolkit.relocate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.graph.IntList;

/**
 * A live network. Its connections are numbered: first the current lightpaths, then those that are not lit yet. A current
 * one only ever moves to adjacent wavelengths, since once it has had those it may not be split again.
 */
public final class Site {
    /** The network. */
    public final Mesh mesh;

    /** The number of wavelengths that solvers look at. On a wide grid, more would be of no use. */
    public final int grid;

    private final List<Lightpath> current;
    private final List<Demand> demands;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Call[] calls;
    private final @Nullable Spot[] homes;
    private final boolean[] drained;

    /**
     * Converts the current lightpaths of a scenario.
     *
     * @param unlit the connections that are to come
     * @param drainedLinks the ids of the links that nothing may be put on
     */
    public Site(Scenario scenario, List<Demand> unlit, Set<String> drainedLinks) {
        current = scenario.current();
        demands =
                Stream.concat(current.stream().map(Demand::of), unlit.stream()).toList();
        List<Lightpath> all =
                Stream.concat(current.stream(), scenario.target().stream()).toList();
        boolean merged =
                demands.stream().allMatch(Demand::bidirectional) && all.stream().allMatch(Lightpath::bidirectional);
        int lastFibre = all.stream().flatMap(path -> path.fibres().stream()).reduce(1, Math::max);
        mesh = new Mesh(scenario.network(), merged, Math.max(lastFibre, demands.size() + 1), List.of());
        long highest = all.stream().flatMap(path -> path.wavelengths().stream()).reduce(0, Math::max);
        long reserved =
                Arrays.stream(mesh.closed).mapToInt(BitSet::length).max().orElse(0);
        long useful = 2 * highest
                + reserved
                + unlit.stream().mapToLong(Demand::multiplicity).sum()
                + Long.SIZE;
        grid = (int) Math.min(
                useful,
                Math.min(
                        Network.MOST_WAVELENGTHS,
                        scenario.network().wavelengths().orElse(Integer.MAX_VALUE)));
        demands.forEach(demand -> numbers.put(demand.id(), numbers.size()));
        calls = demands.stream().map(demand -> mesh.call(demand, 0, 0)).toArray(Call[]::new);
        IntStream.range(0, current.size()).forEach(c -> calls[c] = adjacent(calls[c]));
        homes = new Spot[calls.length];
        IntStream.range(0, current.size()).forEach(c -> homes[c] = spot(current.get(c)));
        drained = new boolean[mesh.arcs()];
        IntStream.range(0, drained.length).forEach(arc -> drained[arc] = drainedLinks.contains(mesh.link(arc)));
    }

    private static Call adjacent(Call call) {
        return new Call(
                call.source(),
                call.target(),
                0,
                0,
                call.width(),
                call.duplex(),
                call.width() > 1,
                call.maxKm(),
                call.maxHops());
    }

    /** The number of connections. */
    public int size() {
        return calls.length;
    }

    /** What a connection needs. */
    public Call call(int connection) {
        return calls[connection];
    }

    /** The user's id of a connection. */
    public String id(int connection) {
        return demands.get(connection).id();
    }

    /** The connection of an id. */
    public int number(String id) {
        return Objects.requireNonNull(numbers.get(id));
    }

    /** Where a connection is now; null if it is not lit. */
    public @Nullable Spot home(int connection) {
        return homes[connection];
    }

    /** All of those, in a new array. */
    public @Nullable Spot[] homes() {
        return homes.clone();
    }

    /** Whether a connection has to stay where it is. */
    public boolean isPinned(int connection) {
        return connection < current.size() && current.get(connection).mobility().pinned();
    }

    /** Whether a connection is marked as having priority now. */
    public boolean hasPriority(int connection) {
        return connection < current.size() && current.get(connection).priority();
    }

    /** Whether nothing may be put on an arc. */
    public boolean isDrained(int arc) {
        return drained[arc];
    }

    /** Whether a spot is on any such arc. */
    public boolean isDrained(Spot spot) {
        for (int arc : spot.place.arcs) {
            if (drained[arc]) {
                return true;
            }
        }
        return false;
    }

    /** The strands that a route holds. */
    public int[] strands(int[] arcs, boolean duplex) {
        IntList strands = new IntList();
        for (int arc : arcs) {
            strands.add(mesh.strand[arc]);
            if (mesh.second(arc, duplex) >= 0) {
                strands.add(mesh.opposite[arc]);
            }
        }
        return strands.toArray();
    }

    /** A connection at a place. */
    public Spot spot(int connection, Place place) {
        return new Spot(place, strands(place.arcs, calls[connection].duplex()));
    }

    /** The spot of a valid lightpath. */
    public Spot spot(Lightpath path) {
        Place place = mesh.place(path).orElseThrow();
        return new Spot(place, strands(place.arcs, path.bidirectional()));
    }

    /** The reverse, for a connection. */
    public Lightpath lightpath(int connection, Spot spot) {
        return mesh.lightpath(id(connection), spot.place).withBidirectional(calls[connection].duplex());
    }

    /** A search for free places that avoids what is drained, what is reserved, and what some holdings hold. */
    public FirstFit firstFit(Holdings... avoided) {
        long[][] closed = Arrays.stream(mesh.closed).map(BitSet::toLongArray).toArray(long[][]::new);
        return new FirstFit(mesh, this::call, (arc, connection, into) -> {
            Arrays.fill(into, drained[arc] ? -1 : 0);
            for (int word = Math.min(closed[mesh.strand[arc]].length, into.length) - 1; word >= 0; word--) {
                into[word] |= closed[mesh.strand[arc]][word];
            }
            for (Holdings holdings : avoided) {
                holdings.addHeld(mesh.strand[arc], into);
                if (mesh.second(arc, calls[connection].duplex()) >= 0) {
                    holdings.addHeld(mesh.opposite[arc], into);
                }
            }
        });
    }
}
