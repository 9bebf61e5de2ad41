package org.relight.exact;

import org.relight.api.solver.SolverContext;

/**
 * Remembers a number for each of many bit sets. Keys are stored whole, so it may forget but is never wrong. It grows
 * to a limit, after which a new entry replaces an old one.
 */
public final class StateTable {
    /** What {@link #get} returns for an unknown set. */
    public static final long ABSENT = 0;

    private static final int PROBES = 8;
    private static final long REPRODUCIBLE_BYTES = 16L << 20;
    private static final long MOST_BYTES = 256L << 20;

    private final int words;
    private final int stride;
    private final long mostBytes;
    private long[] slots;
    private int mask = 255;
    private int count;

    /** A table for sets of so many 64-bit words. Its limit follows the heap, unless the run has to be reproducible. */
    public StateTable(int words, SolverContext<?> context) {
        this.words = words;
        stride = words + 1;
        mostBytes = context.timeLeft().isEmpty()
                ? REPRODUCIBLE_BYTES
                : Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 16);
        slots = new long[(mask + 1) * stride];
    }

    /** The number stored for a set, or {@link #ABSENT}. */
    public long get(long[] key) {
        int at = find(key, 0);
        return at < 0 ? ABSENT : slots[at + words];
    }

    /** Stores a number other than {@link #ABSENT}. */
    public void put(long[] key, long value) {
        if (2 * count > mask && 2L * Long.BYTES * slots.length <= mostBytes) {
            long[] old = slots;
            slots = new long[2 * old.length];
            mask = 2 * mask + 1;
            count = 0;
            for (int at = 0; at < old.length; at += stride) {
                if (old[at + words] != ABSENT) {
                    store(old, at, old[at + words]);
                }
            }
        }
        store(key, 0, value);
    }

    private void store(long[] key, int from, long value) {
        int at = find(key, from);
        if (at < 0) {
            at = ~at;
        } else if (slots[at + words] == ABSENT) {
            count++;
        }
        System.arraycopy(key, from, slots, at, words);
        slots[at + words] = value;
    }

    /** The slot that holds the key or is free for it; failing that, the complement of one to overwrite. */
    private int find(long[] key, int from) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            hash = (hash ^ key[from + w]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int home = (int) ((hash * 0xD6E8FEB86659FD93L) >>> 33);
        for (int probe = 0; probe < PROBES; probe++) {
            int at = ((home + probe) & mask) * stride;
            if (slots[at + words] == ABSENT || holds(at, key, from)) {
                return at;
            }
        }
        return ~((home & mask) * stride);
    }

    private boolean holds(int at, long[] key, int from) {
        for (int w = 0; w < words; w++) {
            if (slots[at + w] != key[from + w]) {
                return false;
            }
        }
        return true;
    }
}
