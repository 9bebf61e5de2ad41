package org.relight.sld.paper;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Layout;
import org.relight.toolkit.assign.Mesh;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.assign.Spectrum;
import org.relight.toolkit.graph.IntList;

/**
 * A hopeful picture of the spectrum after some demands are taken out and one is put in, without doing either. Nearly
 * all tries of {@link Lowering} fail, and most of them fail here already, at a tenth of the cost. It is hopeful because
 * it frees a wavelength even if another demand holds it at another time.
 */
final class Preview implements Spectrum {

    private final Instance instance;
    private final Mesh mesh;
    private final Layout layout;
    private final int words;

    /** For each demand and strand, what is busy in the layout; unknown until asked for, and after a change there. */
    private final long[][] remembered;

    private final boolean[][] known;

    private final IntList[] leaving;
    private final boolean[] entered;
    private final long[] block;
    private final long[] scratch;

    Preview(Instance instance, Layout layout) {
        this.instance = instance;
        this.layout = layout;
        mesh = instance.mesh();
        words = (Arrays.stream(layout.places())
                                .mapToInt(place -> place == null ? 0 : place.height())
                                .max()
                                .orElse(0)
                        + 63)
                >> 6;
        remembered = new long[instance.size()][0];
        known = new boolean[instance.size()][mesh.strands()];
        leaving = Stream.generate(IntList::new).limit(mesh.strands()).toArray(IntList[]::new);
        entered = new boolean[mesh.strands()];
        block = new long[words];
        scratch = new long[words];
    }

    /** Pictures a demand at a new place, and the others gone. All of them are still at their old places. */
    void imagine(int demand, Place place, IntList others) {
        for (IntList gone : leaving) {
            gone.clear();
        }
        for (int i = -1; i < others.size(); i++) {
            int gone = i < 0 ? demand : others.get(i);
            instance.forEachStrand(
                    gone, Objects.requireNonNull(layout.place(gone)), strand -> leaving[strand].add(gone));
        }
        Arrays.fill(entered, false);
        instance.forEachStrand(demand, place, strand -> entered[strand] = true);
        Arrays.fill(block, 0);
        for (int wavelength : place.wavelengths) {
            block[wavelength >> 6] |= 1L << wavelength;
        }
    }

    /** To be called for each place that a demand has left or taken for good. */
    void changed(int demand, Place place) {
        for (int other = 0; other < remembered.length; other++) {
            boolean[] strands = known[other];
            if (layout.overlap(demand, other)) {
                instance.forEachStrand(demand, place, strand -> strands[strand] = false);
            }
        }
    }

    @Override
    public void busy(int arc, int demand, long[] into) {
        Arrays.fill(into, 0);
        add(mesh.strand[arc], demand, into);
        if (mesh.second(arc, instance.call(demand).duplex()) >= 0) {
            add(mesh.opposite[arc], demand, into);
        }
    }

    private void add(int strand, int demand, long[] into) {
        if (remembered[demand].length == 0) {
            remembered[demand] = new long[mesh.strands() * words];
        }
        if (known[demand][strand]) {
            System.arraycopy(remembered[demand], strand * words, scratch, 0, words);
        } else {
            Arrays.fill(scratch, 0);
            layout.addBusy(strand, demand, scratch);
            System.arraycopy(scratch, 0, remembered[demand], strand * words, words);
            known[demand][strand] = true;
        }
        for (int i = 0; i < leaving[strand].size(); i++) {
            int gone = leaving[strand].get(i);
            if (layout.overlap(gone, demand)) {
                layout.clearBits(gone, scratch);
            }
        }
        for (int word = 0; word < into.length; word++) {
            into[word] |= scratch[word] | (entered[strand] ? block[word] : 0);
        }
    }
}
