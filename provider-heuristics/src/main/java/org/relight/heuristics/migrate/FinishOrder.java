package org.relight.heuristics.migrate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.relight.heuristics.Gumbel;
import org.relight.toolkit.graph.Digraph;

/**
 * The order in which the vertices of a strong digraph finish, under annealing. A vertex is down from the turn of its
 * first waiter to its own, if that is later. The energy is a soft maximum of the number down over all turns, plus a
 * price for each vertex that is down at all.
 *
 * <p>Exact energies would cost a pass over the order for each move. Instead, each vertex has a real position, and a
 * sweep prices its moves against the gradient of the energy as it was at the start of that sweep. A move then costs
 * only the degree of its vertex. Invariant: {@code firstWaiter} is right for the positions at all times; the other
 * figures are right after {@link #rank}.
 */
final class FinishOrder {
    /** Random numbers are read from tables, a block for each move. */
    private static final int TABLE = 1 << 12;

    private static final int CANDIDATES = 3;

    private static final float[] JUMP = new float[TABLE];

    static {
        RandomGenerator random = new SplittableRandom(0);
        for (int i = 0; i < TABLE; i++) {
            double length = random.nextDouble(-1, 1);
            // A jump too short for a float would tie with its aim, and seem to be on both sides of it.
            JUMP[i] = (float) (length * length * length / 2 + Math.copySign(1e-6, length));
        }
    }

    private final Digraph graph;
    private final RandomGenerator random;
    private final int n;
    private final int[] order;
    private final float[] position;
    private final int[] firstWaiter;
    private final boolean[] loop;
    private final int[] load;
    private final int[] bucket;

    /** What one more vertex down costs at each turn, and the sum of that over the earlier turns. */
    private final float[] slope;

    private final float[] sum;
    private final float[] weightByDepth;
    private float softness;
    private int peak;
    private int total;

    /** For each blocker of the moving vertex: when it is released without it, and what that costs. */
    private final float[] release;

    private final float[] releaseCost;
    private final int[] otherWaiter;

    FinishOrder(Digraph graph, int[] start, RandomGenerator random) {
        this.graph = graph;
        this.random = random;
        n = graph.size();
        order = start.clone();
        position = new float[n];
        firstWaiter = new int[n];
        loop = new boolean[n];
        load = new int[n + 1];
        bucket = new int[n + 1];
        slope = new float[n];
        sum = new float[n + 1];
        weightByDepth = new float[n + 1];
        release = new float[n + 1];
        releaseCost = new float[n];
        otherWaiter = new int[n];
        for (int turn = 0; turn < n; turn++) {
            position[order[turn]] = turn + 0.5f;
        }
        for (int v = 0; v < n; v++) {
            loop[v] = graph.hasArc(v, v);
            firstWaiter[v] = firstWaiterBut(v, -1);
        }
        rank();
    }

    /** The order. The array is shared. */
    int[] order() {
        return order;
    }

    /** The peak of the order taken literally. Moving vertices as early as they can may lower it. */
    int peak() {
        return peak;
    }

    /** The total of the order taken literally. */
    int total() {
        return total;
    }

    /**
     * Offers every vertex a move.
     *
     * @param softness how far below the peak a turn still matters
     * @param price of one interruption, against one unit of peak
     */
    void sweep(double temperature, double softness, double price) {
        linearise((float) softness);
        for (int v = 0; v < n; v++) {
            move(v, (float) temperature, (float) price);
        }
        rank();
    }

    private void linearise(float newSoftness) {
        softness = newSoftness;
        float decay = (float) StrictMath.exp(-1 / softness);
        weightByDepth[0] = 1;
        for (int depth = 1; depth <= peak; depth++) {
            // The floor keeps the weights clear of subnormal numbers, which are slow.
            weightByDepth[depth] = Math.max(1e-12f, weightByDepth[depth - 1] * decay);
        }
        float all = 0;
        for (int turn = 0; turn < n; turn++) {
            all += weightByDepth[peak - load[turn]];
        }
        for (int turn = 0; turn < n; turn++) {
            slope[turn] = weightByDepth[peak - load[turn]] / all;
            sum[turn + 1] = sum[turn] + slope[turn];
        }
    }

    private void move(int v, float temperature, float price) {
        int[] blockers = graph.out(v);
        int count = gatherReleases(v, blockers, price);
        float needed = position[loop[v] ? firstWaiterBut(v, v) : firstWaiter[v]];
        float neededCost = costUpTo(needed) - (loop[v] ? 0 : price);
        float lastRelease = 0;
        for (int j = 0; j < count; j++) {
            lastRelease = release[j] > lastRelease ? release[j] : lastRelease;
        }
        release[count] = needed;

        long bits = random.nextLong();
        int noise = (int) bits & 0xffff;
        int jump = (int) (bits >> 16) & (TABLE - 4);
        float best = position[v];
        float least = energy(best, needed, neededCost, count) + temperature * Gumbel.at(noise + CANDIDATES);
        for (int c = 0; c < CANDIDATES; c++) {
            // The energy bends where v passes its first waiter or the release of a blocker, so aim near those.
            float aim = c == 0 ? lastRelease : c == 1 ? needed : release[(int) (((bits >>> 32) * (count + 1)) >> 32)];
            float candidate = aim + n * JUMP[jump + c];
            if (candidate >= 0 && candidate < n) {
                float energy = energy(candidate, needed, neededCost, count) + temperature * Gumbel.at(noise + c);
                if (energy < least) {
                    least = energy;
                    best = candidate;
                }
            }
        }
        if (best != position[v]) {
            place(v, best, blockers);
        }
    }

    private int gatherReleases(int v, int[] blockers, float price) {
        int count = 0;
        for (int j = 0; j < blockers.length; j++) {
            int blocker = blockers[j];
            if (blocker != v) {
                int other = firstWaiter[blocker] == v ? firstWaiterBut(blocker, v) : firstWaiter[blocker];
                boolean downAnyway = other >= 0 && position[other] <= position[blocker];
                otherWaiter[j] = other;
                release[count] = position[downAnyway ? other : blocker];
                releaseCost[count] = costUpTo(release[count]) + (downAnyway ? 0 : price);
                count++;
            }
        }
        return count;
    }

    private float energy(float at, float needed, float neededCost, int count) {
        float here = costUpTo(at);
        // A turn adds its own term to the soft maximum, wherever it is put.
        float energy = softness * slope[(int) at];
        if (at > needed) {
            energy += here - neededCost;
        }
        for (int j = 0; j < count; j++) {
            if (at < release[j]) {
                energy += releaseCost[j] - here;
            }
        }
        return energy;
    }

    private float costUpTo(float at) {
        int turn = (int) at;
        return sum[turn] + slope[turn] * (at - turn);
    }

    private void place(int v, float at, int[] blockers) {
        position[v] = at;
        for (int j = 0; j < blockers.length; j++) {
            int other = otherWaiter[j];
            if (blockers[j] == v) {
                firstWaiter[v] = firstWaiterBut(v, -1);
            } else {
                firstWaiter[blockers[j]] = other < 0 || at < position[other] ? v : other;
            }
        }
    }

    private int firstWaiterBut(int v, int except) {
        int first = -1;
        float earliest = Float.MAX_VALUE;
        for (int waiter : graph.in(v)) {
            if (waiter != except && position[waiter] < earliest) {
                earliest = position[waiter];
                first = waiter;
            }
        }
        return first;
    }

    /** Sorts the vertices by position, spaces them evenly again, and counts who is down at each turn. */
    private void rank() {
        sortByPosition();
        Arrays.fill(load, 0);
        total = 0;
        for (int v = 0; v < n; v++) {
            if (position[firstWaiter[v]] <= position[v]) {
                total++;
                load[(int) position[firstWaiter[v]]]++;
                load[(int) position[v] + 1]--;
            }
        }
        peak = load[0];
        for (int turn = 1; turn < n; turn++) {
            load[turn] += load[turn - 1];
            peak = Math.max(peak, load[turn]);
        }
    }

    private void sortByPosition() {
        Arrays.fill(bucket, 0);
        for (int v = 0; v < n; v++) {
            bucket[(int) position[v] + 1]++;
        }
        for (int turn = 0; turn < n; turn++) {
            bucket[turn + 1] += bucket[turn];
        }
        for (int v = 0; v < n; v++) {
            order[bucket[(int) position[v]]++] = v;
        }
        for (int turn = 1; turn < n; turn++) {
            int v = order[turn];
            int slot = turn;
            for (; slot > 0 && position[order[slot - 1]] > position[v]; slot--) {
                order[slot] = order[slot - 1];
            }
            order[slot] = v;
        }
        float previous = -1;
        boolean tied = false;
        for (int turn = 0; turn < n; turn++) {
            tied |= position[order[turn]] == previous;
            previous = position[order[turn]];
            position[order[turn]] = turn + 0.5f;
        }
        // Sorting broke a tie in a way of its own, which a first waiter may not have foreseen.
        for (int v = 0; tied && v < n; v++) {
            firstWaiter[v] = firstWaiterBut(v, -1);
        }
    }
}
