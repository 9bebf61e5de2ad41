package org.relight.toolkit.relocate;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.graph.IntList;

/** Who holds each wavelength of each strand. Invariant, kept by the caller: no two spots overlap. */
public final class Holdings {
    /** The holder of each wavelength by strand, or -1. Not to be changed. */
    public final int[][] holder;

    private final long[][] held;
    private final int[] load;
    private final @Nullable Spot[] spots;

    /** Holdings with connections at some spots; null stands for none. */
    public Holdings(Site site, @Nullable Spot[] start) {
        holder = new int[site.mesh.strands()][site.grid];
        Arrays.stream(holder).forEach(row -> Arrays.fill(row, -1));
        held = new long[holder.length][(site.grid + 63) >> 6];
        load = new int[holder.length];
        spots = new Spot[site.size()];
        restore(start);
    }

    /** Where a connection is; null if nowhere. */
    public @Nullable Spot spot(int connection) {
        return spots[connection];
    }

    /** All of those, in a new array. */
    public @Nullable Spot[] spots() {
        return spots.clone();
    }

    /** The number of wavelengths that are held on a strand. */
    public int load(int strand) {
        return load[strand];
    }

    /** The highest wavelength that is held, counted from 1. */
    public int height() {
        int height = 0;
        for (Spot spot : spots) {
            height = spot == null ? height : Math.max(height, spot.place.height());
        }
        return height;
    }

    /** Puts a connection at a spot that no other overlaps, or nowhere. */
    public void put(int connection, @Nullable Spot spot) {
        mark(spots[connection], -1);
        mark(spot, connection);
        spots[connection] = spot;
    }

    /** Puts all connections at these spots. */
    public void restore(@Nullable Spot[] others) {
        for (int c = 0; c < others.length; c++) {
            if (!Objects.equals(spots[c], others[c])) {
                put(c, null);
            }
        }
        for (int c = 0; c < others.length; c++) {
            if (spots[c] == null) {
                put(c, others[c]);
            }
        }
    }

    private void mark(@Nullable Spot spot, int connection) {
        for (int i = 0; spot != null && i < spot.strands.length; i++) {
            int strand = spot.strands[i];
            load[strand] += connection < 0 ? -spot.place.wavelengths.length : spot.place.wavelengths.length;
            for (int wavelength : spot.place.wavelengths) {
                holder[strand][wavelength] = connection;
                held[strand][wavelength >> 6] ^= 1L << wavelength;
            }
        }
    }

    /** Some connection other than the given one that overlaps a spot, or -1. */
    public int rival(Spot spot, int but) {
        for (int strand : spot.strands) {
            for (int wavelength : spot.place.wavelengths) {
                if (holder[strand][wavelength] >= 0 && holder[strand][wavelength] != but) {
                    return holder[strand][wavelength];
                }
            }
        }
        return -1;
    }

    /** Adds all such connections to a list, unless it has them. */
    public void addRivals(Spot spot, int but, IntList into) {
        for (int strand : spot.strands) {
            for (int wavelength : spot.place.wavelengths) {
                int other = holder[strand][wavelength];
                if (other >= 0 && other != but && !into.contains(other)) {
                    into.add(other);
                }
            }
        }
    }

    void addHeld(int strand, long[] into) {
        for (int word = Math.min(held[strand].length, into.length) - 1; word >= 0; word--) {
            into[word] |= held[strand][word];
        }
    }
}
