package org.relight.toolkit.assign;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Demands in their places, with who is on each strand. Invariant, kept by the caller: no two of them clash. */
public final class Layout implements Spectrum {
    private final Instance instance;
    private final Mesh mesh;
    private final @Nullable Place[] places;
    private final int[] first;
    private final int[] last;

    /** For each demand, its wavelengths as bits. */
    private final long[][] bits;

    /** For each demand, the first and the last word of those that has a bit set. */
    private final int[] lowWord;

    private final int[] highWord;

    /** Those two words again, side by side, which spares most demands a loop of unpredictable length. */
    private final long[] endBits;

    /** For each strand: the demands that are up at every instant, and the others. */
    private final Bookings[] permanent;

    private final Bookings[] timed;
    private final int[] found;

    /** For each strand, the wavelengths that are closed or held at every instant. */
    private final long[][] alwaysBusy;

    /** An empty layout. */
    public Layout(Instance instance) {
        this.instance = instance;
        mesh = instance.mesh();
        places = new Place[instance.size()];
        first = IntStream.range(0, places.length)
                .map(d -> instance.call(d).first())
                .toArray();
        last = IntStream.range(0, places.length)
                .map(d -> instance.call(d).last())
                .toArray();
        bits = new long[places.length][1];
        lowWord = new int[places.length];
        highWord = new int[places.length];
        endBits = new long[2 * places.length];
        found = new int[places.length + 1];
        permanent = Stream.generate(Bookings::new).limit(mesh.strands()).toArray(Bookings[]::new);
        timed = Stream.generate(Bookings::new).limit(mesh.strands()).toArray(Bookings[]::new);
        alwaysBusy = Arrays.stream(mesh.closed).map(BitSet::toLongArray).toArray(long[][]::new);
    }

    /** The place of a demand; null if it has none. */
    public @Nullable Place place(int demand) {
        return places[demand];
    }

    /** The place of each demand, in a new array. */
    public @Nullable Place[] places() {
        return places.clone();
    }

    /** Replaces all places. */
    public void load(@Nullable Place[] others) {
        for (int d = 0; d < places.length; d++) {
            remove(d);
        }
        for (int d = 0; d < places.length; d++) {
            Place place = others[d];
            if (place != null) {
                put(d, place);
            }
        }
    }

    /** Places a demand that has no place. */
    public void put(int demand, Place place) {
        places[demand] = place;
        bits[demand] = fit(bits[demand], (place.height() + 63) >> 6);
        Arrays.fill(bits[demand], 0);
        lowWord[demand] = place.wavelengths[0] >> 6;
        highWord[demand] = (place.height() - 1) >> 6;
        for (int wavelength : place.wavelengths) {
            bits[demand][wavelength >> 6] |= 1L << wavelength;
        }
        endBits[2 * demand] = bits[demand][lowWord[demand]];
        endBits[2 * demand + 1] = bits[demand][highWord[demand]];
        instance.forEachStrand(demand, place, strand -> book(demand, strand, true));
    }

    /** Takes a demand out, if it has a place. */
    public void remove(int demand) {
        Place place = places[demand];
        if (place != null) {
            instance.forEachStrand(demand, place, strand -> book(demand, strand, false));
            places[demand] = null;
        }
    }

    private void book(int demand, int strand, boolean entering) {
        boolean always = first[demand] == 0 && last[demand] == instance.instants() - 1;
        Bookings holders = always ? permanent[strand] : timed[strand];
        if (entering) {
            holders.add(demand, first[demand], last[demand]);
        } else {
            holders.remove(demand);
        }
        if (always) {
            alwaysBusy[strand] = fit(alwaysBusy[strand], bits[demand].length);
            for (int word = 0; word < bits[demand].length; word++) {
                alwaysBusy[strand][word] ^= bits[demand][word];
            }
        }
    }

    private static long[] fit(long[] words, int length) {
        return words.length < length ? Arrays.copyOf(words, length) : words;
    }

    /** Whether two demands overlap in time. */
    public boolean overlap(int a, int b) {
        return first[a] <= last[b] && first[b] <= last[a];
    }

    /** Clears the bits of the wavelengths that a placed demand holds. */
    public void clearBits(int demand, long[] words) {
        for (int word = lowWord[demand]; word <= highWord[demand]; word++) {
            words[word] &= ~bits[demand][word];
        }
    }

    /** Whether a placed demand holds a wavelength. */
    public boolean holds(int demand, int wavelength) {
        return wavelength >> 6 < bits[demand].length && (bits[demand][wavelength >> 6] & (1L << wavelength)) != 0;
    }

    @Override
    public void busy(int arc, int demand, long[] into) {
        Arrays.fill(into, 0);
        addBusy(mesh.strand[arc], demand, into);
        int second = mesh.second(arc, instance.call(demand).duplex());
        if (second >= 0) {
            addBusy(second, demand, into);
        }
    }

    /** Adds the bits of the wavelengths that a demand cannot have on a strand. */
    public void addBusy(int strand, int demand, long[] into) {
        for (int word = Math.min(alwaysBusy[strand].length, into.length) - 1; word >= 0; word--) {
            into[word] |= alwaysBusy[strand][word];
        }
        for (int i = timed[strand].collect(first[demand], last[demand], found, 0) - 1; i >= 0; i--) {
            int other = found[i];
            int low = lowWord[other];
            int high = highWord[other];
            if (high < into.length && high - low <= 1) {
                into[low] |= endBits[2 * other];
                into[high] |= endBits[2 * other + 1];
            } else {
                for (int word = Math.min(high, into.length - 1); word >= low; word--) {
                    into[word] |= bits[other][word];
                }
            }
        }
    }

    /** Writes the demands on a strand that overlap this one in time, and returns how many. It needs one spare entry. */
    public int rivals(int strand, int demand, int[] into) {
        return timed[strand].collect(
                first[demand], last[demand], into, permanent[strand].collect(first[demand], last[demand], into, 0));
    }
}
