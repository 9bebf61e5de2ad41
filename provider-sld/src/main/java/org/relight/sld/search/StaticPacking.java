package org.relight.sld.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Place;

/**
 * The {@link Packing} of static demands for one wavelength each. One pass over a demand's {@link Corridors corridor}
 * finds its cheapest route on every wavelength at once, in loops over the wavelengths that the JIT compiler vectorises.
 *
 * <p>A demand that is ejected counts once, however many arcs of the route it shares in a row. Getting this right matters
 * more than anything else here. So costs are kept for each arc, not each node, and an arc whose owner also owns the
 * one before it costs only its price.
 */
final class StaticPacking extends Packing {
    /**
     * Owners are coded as multiples of this. The difference of two codes is then zero or above any cost, which lets a
     * minimum stand in for a branch. Two demands may share a code; that only misprices a move.
     */
    private static final int CODE = 1 << 20;

    private static final int CODES = 1021;
    private static final int FREE = -1;
    private static final int CLOSED = -2;
    private static final int MOST_COST = CODE / 4;
    private static final int UNREACHED = 1 << 29;
    private static final int NOISE_TABLE = 1 << 12;

    private final Corridors corridors;
    private final @Nullable Place[] places;
    private final int[] price;
    private final int[] room;
    private final int[] reachedIn;
    private final int[] trace;
    private int search;

    /** By strand and wavelength. */
    private int[][] owner = {};

    private int[][] code = {};
    private int[][] cost = {};

    /** By arc and wavelength: the cheapest way from the source up to and including that arc. */
    private int[][] cheapest = {};

    private int[] noise = {};
    private int[] start = {};
    private int[] end = {};

    StaticPacking(Instance instance, Tariff tariff, RandomGenerator random) {
        super(instance, tariff, random);
        double[] length = new double[mesh.arcs()];
        tariff.measure(instance.call(0), length);
        room = new int[mesh.strands()];
        corridors = new Corridors(instance, length, room, random);
        places = new Place[instance.size()];
        price = new int[mesh.strands()];
        for (int arc = 0; arc < length.length; arc++) {
            price[mesh.strand[arc]] = (int) Math.min(MOST_COST, 1 + length[arc]);
        }
        reachedIn = new int[mesh.arcs()];
        trace = new int[mesh.nodes()];
    }

    static boolean suits(Instance instance) {
        boolean duplex = instance.call(0).duplex();
        return instance.instants() == 1
                && IntStream.range(0, instance.size())
                        .mapToObj(instance::call)
                        .allMatch(call -> call.width() == 1 && call.duplex() == duplex && call.hasUnlimitedReach())
                && IntStream.range(0, instance.mesh().arcs())
                        .allMatch(arc -> instance.mesh().second(arc, duplex) < 0);
    }

    @Override
    protected double typicalGain() {
        return 0.008;
    }

    @Override
    @Nullable
    Place[] places() {
        return places.clone();
    }

    @Override
    protected void clear() {
        Arrays.fill(places, null);
        owner = new int[mesh.strands()][height];
        code = new int[mesh.strands()][height];
        cost = new int[mesh.strands()][height];
        cheapest = new int[mesh.arcs()][height];
        noise = random.ints(NOISE_TABLE + height, 0, Tariff.UNIT / 20).toArray();
        start = new int[height];
        end = new int[height];
        for (int strand = 0; strand < owner.length; strand++) {
            for (int wavelength = 0; wavelength < height; wavelength++) {
                boolean closed = mesh.closed[strand].get(wavelength);
                set(strand, wavelength, closed ? CLOSED : FREE, closed ? CODE : 0);
            }
            room[strand] = height - mesh.closed[strand].get(0, height).cardinality();
        }
    }

    private void set(int strand, int wavelength, int holder, int penalty) {
        owner[strand][wavelength] = holder;
        code[strand][wavelength] = holder % CODES * CODE;
        cost[strand][wavelength] = price[strand] + penalty;
    }

    private void book(Place place, int holder, int penalty) {
        for (int arc : place.arcs) {
            int before = owner[mesh.strand[arc]][place.wavelengths[0]];
            room[mesh.strand[arc]] += (holder == FREE ? 1 : 0) - (before == FREE ? 1 : 0);
            set(mesh.strand[arc], place.wavelengths[0], holder, penalty);
        }
    }

    @Override
    protected void put(int demand, Place place) {
        places[demand] = place;
        book(place, demand, Math.min(MOST_COST, penalty(demand)));
    }

    @Override
    protected void remove(int demand) {
        book(Objects.requireNonNull(places[demand]), FREE, 0);
        places[demand] = null;
    }

    @Override
    protected void repriced() {
        for (int demand = 0; demand < places.length; demand++) {
            Place place = places[demand];
            if (place != null) {
                put(demand, place);
            }
        }
    }

    @Override
    protected @Nullable Place propose(int demand) {
        Call call = instance.call(demand);
        search++;
        System.arraycopy(noise, random.nextInt(NOISE_TABLE), start, 0, height);
        Arrays.fill(end, UNREACHED);
        for (int arc : corridors.of(demand)) {
            extend(arc, call.source());
            if (mesh.head[arc] == call.target()) {
                lower(end, cheapest[arc]);
            }
        }
        int best = 0;
        for (int wavelength = 1; wavelength < height; wavelength++) {
            best = end[wavelength] < end[best] ? wavelength : best;
        }
        Place place = end[best] < UNREACHED ? traceBack(call, best) : null;
        if (place == null) {
            corridors.redraw(demand);
        }
        return place;
    }

    private void extend(int arc, int source) {
        int strand = mesh.strand[arc];
        reachedIn[arc] = search;
        if (mesh.tail[arc] == source) {
            add(cheapest[arc], start, cost[strand]);
            return;
        }
        Arrays.fill(cheapest[arc], UNREACHED);
        for (int before : mesh.in[mesh.tail[arc]]) {
            if (reachedIn[before] == search) {
                relax(
                        cheapest[arc],
                        cheapest[before],
                        cost[strand],
                        code[mesh.strand[before]],
                        code[strand],
                        price[strand]);
            }
        }
    }

    private static void add(int[] sum, int[] a, int[] b) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + b[i];
        }
    }

    private static void lower(int[] least, int[] other) {
        for (int i = 0; i < least.length; i++) {
            least[i] = Math.min(least[i], other[i]);
        }
    }

    private static void relax(int[] least, int[] before, int[] cost, int[] codeBefore, int[] code, int price) {
        for (int i = 0; i < least.length; i++) {
            least[i] = Math.min(least[i], before[i] + Math.min(cost[i], Math.abs(codeBefore[i] - code[i]) + price));
        }
    }

    private @Nullable Place traceBack(Call call, int wavelength) {
        int hops = 0;
        int arc = -1;
        for (int node = call.target(); node != call.source(); node = mesh.tail[arc]) {
            arc = arcInto(node, arc, wavelength);
            trace[trace.length - ++hops] = arc;
            int holder = owner[mesh.strand[arc]][wavelength];
            if (holder == CLOSED) {
                return null;
            }
            if (holder != FREE && !victims.contains(holder)) {
                victims.add(holder);
            }
        }
        return new Place(Arrays.copyOfRange(trace, trace.length - hops, trace.length), new int[] {wavelength});
    }

    /** The arc into a node on the cheapest way to the next arc, or to the end if that is -1. */
    private int arcInto(int node, int next, int wavelength) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int arc : mesh.in[node]) {
            if (reachedIn[arc] == search) {
                int total = cheapest[arc][wavelength];
                if (next >= 0) {
                    int strand = mesh.strand[next];
                    total += code[mesh.strand[arc]][wavelength] == code[strand][wavelength]
                            ? price[strand]
                            : cost[strand][wavelength];
                }
                if (total < least) {
                    least = total;
                    best = arc;
                }
            }
        }
        return best;
    }
}
