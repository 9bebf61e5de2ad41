package org.relight.heuristics.migrate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.toolkit.graph.Digraph;

/**
 * A set of vertices that holds no cycle, under annealing; the others are a feedback vertex set. The moves are those of
 * Galinier, Lemamou and Bouzidi, "Applying local search to the feedback vertex set problem": put a vertex just after
 * its last in-neighbour or just before its first out-neighbour, and drop the neighbours that are then on the wrong
 * side.
 *
 * <p>Invariant: every arc between two members leads to a higher label. Labels are far apart, so that a vertex fits
 * between two without moving any, and a move costs only its degree. The digraph has no loops.
 */
final class AcyclicSet {
    /** The label of a vertex outside the set, as seen by those who look for the last in-neighbour. */
    private static final long OUTSIDE = -1;

    private static final long END = Long.MAX_VALUE;

    /**
     * A vertex goes within 2^-12 of the gap from its neighbour. Placing it anywhere in the gap gives sets that are
     * several percent larger, and placing it closer still uses up the labels too soon.
     */
    private static final int SNUGNESS = 11;

    private final RandomGenerator random;
    private final int n;
    private final int[][] mutual;
    private final int[][] before;
    private final int[][] after;
    private final long[] label;

    /** How many mutual neighbours of each vertex are members. These must go wherever it is put. */
    private final int[] rivals;

    private final int[] outside;
    private int outsideCount;
    private final int[] best;
    private int bestCount;

    AcyclicSet(Digraph graph, RandomGenerator random) {
        this.random = random;
        n = graph.size();
        mutual = new int[n][];
        before = new int[n][];
        after = new int[n][];
        for (int i = 0; i < n; i++) {
            int v = i;
            mutual[v] =
                    Arrays.stream(graph.out(v)).filter(w -> graph.hasArc(w, v)).toArray();
            after[v] =
                    Arrays.stream(graph.out(v)).filter(w -> !graph.hasArc(w, v)).toArray();
            before[v] =
                    Arrays.stream(graph.in(v)).filter(w -> !graph.hasArc(v, w)).toArray();
        }
        label = new long[n];
        Arrays.fill(label, OUTSIDE);
        rivals = new int[n];
        outside = IntStream.range(0, n).toArray();
        outsideCount = n;
        best = outside.clone();
        bestCount = n;
    }

    /** The part of the arcs that are mutual. */
    double mutualPart() {
        double both = Arrays.stream(mutual).mapToInt(heads -> heads.length).sum();
        return both
                / (both + Arrays.stream(after).mapToInt(heads -> heads.length).sum());
    }

    /** The smallest feedback vertex set seen. */
    int[] bestFeedbackSet() {
        rememberIfBest();
        return Arrays.copyOf(best, bestCount);
    }

    /** Tries as many moves as there are vertices. */
    void sweep(double temperature) {
        long odds = (long) (StrictMath.exp(-1 / temperature) * (1L << 31));
        for (int trial = 0; trial < n && outsideCount > 0; trial++) {
            long bits = random.nextLong();
            int index = (int) (((bits >>> 32) * outsideCount) >> 32);
            // Draw first how many members the move may drop, so that counting can stop there.
            int allowed = 1;
            for (long chance = odds; (bits & 0x7fffffff) < chance; chance = (chance * odds) >> 31) {
                allowed++;
            }
            int v = outside[index];
            if (rivals[v] <= allowed) {
                long at = (int) bits < 0 ? slotAfter(v, allowed - rivals[v]) : slotBefore(v, allowed - rivals[v]);
                if (at != OUTSIDE) {
                    insert(index, at, allowed > 1);
                }
            }
        }
    }

    /** A label above all in-neighbours, or {@link #OUTSIDE} if too many out-neighbours are below it. */
    private long slotAfter(int v, int allowed) {
        long low = 0;
        for (int u : before[v]) {
            low = Math.max(low, label[u]);
        }
        long high = END;
        int dropped = 0;
        for (int w : after[v]) {
            if (label[w] > low) {
                high = Math.min(high, label[w]);
            } else if (label[w] != OUTSIDE && ++dropped > allowed) {
                return OUTSIDE;
            }
        }
        return between(low, high, true);
    }

    /** A label below all out-neighbours, or {@link #OUTSIDE} if too many in-neighbours are above it. */
    private long slotBefore(int v, int allowed) {
        long high = END;
        for (int w : after[v]) {
            // Without its sign bit, OUTSIDE is END.
            high = Math.min(high, label[w] & END);
        }
        long low = 0;
        int dropped = 0;
        for (int u : before[v]) {
            if (label[u] < high) {
                low = Math.max(low, label[u]);
            } else if (++dropped > allowed) {
                return OUTSIDE;
            }
        }
        return between(low, high, false);
    }

    /** A random label in a gap, near its low or its high end. */
    private long between(long low, long high, boolean early) {
        if (high - low < 2) {
            spreadLabels();
            return OUTSIDE;
        }
        long step = Math.multiplyHigh(random.nextLong() >>> 1, high - low - 1) >> SNUGNESS;
        return early ? low + 1 + step : high - 1 - step;
    }

    private void spreadLabels() {
        long[] sorted = Arrays.stream(label)
                .filter(value -> value != OUTSIDE)
                .sorted()
                .distinct()
                .toArray();
        long gap = END / (sorted.length + 1);
        for (int v = 0; v < n; v++) {
            if (label[v] != OUTSIDE) {
                label[v] = gap * (Arrays.binarySearch(sorted, label[v]) + 1);
            }
        }
    }

    private void insert(int index, long at, boolean mayWorsen) {
        if (mayWorsen) {
            rememberIfBest();
        }
        int v = outside[index];
        outside[index] = outside[--outsideCount];
        label[v] = at;
        for (int w : mutual[v]) {
            rivals[w]++;
            if (label[w] != OUTSIDE) {
                drop(w);
            }
        }
        for (int u : before[v]) {
            if (label[u] >= at) {
                drop(u);
            }
        }
        for (int w : after[v]) {
            if (label[w] != OUTSIDE && label[w] <= at) {
                drop(w);
            }
        }
    }

    private void drop(int v) {
        label[v] = OUTSIDE;
        outside[outsideCount++] = v;
        for (int w : mutual[v]) {
            rivals[w]--;
        }
    }

    private void rememberIfBest() {
        if (outsideCount < bestCount) {
            bestCount = outsideCount;
            System.arraycopy(outside, 0, best, 0, bestCount);
        }
    }
}
