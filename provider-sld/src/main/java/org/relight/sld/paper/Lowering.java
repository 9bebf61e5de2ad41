package org.relight.sld.paper;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Layout;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.assign.Router;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.order.Orders;

/**
 * One step of the paper's post-optimization. A demand tries each block of adjacent wavelengths that ends below its
 * highest, lowest block first. The demands that overlap it and use the block are looked at in turn: one stays if a
 * route is left without its links, and is set aside otherwise. The step succeeds if all those set aside then find a
 * free place below that highest wavelength.
 */
final class Lowering {
    private final Instance instance;
    private final Mesh mesh;
    private final Layout layout;
    private final FirstFit firstFit;
    private final Router router;
    private final Preview preview;
    private final Passage passage;

    /** How many demands that stay, or closed wavelengths, bar each strand. */
    private final int[] barred;

    /** The paper leaves the order open. Those looked at first tend to stay, so let these be the hard ones to move. */
    private final int[] bulkiestFirst;

    private final IntList overlapping = new IntList();
    /** For each of those, its lowest wavelength not below the block; and for each demand, how many are below. */
    private final int[] next;

    private final int[] passed;
    private final IntList aside = new IntList();
    private final IntList unasked = new IntList();

    /** For each demand, the number of the last failure that was its own. */
    private final long[] failedAt;

    private long failures;

    Lowering(Instance instance, Layout layout) {
        this.instance = instance;
        this.layout = layout;
        mesh = instance.mesh();
        firstFit = new FirstFit(instance, layout);
        router = new Router(mesh);
        preview = new Preview(instance, layout);
        passage = new Passage(instance, preview);
        barred = new int[mesh.strands()];
        next = new int[instance.size()];
        passed = new int[instance.size()];
        failedAt = new long[instance.size()];
        bulkiestFirst = Orders.sortedBy(
                instance.size(),
                d -> -(long) instance.call(d).width()
                        * (instance.call(d).last() - instance.call(d).first() + 1));
    }

    /** Says whether the demand has moved. */
    boolean lower(int demand, BooleanSupplier stopped) {
        Place old = layout.place(demand);
        if (old == null) {
            return false;
        }
        overlapping.clear();
        for (int other : bulkiestFirst) {
            Place place = layout.place(other);
            if (place != null && other != demand && layout.overlap(demand, other)) {
                passed[other] = 0;
                next[overlapping.size()] = place.wavelengths[0];
                overlapping.add(other);
            }
        }
        int width = instance.call(demand).width();
        for (int low = 0; low + width < old.height() && !stopped.getAsBoolean(); low++) {
            Place place = new Place(
                    clearWay(instance.call(demand), low),
                    IntStream.range(low, low + width).toArray());
            if (place.arcs.length > 0
                    && isPromising(demand, place, old.height() - 1)
                    && rearrange(demand, old, place)) {
                return true;
            }
        }
        return false;
    }

    /** Fills {@code aside}, and returns a route that those who stay leave free. */
    private int[] clearWay(Call call, int low) {
        int high = low + call.width();
        Arrays.setAll(
                barred,
                strand ->
                        mesh.closed[strand].nextSetBit(low) >= 0 && mesh.closed[strand].nextSetBit(low) < high ? 1 : 0);
        IntPredicate open = arc -> barred[mesh.strand[arc]] == 0 && (!call.duplex() || barred[mesh.opposite[arc]] == 0);
        aside.clear();
        int[] route = router.route(call, open);
        for (int i = 0; i < overlapping.size() && route.length > 0; i++) {
            if (next[i] >= high || (next[i] < low && advance(i, low) >= high)) {
                continue;
            }
            int other = overlapping.get(i);
            Place place = Objects.requireNonNull(layout.place(other));
            bar(other, place, 1);
            int[] detour = isOpen(route, open) ? route : router.route(call, open);
            if (detour.length > 0) {
                route = detour;
            } else {
                bar(other, place, -1);
                aside.add(other);
            }
        }
        return route;
    }

    private int advance(int index, int low) {
        int other = overlapping.get(index);
        int[] wavelengths = Objects.requireNonNull(layout.place(other)).wavelengths;
        while (next[index] < low) {
            next[index] = ++passed[other] < wavelengths.length ? wavelengths[passed[other]] : Integer.MAX_VALUE;
        }
        return next[index];
    }

    private static boolean isOpen(int[] route, IntPredicate open) {
        for (int arc : route) {
            if (!open.test(arc)) {
                return false;
            }
        }
        return true;
    }

    private void bar(int other, Place place, int change) {
        instance.forEachStrand(other, place, strand -> barred[strand] += change);
    }

    /** Whoever found no place most recently is the likeliest to find none again, and is asked first. */
    private boolean isPromising(int demand, Place place, int height) {
        preview.imagine(demand, place, aside);
        unasked.clear();
        for (int i = 0; i < aside.size(); i++) {
            unasked.add(aside.get(i));
        }
        while (unasked.size() > 0) {
            int likeliest = 0;
            for (int i = 1; i < unasked.size(); i++) {
                likeliest = failedAt[unasked.get(i)] > failedAt[unasked.get(likeliest)] ? i : likeliest;
            }
            int asked = unasked.removeUnordered(likeliest);
            if (!passage.mayExist(asked, height)) {
                failedAt[asked] = ++failures;
                return false;
            }
        }
        return true;
    }

    private boolean rearrange(int demand, Place old, Place place) {
        int[] moved = IntStream.concat(IntStream.of(demand), Arrays.stream(aside.toArray()))
                .toArray();
        Place[] before = Arrays.stream(moved).mapToObj(layout::place).toArray(Place[]::new);
        Arrays.stream(moved).forEach(layout::remove);
        layout.put(demand, place);
        for (int i = 1; i < moved.length; i++) {
            Place elsewhere = firstFit.find(moved[i], old.height() - 1);
            if (elsewhere == null) {
                Arrays.stream(moved).forEach(layout::remove);
                IntStream.range(0, moved.length).forEach(k -> layout.put(moved[k], before[k]));
                return false;
            }
            layout.put(moved[i], elsewhere);
        }
        for (int i = 0; i < moved.length; i++) {
            preview.changed(moved[i], before[i]);
            preview.changed(moved[i], Objects.requireNonNull(layout.place(moved[i])));
        }
        return true;
    }
}
