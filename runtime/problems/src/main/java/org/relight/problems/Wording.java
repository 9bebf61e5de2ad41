package org.relight.problems;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;

/** Lightpaths and counts as people read them. */
public final class Wording {
    private static final int MOST_NAMED = 8;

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

    /** A number with all its decimals. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Where the spectrum of some lightpaths ends, if the network knows its frequencies. */
    public static Optional<String> upperEdge(Network network, List<Lightpath> paths) {
        int highest = paths.stream()
                .mapToInt(path -> Collections.max(path.wavelengths()))
                .max()
                .orElse(0);
        return network.frequencies()
                .map(grid -> "The spectrum above " + exact(grid.lowTHz(highest + 1)) + " THz is free; a slot is "
                        + exact(grid.slotGHz()) + " GHz.");
    }

    /** The items with commas between. */
    public static String list(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    /** Where each lightpath is, by its id. */
    public static Map<String, String> places(Network network, List<Lightpath> paths) {
        return paths.stream().collect(Collectors.toMap(Lightpath::id, path -> place(network, path)));
    }

    /** Where a lightpath is, with its frequency if the network knows that. */
    public static String place(Network network, Lightpath path) {
        StringJoiner place = new StringJoiner("; ");
        place.add(String.join(" > ", path.route()));
        List<Integer> wavelengths = path.wavelengths();
        if (wavelengths.size() > 2 && path.isContiguous()) {
            place.add("wavelengths " + Collections.min(wavelengths) + " to " + Collections.max(wavelengths));
        } else {
            addList(place, "wavelength", wavelengths);
        }
        network.frequencies()
                .ifPresent(grid -> place.add(
                        exact(grid.widthGHz(wavelengths)) + " GHz at " + exact(grid.centreTHz(wavelengths)) + " THz"));
        addList(place, "link", path.links());
        addList(place, "fibre", path.fibres());
        path.transmitter().ifPresent(number -> place.add("transmitter " + number));
        path.receiver().ifPresent(number -> place.add("receiver " + number));
        return place.toString();
    }

    /** Reasons by id, as plan files list them. */
    public static List<Map<String, String>> entries(Map<String, String> reasons) {
        return reasons.entrySet().stream()
                .<Map<String, String>>map(
                        entry -> new TreeMap<>(Map.of("id", entry.getKey(), "reason", entry.getValue())))
                .toList();
    }

    /** A heading and the first few reasons by id; nothing if there are none. */
    public static List<String> reasons(String heading, Map<String, String> reasons) {
        List<String> lines = new ArrayList<>(reasons.isEmpty() ? List.of() : List.of(heading));
        reasons.entrySet().stream()
                .limit(MOST_NAMED)
                .forEach(entry -> lines.add("  " + entry.getKey() + ": " + entry.getValue()));
        if (reasons.size() > MOST_NAMED) {
            lines.add("  ... and " + (reasons.size() - MOST_NAMED) + " more. With -o plan.json, the plan lists all.");
        }
        return lines;
    }

    /** How many steps there are of each kind, and who is down when. */
    public static List<String> outages(List<Step> steps) {
        int stages = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).stage();
        List<String> lines = new ArrayList<>();
        lines.add(tally(steps, stages > 0 ? " in " + plural(stages, "stage") : ""));
        Map<String, String> outages = new LinkedHashMap<>();
        for (int number = 1; number <= steps.size(); number++) {
            Step step = steps.get(number - 1);
            if (step.action() == Action.INTERRUPT) {
                outages.put(step.id(), " is down from step " + number);
            } else if (step.action() == Action.RESTORE) {
                outages.merge(step.id(), " to step " + number, String::concat);
            }
        }
        if (outages.isEmpty()) {
            lines.add("No connection is interrupted.");
        } else if (outages.size() <= MOST_NAMED) {
            outages.forEach((id, span) -> lines.add("  " + id + span));
        }
        return lines;
    }

    /** Like "5 steps: 3 move, 2 setup". */
    public static String tally(List<Step> steps, String aside) {
        Map<Action, Integer> counts = new TreeMap<>();
        steps.forEach(step -> counts.merge(step.action(), 1, Integer::sum));
        StringJoiner kinds = new StringJoiner(", ", plural(steps.size(), "step") + aside + ": ", ".")
                .setEmptyValue("There are no steps.");
        counts.forEach((action, count) -> kinds.add(count + " " + action));
        return kinds.toString();
    }

    private static void addList(StringJoiner place, String noun, List<?> items) {
        if (!items.isEmpty()) {
            place.add(noun + (items.size() > 1 ? "s " : " ") + list(items));
        }
    }
}
