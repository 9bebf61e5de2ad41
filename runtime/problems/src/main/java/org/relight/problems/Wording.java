package org.relight.problems;

import java.util.List;
import java.util.stream.Collectors;

/** Lightpaths and counts as people read them. */
public final class Wording {
    private Wording() {}

    /** Like "3 steps". */
    public static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The items with commas between. */
    public static String list(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
