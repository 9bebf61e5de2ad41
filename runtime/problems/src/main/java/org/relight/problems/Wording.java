package org.relight.problems;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;

/** Lightpaths and counts as people read them. */
public final class Wording {
    private Wording() {}

    /** Like "3 steps". */
    public static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number with at most three decimals. */
    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The items with commas between. */
    public static String list(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    /** Where each lightpath is, by its id. */
    public static Map<String, String> places(List<Lightpath> paths) {
        Map<String, String> places = new HashMap<>();
        for (Lightpath path : paths) {
            StringJoiner place = new StringJoiner("; ");
            place.add(String.join(" > ", path.route()));
            addList(place, "wavelength", path.wavelengths());
            addList(place, "link", path.links());
            addList(place, "fibre", path.fibres());
            path.transmitter().ifPresent(number -> place.add("transmitter " + number));
            path.receiver().ifPresent(number -> place.add("receiver " + number));
            places.put(path.id(), place.toString());
        }
        return places;
    }

    /** Like "5 steps: 3 move, 2 setup". */
    public static String tally(List<Step> steps, String aside) {
        Map<Action, Integer> counts = new TreeMap<>();
        steps.forEach(step -> counts.merge(step.action(), 1, Integer::sum));
        StringJoiner kinds = new StringJoiner(", ", plural(steps.size(), "step") + aside + ": ", ".")
                .setEmptyValue("Nothing has to change.");
        counts.forEach((action, count) -> kinds.add(count + " " + action));
        return kinds.toString();
    }

    private static void addList(StringJoiner place, String noun, List<?> items) {
        if (!items.isEmpty()) {
            place.add(noun + (items.size() > 1 ? "s " : " ") + list(items));
        }
    }
}
