package org.relight.api.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Spelling;

/** The figures of a design that can be minimised or capped. Each is summed over the periods. */
public enum Metric {
    /** The hops of all lightpaths; the paper's f1. */
    WAVELENGTH_LINKS,
    /** The most lightpaths on one link in one direction; f2. */
    MAX_LINK_LOAD,
    /** The mean number of lightpaths that a bit of traffic takes; f3. */
    HOPS,
    /** The wavelength-links that are lit or darkened, told apart by the first node of their lightpath; f4. */
    LIGHTPATH_CHANGES,
    /** The Gb/s that are put on or taken off lightpaths, told apart by the node that they come from; f5. */
    ROUTING_CHANGES;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /**
     * The metric of a name.
     *
     * @throws BadInputException if there is none
     */
    public static Metric parse(String word) {
        List<String> words = Arrays.stream(values()).map(Metric::toString).toList();
        if (!words.contains(word)) {
            throw new BadInputException(
                    "A design has no metric \"" + word + "\".", Spelling.remedy(word, words, "Correct it."));
        }
        return values()[words.indexOf(word)];
    }

    /** Whether it compares periods, so that they cannot be designed one by one. */
    public boolean spansPeriods() {
        return this == LIGHTPATH_CHANGES || this == ROUTING_CHANGES;
    }

    /** Whether its values are whole numbers. */
    public boolean isWhole() {
        return this != HOPS && this != ROUTING_CHANGES;
    }

    /** The name that commands and plan files use. */
    @Override
    public String toString() {
        return word;
    }
}
