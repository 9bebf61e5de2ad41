package org.relight.toolkit.assign;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a demand the lowest wavelengths for which any route is free. One search tries 64 wavelengths at once in each
 * word: a node's bits say on which of them it can be reached. Adjacent wavelengths are found exactly. Others are
 * taken one by one, each the lowest that still leaves a route, which can miss a set that does exist.
 */
public final class FirstFit {
    private static final int[] NONE = {};

    private final IntFunction<Call> calls;
    private final Mesh mesh;
    private final Spectrum spectrum;
    private final Router router;
    private final int[] knownIn;
    private final boolean[] open;
    private final boolean[] queued;
    private final int[] queue;
    private long[][] free = {};
    private long[][] reached = {};
    private int[] route = NONE;
    private int words = -1;
    private int search;
    private int demand;
    private boolean duplex;

    /** Prepares to fit demands into a spectrum. */
    public FirstFit(Instance instance, Spectrum spectrum) {
        this(instance.mesh(), instance::call, spectrum);
    }

    /** The same for demands that are given by their number. */
    public FirstFit(Mesh mesh, IntFunction<Call> calls, Spectrum spectrum) {
        this.calls = calls;
        this.spectrum = spectrum;
        this.mesh = mesh;
        router = new Router(mesh);
        knownIn = new int[mesh.strands()];
        open = new boolean[mesh.arcs()];
        queued = new boolean[mesh.nodes()];
        queue = new int[mesh.nodes()];
    }

    /** Places the demands in turn on an empty network, as many as fit before it is told to stop. */
    public static @Nullable Place[] placeAll(Instance instance, int[] order, BooleanSupplier stopped) {
        return complete(instance, new Place[instance.size()], order, stopped);
    }

    /** The same around those that have a place already. */
    public static @Nullable Place[] complete(
            Instance instance, @Nullable Place[] start, int[] order, BooleanSupplier stopped) {
        Layout layout = new Layout(instance);
        layout.load(start);
        FirstFit firstFit = new FirstFit(instance, layout);
        int height = IntStream.concat(
                        Arrays.stream(instance.mesh().closed).mapToInt(BitSet::length),
                        Arrays.stream(start).mapToInt(place -> place == null ? 0 : place.height()))
                .max()
                .orElse(0);
        for (int i = 0; i < order.length && !stopped.getAsBoolean(); i++) {
            if (start[order[i]] != null) {
                continue;
            }
            Place place = firstFit.find(
                    order[i],
                    Math.min(instance.grid(), height + instance.call(order[i]).width()));
            if (place != null) {
                layout.put(order[i], place);
                height = Math.max(height, place.height());
            }
        }
        return layout.places();
    }

    private Call begin(int wanted, int height) {
        demand = wanted;
        search++;
        Call call = calls.apply(wanted);
        duplex = call.duplex();
        if (words != (height + 63) >> 6) {
            words = (height + 63) >> 6;
            free = new long[mesh.strands()][words];
            reached = new long[mesh.nodes()][words];
        }
        for (int arc = 0; arc < open.length; arc++) {
            open[arc] = mesh.admits(arc, call.duplex());
        }
        return call;
    }

    /** A free place on the lowest so many wavelengths; null if none is found. */
    public @Nullable Place find(int wanted, int height) {
        Call call = begin(wanted, height);
        int[] wavelengths = new int[call.width()];
        int picks = call.contiguous() ? 1 : call.width();
        route = NONE;
        for (int pick = 0, from = 0; pick < picks; pick++, from++) {
            // While the last route has the very next wavelength free, that is the lowest.
            if (pick == 0 || from + picks - pick > height || !isFreeAlong(from)) {
                propagate(call, from, call.contiguous() ? height - call.width() + 1 : height, picks - pick);
                from = lowestInReach(call, from, height);
                if (from < 0) {
                    return null;
                }
            }
            wavelengths[pick] = from;
            if (pick + 1 < picks) {
                closeArcsWithout(from);
            }
        }
        for (int i = picks; i < wavelengths.length; i++) {
            wavelengths[i] = wavelengths[0] + i;
        }
        return new Place(route, wavelengths);
    }

    /**
     * A free place with few hops; null if none is found. It compares the routes of the lowest so many gaps, unless the
     * demand's wavelengths may lie apart.
     */
    public @Nullable Place findShort(int wanted, int height, int gaps) {
        Call call = begin(wanted, height);
        if (call.width() > 1 && !call.contiguous()) {
            return find(wanted, height);
        }
        propagate(call, 0, height - call.width() + 1, 1);
        Place best = null;
        for (int from = lowestInReach(call, 0, height), left = gaps; from >= 0; ) {
            if (best == null || route.length < best.arcs.length) {
                best = new Place(
                        route, IntStream.range(from, from + call.width()).toArray());
            }
            from = --left > 0 ? lowestInReach(call, from + call.width(), height) : -1;
        }
        return best;
    }

    /** The lowest wavelength that reached the target on a route within reach, which it sets; -1 if there is none. */
    private int lowestInReach(Call call, int from, int to) {
        for (int next = from; next < to; next++) {
            int wavelength = next;
            if (isSet(reached[call.target()], wavelength)) {
                route = router.route(call, arc -> open[arc] && isSet(free(arc), wavelength));
                if (route.length > 0) {
                    return wavelength;
                }
            }
        }
        return -1;
    }

    private boolean isFreeAlong(int wavelength) {
        for (int arc : route) {
            if (!isSet(free(arc), wavelength)) {
                return false;
            }
        }
        return true;
    }

    /** An arc that no search has come to cannot be on a route later either. */
    private void closeArcsWithout(int wavelength) {
        for (int arc = 0; arc < open.length; arc++) {
            open[arc] = open[arc] && knownIn[slot(arc)] == search && isSet(free[slot(arc)], wavelength);
        }
    }

    private void propagate(Call call, int from, int to, int needed) {
        for (long[] bits : reached) {
            Arrays.fill(bits, 0);
        }
        for (int word = from >> 6; word << 6 < to; word++) {
            long above = word == from >> 6 ? -1L << from : -1;
            reached[call.source()][word] = above & (to - (word << 6) >= 64 ? -1 : (1L << to) - 1);
        }
        queue[0] = call.source();
        for (int start = 0, size = 1; size > 0; size--, start = start + 1 == queue.length ? 0 : start + 1) {
            int node = queue[start];
            queued[node] = false;
            for (int arc : mesh.out[node]) {
                int next = mesh.head[arc];
                if (open[arc]
                        && spread(reached[node], free(arc), reached[next], needed)
                        && !queued[next]
                        && next != call.target()) {
                    queued[next] = true;
                    queue[(start + size++) % queue.length] = next;
                }
            }
        }
    }

    /** An arc on which fewer wavelengths arrive than are needed is of no use. */
    private static boolean spread(long[] from, long[] through, long[] to, int needed) {
        int arriving = 0;
        for (int word = 0; word < to.length; word++) {
            arriving += Long.bitCount(from[word] & through[word]);
        }
        long gained = 0;
        for (int word = 0; arriving >= needed && word < to.length; word++) {
            long bits = from[word] & through[word] & ~to[word];
            to[word] |= bits;
            gained |= bits;
        }
        return gained != 0;
    }

    /** The free wavelengths of an arc or, for a contiguous demand, those at which a free block starts. */
    private long[] free(int arc) {
        long[] bits = free[slot(arc)];
        if (knownIn[slot(arc)] != search) {
            knownIn[slot(arc)] = search;
            spectrum.busy(arc, demand, bits);
            for (int word = 0; word < words; word++) {
                bits[word] = ~bits[word];
            }
            Call call = calls.apply(demand);
            for (int more = call.contiguous() ? call.width() - 1 : 0; more > 0; more--) {
                for (int word = 0; word < words; word++) {
                    bits[word] &= (bits[word] >>> 1) | (word + 1 < words ? bits[word + 1] << 63 : 0);
                }
            }
        }
        return bits;
    }

    /** To a bidirectional demand, both directions of a fibre look alike. */
    private int slot(int arc) {
        return duplex ? Math.min(mesh.strand[arc], mesh.opposite[arc]) : mesh.strand[arc];
    }

    private static boolean isSet(long[] bits, int index) {
        return (bits[index >> 6] & (1L << index)) != 0;
    }
}
