package org.relight.formats;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;

/** What several readers of other tools' files do alike. */
public final class Imports {
    private static final int MOST_NAMED = 5;
    private static final double USUAL_GBPS = 100;

    /** The C band as GNPy has it: 768 slots from here. */
    private static final FrequencyGrid C_BAND = new FrequencyGrid(191.3, 6.25);

    private static final int C_BAND_SLOTS = 768;

    private Imports() {}

    /** A file's name without its folder and its endings. */
    public static String stem(String file) {
        return file.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)(\\.\\p{Alpha}\\w{1,6})?(\\.gz)?$", "");
    }

    /** The first few of some names. */
    public static String some(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** Notes a sentence that ends in some names, if there are any. */
    public static void note(ScenarioBuilder scenario, String text, Collection<String> names) {
        if (!names.isEmpty()) {
            scenario.note(text + ": " + some(names) + ".");
        }
    }

    /** The Gb/s of a unit such as {@code Mbps} or {@code MBITPERSEC}, if it is a rate. */
    public static OptionalDouble gbps(String unit) {
        Matcher rate = Pattern.compile("([kmgt]?)(bps|bs|bits?|bitpersec|bitps)")
                .matcher(unit.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
        return rate.matches()
                ? OptionalDouble.of(Math.pow(1000, rate.group(1).isEmpty() ? -3 : "kmgt".indexOf(rate.group(1)) - 2))
                : OptionalDouble.empty();
    }

    /** An amount times a power of ten, without the noise of binary fractions. */
    public static double scaled(double amount, double factor) {
        return BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    /** Adds a period. A design needs the capacity of a wavelength too, which such files never give. */
    public static void traffic(ScenarioBuilder scenario, Traffic period) {
        scenario.traffic(period).later(ScenarioBuilder.Turn.DEFAULTS, () -> {
            if (scenario.networkSoFar().capacityGbps().isEmpty()) {
                scenario.at(Origin.NONE)
                        .capacityGbps(USUAL_GBPS)
                        .note("A wavelength is taken to carry 100 Gb/s; --capacity changes that.");
            }
        });
    }

    /** The scenario's grid. If it has none, it gets the C band in slots of 6.25 GHz, widened to hold some frequencies. */
    public static FrequencyGrid grid(ScenarioBuilder scenario, DoubleSummaryStatistics neededTHz) {
        Network network = scenario.networkSoFar();
        if (network.frequencies().isPresent()) {
            return network.frequencies().get();
        }
        ToDoubleFunction<Double> slots =
                thz -> Math.max(-4000, Math.min(8000, 1000 * (thz - C_BAND.startTHz()) / C_BAND.slotGHz()));
        int first = (int) Math.min(0, Math.floor(slots.applyAsDouble(neededTHz.getMin()) + 0.01));
        int last = (int) Math.max(C_BAND_SLOTS, Math.ceil(slots.applyAsDouble(neededTHz.getMax()) - 0.01));
        FrequencyGrid grid = new FrequencyGrid(C_BAND.lowTHz(first + 1), C_BAND.slotGHz());
        scenario.frequencies(grid).wavelengths(network.wavelengths().orElse(last - first));
        return grid;
    }

    /** The slots from one frequency to another. */
    public static List<Integer> slots(FrequencyGrid grid, double lowTHz, double highTHz, Origin origin) {
        List<Integer> slots = grid.between(lowTHz, highTHz);
        if (slots.isEmpty()) {
            throw new BadInputException(
                    origin,
                    String.format(
                            Locale.ROOT,
                            "The band from %.5f to %.5f THz does not lie on the grid, which has slots of %s GHz from %s THz.",
                            lowTHz,
                            highTHz,
                            grid.slotGHz(),
                            grid.startTHz()),
                    "Correct the frequency, or give the network another \"startTHz\" and \"slotGHz\".");
        }
        return slots;
    }

    /** Adds a lightpath to the part that a role names. Without one it is current. */
    public static void lightpath(ScenarioBuilder scenario, Optional<String> role, Lightpath path) {
        if (role.equals(Optional.of("target"))) {
            scenario.target(path);
        } else {
            scenario.current(path);
        }
    }
}
