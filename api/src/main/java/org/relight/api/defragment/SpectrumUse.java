package org.relight.api.defragment;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Scenario;

/** How some lightpaths fill the spectrum. */
final class SpectrumUse {
    private SpectrumUse() {}

    /**
     * The fragmentation of a fibre is the part of its free wavelengths that lie outside its largest free block. The figure
     * is the mean over the fibres that are lit. A grid without an upper end is taken to end at the highest wavelength of
     * these lightpaths or the current ones.
     */
    static Map<String, Double> of(Scenario scenario, List<Lightpath> paths) {
        Network network = scenario.network();
        Map<Fibre, BitSet> used = new LinkedHashMap<>();
        double wavelengthLinks = 0;
        for (Lightpath path : paths) {
            wavelengthLinks += (path.route().size() - 1.0) * path.wavelengths().size();
            network.fibres(path)
                    .forEach(
                            fibre -> path.wavelengths().forEach(used.computeIfAbsent(fibre, key -> new BitSet())::set));
        }
        int grid = network.wavelengths().orElse(Math.max(highest(scenario.current()), highest(paths)));
        double fragmentation = used.values().stream()
                .mapToDouble(bits -> fragmentation(bits, grid))
                .average()
                .orElse(0);
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(DefragmentationProblem.WAVELENGTHS, (double) highest(paths));
        figures.put("wavelength-links", wavelengthLinks);
        figures.put("fragmentation", Math.round(1e4 * fragmentation) / 1e4);
        return figures;
    }

    private static int highest(List<Lightpath> paths) {
        return paths.stream()
                .mapToInt(path -> Collections.max(path.wavelengths()))
                .max()
                .orElse(0);
    }

    private static double fragmentation(BitSet used, int grid) {
        int largest = grid - (used.length() - 1);
        for (int last = 0, next = used.nextSetBit(1); next > 0; last = next, next = used.nextSetBit(next + 1)) {
            largest = Math.max(largest, next - last - 1);
        }
        int free = grid - used.cardinality();
        return free == 0 ? 0 : 1 - (double) largest / free;
    }
}
